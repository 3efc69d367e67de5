/** What a learner is asked to learn, and how. This file is light, since the project's section imports it. */

export const METHODS = ['ppo', 'dqn', 'evolution', 'qLearning', 'sarsa'] as const;
export type Method = (typeof METHODS)[number];

export const METHOD_TITLES: Record<Method, string> = {
  ppo: 'PPO',
  dqn: 'DQN',
  evolution: 'Evolution',
  qLearning: 'Q-learning',
  sarsa: 'SARSA',
};

/** How many options a choice has, of which a decision gives the index; or a range, of which it gives a number from -1 to 1. */
export type ChoiceSize = number | 'range';

export interface Task {
  readonly method: Method;
  /** How many numbers an agent observes. */
  readonly inputs: number;
  readonly choices: readonly ChoiceSize[];
}

export interface Settings {
  /** The sizes of the network's hidden layers. */
  hidden: readonly number[];
  /** The learning rate at the start. It falls to a tenth. */
  rate: number;
  /** What a reward is worth for each decision that it lies ahead. */
  discount: number;
  /** How many decisions are gathered between two updates. */
  rollout: number;
  /** How many decisions one step of the optimizer looks at. */
  batch: number;
  /** How often each decision is learned from. */
  epochs: number;
  /** How far a reward reaches back at once: λ. */
  trace: number;
  /** For PPO, the weight of entropy. For DQN, Q-learning and SARSA, the share of random choices at the end. */
  explore: number;
  /** The share of the training over which random choices fall from all to `explore`. */
  exploreFor: number;
  /** How far PPO may change the chance of a choice in one update. */
  clip: number;
  /** How many decisions DQN's replay memory holds. */
  memory: number;
  /** After how many decisions DQN's target network catches up. */
  targetEvery: number;
  population: number;
  /** The shares of a generation that are kept, crossed and random. The rest are mutated. */
  kept: number;
  crossed: number;
  random: number;
  /** How much a mutation changes a weight, typically. */
  mutation: number;
  /** How many episodes each member plays. With 0, short episodes are played more often. */
  episodes: number;
}

const COMMON: Settings = {
  hidden: [64, 64],
  rate: 0.002,
  discount: 0.98,
  rollout: 512,
  batch: 64,
  epochs: 4,
  trace: 0.9,
  explore: 0.01,
  exploreFor: 0.3,
  clip: 0.2,
  memory: 50_000,
  targetEvery: 256,
  population: 32,
  kept: 0.1,
  crossed: 0.65,
  random: 0.05,
  mutation: 0.4,
  episodes: 0,
};
const TABULAR: Settings = { ...COMMON, rate: 0.3, rollout: 64, trace: 0.8, explore: 0.05 };

export const DEFAULT_SETTINGS: Record<Method, Settings> = {
  ppo: COMMON,
  dqn: { ...COMMON, rate: 0.001, rollout: 128, epochs: 12, explore: 0.05 },
  evolution: { ...COMMON, hidden: [10] },
  qLearning: TABULAR,
  sarsa: { ...TABULAR, discount: 0.99 },
};

const TABULAR_USES = ['rate', 'discount', 'trace', 'explore', 'exploreFor', 'rollout'] as const;

/** The settings that each method reads. */
export const SETTINGS_OF: Record<Method, readonly (keyof Settings)[]> = {
  ppo: ['hidden', 'rate', 'discount', 'trace', 'explore', 'clip', 'rollout', 'batch', 'epochs'],
  dqn: ['hidden', 'rate', 'discount', 'explore', 'exploreFor', 'memory', 'targetEvery', 'rollout', 'batch', 'epochs'],
  evolution: ['hidden', 'population', 'kept', 'crossed', 'random', 'mutation', 'episodes'],
  qLearning: TABULAR_USES,
  sarsa: TABULAR_USES,
};

