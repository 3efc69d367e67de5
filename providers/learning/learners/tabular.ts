/** Q-learning and SARSA, on a table whose cells are fitted to the inputs as those are seen. */
import type { Trajectory } from './episode.ts';
import { rateShareAt } from './model.ts';
import { combinationsOf, diverged, type Settings, type Task } from './options.ts';
import { combinationOf, highest, type TablePolicy } from './policy.ts';
import { adjust, areUnlike, lookUp, newTable, noteValue, tilingsFor, type Extent } from './table.ts';

export interface Tabular {
  readonly kind: 'tabular';
  readonly policy: TablePolicy;
  /** Empty if the table is an earlier training's, whose cells are kept. */
  readonly extents: Extent[];
  /** The latest rows of inputs, by which what was learned is carried over to new cells. */
  readonly recent: Float32Array;
  seen: number;
  largestReward: number;
}

const RECENT_ROWS = 4096;
const CARRYING_PASSES = 3;
/** No sound worth is this many times the largest reward. */
const LARGEST_WORTH = 1e5;

export function newTabular({ method, inputs, choices }: Task, earlier?: TablePolicy): Tabular {
  const extents = Array.from({ length: inputs }, (): Extent => ({ least: Infinity, most: -Infinity, values: [] }));
  const table = newTable(tilingsFor(extents), combinationsOf(choices));
  return {
    kind: 'tabular',
    policy: earlier ?? { kind: 'table', method, inputs, choices, table },
    extents: earlier ? [] : extents,
    recent: new Float32Array(earlier ? 0 : RECENT_ROWS * inputs),
    seen: 0,
    largestReward: earlier?.table.values.reduce((most, worth) => Math.max(most, Math.abs(worth)), 0) ?? 0,
  };
}

function fitCells(tabular: Tabular, trajectories: readonly Trajectory[]): void {
  const { policy, extents, recent } = tabular;
  if (extents.length === 0) return;
  let hasNews = false;
  for (const { inputs } of trajectories) {
    for (let at = 0; at < inputs.length; at++) {
      const extent = extents[at % extents.length];
      if (extent && noteValue(extent, inputs[at] ?? 0)) hasNews = true;
      recent[tabular.seen++ % recent.length] = inputs[at] ?? 0;
    }
  }
  if (!hasNews) return;
  const tilings = tilingsFor(extents);
  const old = policy.table;
  if (!areUnlike(old, tilings)) return;
  policy.table = newTable(tilings, old.size);
  const [wanted, worths] = [new Float32Array(old.size), new Float32Array(old.size)];
  for (let pass = 0; pass < CARRYING_PASSES; pass++) {
    for (let from = 0; from < Math.min(tabular.seen, recent.length); from += policy.inputs) {
      lookUp(old, recent, from, wanted);
      lookUp(policy.table, recent, from, worths);
      for (const [option, worth] of wanted.entries())
        if (worth !== worths[option]) adjust(policy.table, recent, from, option, worth - (worths[option] ?? 0));
    }
  }
}

/**
 * Goes backwards, so that a reward reaches the decisions before it at once, as an eligibility trace would. SARSA counts
 * on the decision that followed, and Q-learning on the best one.
 */
function learnFrom(tabular: Tabular, trajectory: Trajectory, { discount, trace }: Settings, rate: number): void {
  const { table, inputs, choices, method } = tabular.policy;
  const { rewards, decisions, odds, ended } = trajectory;
  const worths = new Float32Array(table.size);
  const takenAt = (step: number): number => combinationOf(choices, decisions, step * choices.length);
  let following = 0;
  for (let step = rewards.length - 1; step >= 0; step--) {
    const isLast = step === rewards.length - 1;
    let ahead = 0;
    if (!isLast || !ended) {
      lookUp(table, trajectory.inputs, (step + 1) * inputs, worths);
      const best = highest(worths, 0, table.size);
      const next = step + 1 < odds.length ? takenAt(step + 1) : best;
      ahead = worths[method === 'sarsa' ? next : best] ?? 0;
      if (!isLast && (method === 'sarsa' || odds[step + 1] === 0)) ahead += trace * (following - ahead);
    }
    following = (rewards[step] ?? 0) + discount * ahead;
    tabular.largestReward = Math.max(tabular.largestReward, Math.abs(rewards[step] ?? 0));
    lookUp(table, trajectory.inputs, step * inputs, worths);
    const change = Math.fround(rate * (following - (worths[takenAt(step)] ?? 0)));
    if (!Number.isFinite(change) || Math.abs(change) > tabular.largestReward * LARGEST_WORTH) throw diverged();
    if (change !== 0) adjust(table, trajectory.inputs, step * inputs, takenAt(step), change);
  }
}

export function updateTabular(
  tabular: Tabular,
  trajectories: readonly Trajectory[],
  settings: Settings,
  progress: number,
): void {
  fitCells(tabular, trajectories);
  const rate = settings.rate * rateShareAt(progress);
  for (const trajectory of trajectories) learnFrom(tabular, trajectory, settings, rate);
}
