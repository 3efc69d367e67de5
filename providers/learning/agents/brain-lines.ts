/** What a sheet says to a brain: learning in play, and keeping what comes of it. */
import * as v from 'valibot';
import { action, condition, expression, Fault, input, type GameContext } from '../../../engine/index.ts';
import { learnedOf, type Learned } from '../learners/learned.ts';
import { LearningError } from '../learners/options.ts';
import { meanOf, type Student } from '../learners/student.ts';
import { sharedPolicyOf } from './check.ts';
import { brainInput as brain, generationEnded, learnedIn, restart } from './drivers.ts';
import { whyNotFit } from './fit.ts';
import { learnedSchema } from './section.ts';
import { agentsWith, dropExperience, mindOf, minds, trainers, wiringNamed, type Mind } from './state.ts';

const mindNamed = (game: GameContext, name: string): Mind | undefined =>
  minds.of(game).get(wiringNamed(game, name).name);

/** A member of a generation is scored on a whole episode, so evolution cannot begin in the middle of one. */
function startAfresh(game: GameContext, name: string): void {
  dropExperience(game, name);
  const wiring = wiringNamed(game, name);
  if (wiring.brain.method !== 'evolution' || !mindOf(game, wiring).isLearning) return;
  for (const agent of agentsWith(game, name)) if (agent.phase === 'running' && agent.episode.length > 0) restart(agent);
}

/** In a training, the trainer alone decides what a brain knows. */
function changeMind(game: GameContext, name: string, change: Partial<Mind>): void {
  const mind = mindOf(game, wiringNamed(game, name));
  if (trainers.get(game)?.brain === name) return;
  Object.assign(mind, change);
  startAfresh(game, name);
}

const isLearned = (value: unknown): value is Learned => v.is(learnedSchema, value);

export function parseLearned(text: string): Learned {
  try {
    const value: unknown = JSON.parse(text);
    if (isLearned(value) && !(sharedPolicyOf(value) instanceof LearningError)) return value;
  } catch {
    // Text that is no JSON is refused as any other is.
  }
  throw new Fault('This is not what "brainAsText" gives, or it is damaged. The brain stays as it was.');
}

function figure(id: string, title: string, help: string, sentence: string, read: (student: Student) => number) {
  return expression({
    id,
    title,
    help,
    sentence,
    inputs: [brain],
    returns: 'number',
    run(game, name) {
      const student = mindNamed(game, name)?.student;
      return student ? read(student) : 0;
    },
  });
}

export const brainLines = [
  generationEnded,
  condition({
    id: 'isLearning',
    title: 'A brain is learning',
    help: 'Whether its learning is switched on, or it is being trained.',
    sentence: '{brain} is learning',
    inputs: [brain],
    run: (game, name) => trainers.get(game)?.brain === name || mindNamed(game, name)?.isLearning === true,
  }),
  condition({
    id: 'inTraining',
    title: 'The game is a training',
    help: 'Whether this game is played unseen, to train a brain. Use it to skip titles, effects and waits.',
    sentence: 'This game is a training',
    reads: 'state',
    run: (game) => trainers.has(game),
  }),
  action({
    id: 'startLearning',
    title: 'Start learning',
    help: 'The brain’s agents try things out and learn as the game is played, from what it knows so far.',
    sentence: 'Let {brain} learn',
    inputs: [brain],
    run: (game, name) => (mindNamed(game, name)?.isLearning ? undefined : changeMind(game, name, { isLearning: true })),
  }),
  action({
    id: 'stopLearning',
    title: 'Stop learning',
    help: 'The brain’s agents take their best choices again. What it has learned lasts for this game.',
    sentence: 'Stop {brain} from learning',
    inputs: [brain],
    run: (game, name) => changeMind(game, name, { isLearning: false }),
  }),
  action({
    id: 'resetBrain',
    title: 'Reset a brain',
    help: 'Makes the brain untrained for this game. What the project has stored stays.',
    sentence: 'Make {brain} untrained',
    inputs: [brain],
    run: (game, name) => changeMind(game, name, { student: null, loaded: 'nothing' }),
  }),
  action({
    id: 'loadBrain',
    title: 'Load a brain from text',
    help: 'Gives the brain what brainAsText gave, for this game. With empty text, it goes back to what the project has stored.',
    sentence: 'Load {brain} from {text}',
    inputs: [brain, input.text('text')],
    run(game, name, text) {
      const loaded = text === '' ? null : parseLearned(text);
      const misfit =
        loaded && whyNotFit(wiringNamed(game, name).brain, loaded, mindNamed(game, name)?.sizes ?? undefined);
      if (misfit) throw new Fault(`That no longer fits "${name}": ${misfit}. The brain stays as it was.`);
      changeMind(game, name, { student: null, loaded });
    },
  }),
  expression({
    id: 'brainAsText',
    title: 'A brain as text',
    help: 'What the brain knows now, to be stored for the next visit. It is empty for an untrained brain.',
    sentence: 'what {brain} knows, as text',
    inputs: [brain],
    returns: 'text',
    run(game, name) {
      const { student = null, sizes = null, loaded = null } = mindNamed(game, name) ?? {};
      const learned = student
        ? learnedOf(student.state.policy, { steps: student.earlierSteps + student.steps, sees: sizes ?? undefined })
        : learnedIn(wiringNamed(game, name), { loaded, sizes });
      return learned ? JSON.stringify(learned) : '';
    },
  }),
  figure(
    'averageReward',
    'Average reward',
    'The mean reward of the last 50 episodes from which the brain has learned in this game.',
    'the average reward of {brain}',
    ({ recent }) => meanOf(recent),
  ),
  figure(
    'bestReward',
    'Best reward',
    'The highest reward of an episode from which the brain has learned in this game.',
    'the best reward of {brain}',
    ({ best }) => best ?? 0,
  ),
  figure(
    'decisionsLearned',
    'Decisions learned from',
    'How many decisions the brain has learned from in this game.',
    'the decisions that {brain} has learned from',
    ({ steps }) => steps,
  ),
  figure(
    'generationOf',
    'Generation',
    'The number of the generation of a brain that evolves in play, from 1. Otherwise 0.',
    'the generation of {brain}',
    ({ state }) => (state.kind === 'evolution' ? state.generation : 0),
  ),
];