/** The number of decisions over which rates fall, where nobody says how long the training will be. */
export const USUAL_STEPS = 100_000;

export function settingsOf(method: Method, given: Partial<Settings>): Settings {
  const own = SETTINGS_OF[method].filter((key) => given[key] !== undefined).map((key) => ({ [key]: given[key] }));
  return own.reduce<Settings>((settings, field) => ({ ...settings, ...field }), DEFAULT_SETTINGS[method]);
}

export interface Bounds {
  readonly least: number;
  readonly most: number;
  readonly isWhole?: boolean;
}

const SHARE: Bounds = { least: 0, most: 1 };
const count = (least: number, most: number): Bounds => ({ least, most, isWhole: true });

/** For `hidden`, they are those of each layer's size. */
export const SETTING_BOUNDS: Record<keyof Settings, Bounds> = {
  hidden: count(1, 1024),
  rate: { least: 0, most: Infinity },
  discount: SHARE,
  rollout: count(1, 100_000),
  batch: count(1, 10_000),
  epochs: count(1, 100),
  trace: SHARE,
  explore: SHARE,
  exploreFor: SHARE,
  clip: SHARE,
  memory: count(100, 1_000_000),
  targetEvery: count(1, 1_000_000),
  population: count(2, 5000),
  kept: SHARE,
  crossed: SHARE,
  random: SHARE,
  mutation: { least: 0, most: Infinity },
  episodes: count(0, 100),
};

export function whyNotSettings(given: { readonly method: Method } & Partial<Settings>): string | undefined {
  for (const key of SETTINGS_OF[given.method]) {
    const { least, most, isWhole } = SETTING_BOUNDS[key];
    const suits = (value: number): boolean => value >= least && value <= most && (!isWhole || Number.isInteger(value));
    if (![given[key] ?? []].flat().every(suits))
      return `"${key}" takes ${isWhole ? 'whole ' : ''}numbers from ${least} to ${most}.`;
  }
  return undefined;
}

export const isTabular = (method: string): boolean => method === 'qLearning' || method === 'sarsa';

/** Whether a method gives a worth to each combination of choices, and not a score to each choice's options. */
export const ratesCombinations = (method: string): boolean => method === 'dqn' || isTabular(method);

export const widthOf = (choice: ChoiceSize): number => (choice === 'range' ? 1 : choice);

export function combinationsOf(choices: readonly ChoiceSize[]): number {
  return choices.reduce<number>((product, choice) => product * widthOf(choice), 1);
}

export function outputsOf({ method, choices }: { method: string; choices: readonly ChoiceSize[] }): number {
  if (ratesCombinations(method)) return combinationsOf(choices);
  return choices.reduce<number>((sum, choice) => sum + widthOf(choice), 0);
}

const MOST_COMBINATIONS = 256;
const MOST_TABLE_INPUTS = 12;

/** Why a method cannot serve a task, if it cannot, and which one can. */
export function whyNotServed({ method, inputs, choices }: Task): string | undefined {
  if (!ratesCombinations(method)) return undefined;
  if (choices.includes('range'))
    return `"${method}" can only choose from lists, not from a range. Use "ppo" or "evolution", or list some values.`;
  if (combinationsOf(choices) > MOST_COMBINATIONS)
    return `"${method}" weighs every combination of choices, and ${combinationsOf(choices)} are too many. Use "ppo".`;
  if (isTabular(method) && inputs > MOST_TABLE_INPUTS)
    return `"${method}" keeps a table of situations, which ${inputs} inputs make too large. Use "dqn" or "ppo", or at most ${MOST_TABLE_INPUTS} inputs.`;
  return undefined;
}

/** Learning cannot go on. The message says why in plain words. */
export class LearningError extends Error {
  override name = 'LearningError';
}

export function diverged(): LearningError {
  return new LearningError(
    'Learning has diverged: its numbers grew without bound. Lower "rate", or look for a reward or an input that grows without end.',
  );
}
