/** Who decides in ordinary play: the brain as it is, the brain while it learns, or a person. */
import { input, namesOf, toPointer, trigger, type GameContext } from '../../../engine/index.ts';
import { inputActionsOf, isJustPressed, isPressed, strengthOf } from '../../controls/service.ts';
import { newEpisode } from '../learners/episode.ts';
import type { Learned } from '../learners/learned.ts';
import { LearningError, USUAL_STEPS } from '../learners/options.ts';
import { bestDecisions, newNetworkPolicy, type Policy } from '../learners/policy.ts';
import { closeEpisode, newStudent, study, type Student } from '../learners/student.ts';
import { sharedPolicyOf } from './check.ts';
import { fittingLearned, inputsOf, misfitMessage, whyNotFit } from './fit.ts';
import { keysOf } from './keys.ts';
import { isRange, LIMIT_IN_LEARNING } from './section.ts';
import { agentsWith, dropExperience, mindOf, settingsInPlay, trainers } from './state.ts';
import type { Agent, Driver, Mind, Wiring } from './state.ts';

export const brainInput = input.text('brain', { refers: 'brains' });

export const generationEnded = trigger({
  id: 'generationEnded',
  title: 'On generation ended',
  help: 'When all members of a brain that evolves in play have had their turn. The best one’s reward is event.reward.',
  sentence: 'When a generation of {brain} has ended',
  inputs: [brainInput],
  gives: [input.number('reward')],
});

/** After so many decisions without any reward, a brain that learns says so. */
export const PATIENCE = 5000;
/** With at least so many agents, a generation is just those. */
const SMALLEST_CROWD = 8;

export const neverRewarded = (brain: string, steps: number): string =>
  `"${brain}" has had no reward in ${steps} decisions, so it has nothing to learn from. Give one with the action "Reward". If the goal is hard to reach by chance, add "Reward for coming closer".`;

/** The next episode starts in the next tick. The latest choice holds until then. */
export function restart(agent: Agent): void {
  agent.phase = 'new';
  agent.hasDecided = false;
  agent.episode = newEpisode(agent.episode.decision);
  agent.trail = null;
  agent.closest.clear();
}

/** What a brain goes by until it learns in this game. */
export function learnedIn({ brain }: Wiring, { loaded, sizes }: Pick<Mind, 'loaded' | 'sizes'>): Learned | undefined {
  if (loaded === 'nothing') return undefined;
  const fits = loaded && whyNotFit(brain, loaded, sizes ?? undefined) === undefined;
  const learned = fits ? loaded : fittingLearned(brain, sizes ?? undefined);
  return learned && sharedPolicyOf(learned) instanceof LearningError ? undefined : learned;
}

function storedPolicy(game: GameContext, wiring: Wiring, mind: Mind): Policy {
  const { name, brain, stored, choiceSizes: choices } = wiring;
  const { sizes, loaded } = mind;
  if (stored?.sizes === sizes && stored.loaded === loaded) return stored.policy;
  const learned = learnedIn(wiring, mind);
  // The checker has warned of what it can see without a game.
  const misfit = learned || loaded || misfitMessage(name, brain) ? undefined : misfitMessage(name, brain, sizes ?? []);
  if (misfit) game.report(misfit, toPointer(['brains', name, 'learned']));
  const read = learned && sharedPolicyOf(learned);
  const untrained = (): Policy =>
    newNetworkPolicy({ method: 'ppo', inputs: inputsOf(sizes ?? []), choices }, [8], '', 1);
  wiring.stored = { policy: read && !(read instanceof LearningError) ? read : untrained(), sizes, loaded };
  return wiring.stored.policy;
}

/** An edit may have changed the number of inputs, and then it must start anew. */
function fittingStudent(game: GameContext, { name }: Wiring, mind: Mind): Student | null {
  if (mind.student && mind.sizes && mind.student.state.policy.inputs !== inputsOf(mind.sizes)) {
    mind.student = null;
    dropExperience(game, name);
  }
  return mind.student;
}

