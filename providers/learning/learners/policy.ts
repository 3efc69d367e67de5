/** A policy is all that is needed to choose. It is plain data, so that it can go to another thread. */
import { exp, log, type Random } from '../../../engine/index.ts';
import { gaussian } from '../network/index.ts';
import { scoresOfOnnx, type OnnxPolicy } from './onnx-policy.ts';
import { networkOf, newModel, type Model } from './model.ts';
import { outputsOf, ratesCombinations, widthOf, type ChoiceSize, type Task } from './options.ts';
import { scaleRows, type Scaling } from './scaling.ts';
import { lookUp, type Table } from './table.ts';

export interface NetworkPolicy extends Task, Model, Scaling {
  readonly kind: 'network';
  /** For each choice, the logarithm of the deviation with which PPO tries a range. */
  readonly spreads: Float32Array;
}

export interface TablePolicy extends Task {
  readonly kind: 'table';
  table: Table;
}

export type Policy = NetworkPolicy | TablePolicy | OnnxPolicy;

const FIRST_SPREAD = -0.4;

export function newNetworkPolicy(task: Task, hidden: readonly number[], seed: string, gain: number): NetworkPolicy {
  const { method, inputs, choices } = task;
  return {
    kind: 'network',
    method,
    inputs,
    choices,
    ...newModel([inputs, ...hidden, outputsOf(task)], method === 'dqn' ? 'relu' : 'tanh', seed, gain),
    shift: new Float32Array(inputs),
    scale: new Float32Array(inputs).fill(1),
    spreads: new Float32Array(choices.length).fill(FIRST_SPREAD),
  };
}

export function copyOfNetworkPolicy(policy: NetworkPolicy, weights = policy.weights): NetworkPolicy {
  const { shift, scale, spreads } = policy;
  return { ...policy, weights: weights.slice(), shift: shift.slice(), scale: scale.slice(), spreads: spreads.slice() };
}

let scaled = new Float32Array(0);
let worths = new Float32Array(0);

/** A policy's outputs for rows of inputs. They are good until the next call. */
export function scoresOf(policy: Policy, rows: Float32Array, weights?: Float32Array): Float32Array {
  const count = rows.length / policy.inputs;
  if (policy.kind === 'onnx') return scoresOfOnnx(policy, rows);
  if (policy.kind === 'network') {
    if (scaled.length !== rows.length) scaled = new Float32Array(rows.length);
    scaleRows(policy, rows, 0, scaled, 0, count);
    return networkOf(policy, weights).forward(scaled, count);
  }
  const { table, inputs } = policy;
  if (worths.length !== count * table.size) worths = new Float32Array(count * table.size);
  for (let row = 0; row < count; row++) lookUp(table, rows, row * inputs, worths, row * table.size);
  return worths;
}

/** The place of the highest of `size` scores. A tie goes to the first, or with `random` to any. */
export function highest(scores: Float32Array, from: number, size: number, random?: Random): number {
  let best = 0;
  let ties = 1;
  for (let at = 1; at < size; at++) {
    const lead = (scores[from + at] ?? 0) - (scores[from + best] ?? 0);
    if (lead > 0) ties = 1;
    if (lead > 0 || (lead === 0 && random?.below(++ties) === 0)) best = at;
  }
  return best;
}

/** The options of a combination, in which the first choice counts fastest. */
export function optionsOf(choices: readonly ChoiceSize[], combination: number): number[] {
  let rest = combination;
  return choices.map((choice) => {
    const option = rest % widthOf(choice);
    rest = (rest - option) / widthOf(choice);
    return option;
  });
}

export function combinationOf(choices: readonly ChoiceSize[], options: readonly number[], from = 0): number {
  return choices.reduceRight<number>((sum, choice, at) => sum * widthOf(choice) + (options[from + at] ?? 0), 0);
}

export const withinRange = (value: number): number => (value > 1 ? 1 : value > -1 ? value : -1);

/** The best decision, given the outputs that begin at `from`. */
export function bestOf(policy: Policy, scores: Float32Array, from: number): number[] {
  const { choices } = policy;
  if (policy.kind === 'onnx' ? policy.gives === 'combinations' : ratesCombinations(policy.method))
    return optionsOf(choices, highest(scores, from, outputsOf({ method: 'dqn', choices })));
  const givesOptions = policy.kind === 'onnx' && policy.gives === 'options';
  let at = from;
  return choices.map((choice) => {
    const start = at;
    const score = scores[start] ?? 0;
    at += givesOptions ? 1 : widthOf(choice);
    if (choice === 'range') return withinRange(score);
    if (!givesOptions) return highest(scores, start, choice);
    // Godot RL Agents trains a choice of two as a range, whose sign decides.
    return choice === 2 ? Number(score > 0) : Math.max(0, Math.min(choice - 1, Math.round(score) || 0));
  });
}

/** The best decision for each row of inputs. */
export function bestDecisions(policy: Policy, rows: Float32Array): number[][] {
  const scores = scoresOf(policy, rows);
  const outputs = (scores.length * policy.inputs) / rows.length;
  const decisions: number[][] = [];
  for (let from = 0; from < scores.length; from += outputs) decisions.push(bestOf(policy, scores, from));
  return decisions;
}

/** Turns one row of PPO's outputs into chances, in place. The mean of a range stays as it is. */
export function toChances(choices: readonly ChoiceSize[], scores: Float32Array, from: number): void {
  let at = from;
  for (const choice of choices) {
    const start = at;
    at += widthOf(choice);
    if (choice === 'range') continue;
    // This is a softmax in place, since making a view for each row would cost more than the sums do.
    const largest = scores[start + highest(scores, start, choice)] ?? 0;
    let sum = 0;
    for (let each = start; each < at; each++) {
      const lead = (scores[each] ?? 0) - largest;
      sum += scores[each] = lead === 0 ? 1 : exp(lead);
    }
    for (let each = start; each < at; each++) scores[each] = (scores[each] ?? 0) / sum;
  }
}

/** Draws a decision from one row of `toChances`. A range's number may lie beyond its ends. */
export function sample(policy: NetworkPolicy, chances: Float32Array, from: number, random: Random): number[] {
  let at = from;
  return policy.choices.map((choice, place) => {
    const start = at;
    at += widthOf(choice);
    if (choice === 'range') return (chances[start] ?? 0) + exp(policy.spreads[place] ?? 0) * gaussian(random);
    let rest = random.next();
    for (let option = 0; option < choice - 1; option++) if ((rest -= chances[start + option] ?? 0) < 0) return option;
    return choice - 1;
  });
}

/** The logarithm of how likely the decision at `taken` is, up to a constant. */
export function logChanceOf(
  { choices, spreads }: Pick<NetworkPolicy, 'choices' | 'spreads'>,
  chances: Float32Array,
  from: number,
  decisions: ArrayLike<number>,
  taken: number,
): number {
  let sum = 0;
  for (let place = 0, at = from; place < choices.length; at += widthOf(choices[place++] ?? 1)) {
    const option = decisions[taken + place] ?? 0;
    if (choices[place] === 'range') {
      const distance = (option - (chances[at] ?? 0)) * exp(-(spreads[place] ?? 0));
      sum -= (distance * distance) / 2 + (spreads[place] ?? 0);
    } else sum += log(Math.max(chances[at + option] ?? 0, 1e-20));
  }
  return sum;
}
