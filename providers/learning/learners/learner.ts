/** The learners for programs that have no sheet. */
import { addReward, newEpisode, type Episode } from './episode.ts';
import { areSame, learnedOf, type Learned } from './learned.ts';
import { canGoOnFrom } from './method.ts';
import { LearningError, METHODS, settingsOf, USUAL_STEPS, whyNotSettings } from './options.ts';
import type { Settings, Task } from './options.ts';
import { bestDecisions } from './policy.ts';
import { closeEpisode, meanOf, newStudent, study, type Student } from './student.ts';

export interface LearnerOptions extends Task, Partial<Settings> {
  /** About how many decisions it will get, over which its rates fall. 100,000 unless given. */
  readonly steps?: number;
  readonly seed?: number | string;
  /** What `save` gave, to go on from. */
  readonly learned?: Learned;
}

/** One of those who learn for a `Learner`, an episode at a time. */
export interface LearningAgent {
  /** Tries a decision: an index for each list, and a number from -1 to 1 for each range. */
  decide(inputs: ArrayLike<number>): number[];
  /** Adds to the reward for the latest decision. */
  reward(amount: number): void;
  /** The episode is over, and nothing more could have come of it. */
  endEpisode(): void;
  /** The episode stops only because time is up. `inputs` are what the agent sees now. */
  cutOff(inputs: ArrayLike<number>): void;
}

const isCount = (value: unknown): boolean => typeof value === 'number' && Number.isInteger(value) && value > 0;

function whyNot({ method, inputs, choices, steps = 1 }: LearnerOptions): string | undefined {
  if (!METHODS.includes(method)) return `"method" must be one of ${METHODS.join(', ')}.`;
  if (!isCount(inputs) || !isCount(steps)) return '"inputs" and "steps" must be whole numbers of 1 or more.';
  const areSound = Array.isArray(choices) && choices.every((choice) => choice === 'range' || isCount(choice));
  return areSound && choices.length > 0 ? undefined : `"choices" must list numbers of options, or 'range'.`;
}

/**
 * Learns to choose by PPO, DQN, evolution, Q-learning or SARSA. Inputs and rewards may be in any unit, and the same seed
 * gives the same bits in every JavaScript engine. Whatever goes wrong throws a `LearningError`.
 *
 * @example
 * const learner = new Learner({ method: 'qLearning', inputs: 1, choices: [2], steps: 5000 });
 * const agent = learner.agent();
 * const [way] = agent.decide([place]);
 * agent.reward(1);
 * agent.endEpisode();
 * learner.best([place]);
 */
export class Learner {
  private readonly student: Student;
  private readonly running = new Set<Episode>();

  constructor(options: LearnerOptions) {
    const { method, inputs, choices, steps = USUAL_STEPS, seed = 1, learned } = options;
    const refusal = whyNot(options) ?? whyNotSettings(options);
    if (refusal) throw new LearningError(refusal);
    const task = { method, inputs, choices };
    const settings = settingsOf(method, { hidden: learned?.hidden, ...options });
    if (learned && !canGoOnFrom(learned, task, settings)) {
      const isOtherTask = learned.inputs !== inputs || !areSame(learned.choices, choices);
      throw new LearningError(
        `What was learned does not fit: it was for other ${isOtherTask ? 'inputs or choices' : 'hidden layers or another method'}.`,
      );
    }
    this.student = newStudent(task, settings, seed, steps, learned);
  }

  /** How many decisions its agents have taken. */
  get steps(): number {
    return this.student.steps;
  }

  /** The mean reward of the last 50 episodes. */
  get averageReward(): number {
    return meanOf(this.student.recent);
  }

  /** Counts from 1 in evolution, and is 0 otherwise. */
  get generation(): number {
    const { state } = this.student;
    return state.kind === 'evolution' ? state.generation : 0;
  }

  /** Any number of agents can learn at once. */
  agent(): LearningAgent {
    const { student, running } = this;
    let episode = newEpisode();
    const close = (last?: Float32Array): void => {
      const closed = episode;
      running.delete(closed);
      episode = newEpisode();
      closeEpisode(student, closed, last);
    };
    return {
      decide: (inputs) => {
        const row = this.rowOf(inputs);
        running.add(episode);
        study(student, [episode], row, () => [...running]);
        episode.length++;
        episode.reward = 0;
        return [...episode.decision];
      },
      reward(amount) {
        if (!Number.isFinite(amount)) throw new LearningError(`A reward must be a finite number, not ${amount}.`);
        addReward(episode, amount);
      },
      endEpisode: () => close(),
      cutOff: (inputs) => close(this.rowOf(inputs)),
    };
  }

  /** The best decision that it knows. This teaches it nothing. */
  best(inputs: ArrayLike<number>): number[] {
    return bestDecisions(this.student.state.policy, this.rowOf(inputs)).flat();
  }

  /** What it has learned, as JSON. A brain's `learned` takes it too. */
  save(): Learned {
    const { state, steps, earlierSteps } = this.student;
    return learnedOf(state.policy, { steps: earlierSteps + steps });
  }

  private rowOf(inputs: ArrayLike<number>): Float32Array {
    const row = Float32Array.from(inputs);
    const wanted = this.student.state.policy.inputs;
    if (row.length !== wanted) throw new LearningError(`The learner takes ${wanted} inputs, but got ${row.length}.`);
    if (!row.every(Number.isFinite)) throw new LearningError('Inputs must be finite numbers.');
    return row;
  }
}