function playing(game: GameContext, wiring: Wiring, mind: Mind): Driver {
  return {
    limit: Infinity,
    decide(due, rows) {
      const policy = fittingStudent(game, wiring, mind)?.state.policy ?? storedPolicy(game, wiring, mind);
      const decisions = bestDecisions(policy, rows);
      for (const [row, { episode }] of due.entries()) episode.decision = decisions[row] ?? [];
      return true;
    },
    close() {},
  };
}

function enrol(game: GameContext, wiring: Wiring, mind: Mind): Student {
  const { name, brain, choiceSizes: choices } = wiring;
  const crowd = agentsWith(game, name);
  const task = { method: brain.method ?? 'ppo', inputs: inputsOf(mind.sizes ?? []), choices };
  const settings = settingsInPlay(brain, crowd.length >= SMALLEST_CROWD ? crowd.length : undefined);
  return newStudent(task, settings, game.random.next(), brain.steps ?? USUAL_STEPS, learnedIn(wiring, mind));
}

function learning(game: GameContext, wiring: Wiring, mind: Mind): Driver {
  const { name } = wiring;
  const path = toPointer(['brains', name]);
  function guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof LearningError)) throw error;
      mind.isLearning = false;
      dropExperience(game, name);
      game.report(`"${name}" has stopped learning, and keeps what it had. ${error.message}`, path);
    }
  }
  /** A member is scored on a whole episode, so agents that play none start again with each generation. */
  function startGeneration(): void {
    for (const agent of agentsWith(game, name))
      if (agent.phase === 'running' && agent.episode.length > 0 && agent.episode.member < 0) restart(agent);
  }
  return {
    limit: LIMIT_IN_LEARNING,
    decide(due, rows) {
      guarded(() => {
        const student = fittingStudent(game, wiring, mind) ?? (mind.student = enrol(game, wiring, mind));
        const running = () => agentsWith(game, name).map(({ episode }) => episode);
        const episodes = due.map(({ episode }) => episode);
        const wasPatient = student.steps < PATIENCE;
        study(student, episodes, rows, running);
        if (wasPatient && student.steps >= PATIENCE && !student.hasBeenRewarded)
          game.print(neverRewarded(name, PATIENCE), 'warning');
      });
      return mind.isLearning || playing(game, wiring, mind).decide(due, rows);
    },
    close({ episode }, last) {
      guarded(() => {
        const student = fittingStudent(game, wiring, mind);
        const best = student ? closeEpisode(student, episode, last) : undefined;
        if (best === undefined) return;
        startGeneration();
        game.fire(generationEnded, name, best);
      });
    },
  };
}

export function driverOf(game: GameContext, wiring: Wiring): Driver {
  const trainer = trainers.get(game);
  if (trainer?.brain === wiring.name) return trainer.driver;
  const mind = mindOf(game, wiring);
  // In a training, the other brains are part of the task, and must hold still.
  return (mind.isLearning && !trainer ? learning : playing)(game, wiring, mind);
}

/** Reads a person's decision from the input actions. A list with no idle value keeps its choice while nothing is pressed. */
export function decideByKeys(game: GameContext, { brain, choices }: Wiring, { episode }: Agent): void {
  const keys = keysOf(brain, namesOf(inputActionsOf(game.project)));
  const strength = (action: string | null | undefined): number => (action ? strengthOf(game, action) : 0);
  episode.decision = Array.from(choices.values(), ({ place, offers }) => {
    const actions = keys[place] ?? [];
    if (isRange(offers)) {
      const rest = Math.max(-1, Math.min(1, (-2 * offers.from) / (offers.to - offers.from) - 1));
      return rest + strength(actions[1]) * (1 - rest) - strength(actions[0]) * (1 + rest);
    }
    const isDown = (at: number): boolean => {
      const action = actions[at];
      return typeof action === 'string' && (isPressed(game, action) || isJustPressed(game, action));
    };
    const places = [...offers.keys()];
    const idle = places.filter((at) => !actions[at]);
    return places.find(isDown) ?? idle[idle.length >> 1] ?? episode.decision[place] ?? 0;
  });
  Object.assign(episode, { trajectory: null, member: -1, held: 0 });
}
