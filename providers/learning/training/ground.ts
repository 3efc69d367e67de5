/** Finds out what a training needs to know of a game, by playing a little of it. */
import { didYouMean, namesOf, type Project } from '../../../engine/index.ts';
import { brainsOf, type Brain } from '../agents/section.ts';
import { minds } from '../agents/state.ts';
import { LearningError } from '../learners/options.ts';
import { GameCopy, LONGEST_WAIT, type GameMaker, type Ground } from './copy.ts';

/** The brain of this name, or the project's only one. Throws a `LearningError`. */
export function brainToTrain(project: Project, wanted: string | undefined): [name: string, brain: Brain] {
  const brains = brainsOf(project);
  const names = brains.map(([name]) => name);
  const found = wanted === undefined && brains.length === 1 ? brains[0] : brains.find(([name]) => name === wanted);
  if (found) return found;
  if (brains.length === 0) throw new LearningError('The project has no brains.');
  const cause =
    wanted === undefined ? 'Say which brain is meant.' : `There is no brain "${wanted}".${didYouMean(wanted, names)}`;
  throw new LearningError(`${cause} The project has: ${names.join(', ')}.`);
}

/** Agents that are spawned one after another are counted for this many ticks. */
const COUNTING_TICKS = 30;

function groundIn(makeGame: GameMaker, brain: string, scene: string | undefined): Ground | undefined {
  let agents = 0;
  const copy: GameCopy = new GameCopy(makeGame, { brain, scene, sizes: [], agents }, 'first look', {
    limit: Infinity,
    decide: () => (agents = Math.max(agents, copy.agents.length)) > 0,
    close() {},
  });
  const { game } = copy;
  for (let tick = 0; tick < LONGEST_WAIT && agents === 0; tick++) game.step();
  if (agents > 0) game.step(COUNTING_TICKS);
  const sizes = minds.of(game.context).get(brain)?.sizes;
  game.dispose();
  return sizes ? { brain, scene, sizes, agents } : undefined;
}

/** Without a scene, it takes the first in which an agent decides, and tries the start scene first. Throws a `LearningError`. */
export function findGround(project: Project, makeGame: GameMaker, brain: string, scene?: string): Ground {
  const scenes = namesOf(project.scenes);
  if (scene !== undefined && !scenes.includes(scene))
    throw new LearningError(`There is no scene "${scene}". The project has: ${scenes.join(', ') || 'none'}.`);
  for (const each of scene === undefined ? new Set([project.start ?? scenes[0], ...scenes]) : [scene]) {
    const ground = groundIn(makeGame, brain, each);
    if (ground) return ground;
  }
  throw new LearningError(
    `No agent with the brain "${brain}" decides anything in the first ${LONGEST_WAIT / 60} seconds of ${scene === undefined ? 'any scene' : `"${scene}"`}. Give a node the Agent behavior with this brain, and see that it appears, unpaused, without a key being pressed.`,
  );
}
