/** Policies to and from other tools, as ONNX. */
import { Network } from '../network/index.ts';
import { readOnnx, writeOnnx, type OnnxModel } from '../onnx/index.ts';
import { specOf } from './model.ts';
import { combinationsOf, LearningError, outputsOf, ratesCombinations, type Task } from './options.ts';
import type { Policy } from './policy.ts';

/**
 * What a model's outputs are: a score for each option of each list and the number for each range; the chosen option or
 * number for each choice, as Stable-Baselines3 exports; or a worth for each combination of choices.
 */
const OUTPUTS = ['scores', 'options', 'combinations'] as const;

export interface OnnxPolicy extends Task {
  readonly kind: 'onnx';
  readonly bytes: Uint8Array;
  readonly gives: (typeof OUTPUTS)[number];
}

const models = new WeakMap<Uint8Array, OnnxModel>();

function modelOf(bytes: Uint8Array): OnnxModel {
  const model = models.get(bytes) ?? readOnnx(bytes);
  models.set(bytes, model);
  return model;
}

/** Without `inputs`, the model's own number is taken. Throws if the model cannot be run, or does not fit the task. */
export function onnxPolicyOf(
  bytes: Uint8Array,
  { method, inputs, choices }: Omit<Task, 'inputs'> & Partial<Task>,
): OnnxPolicy {
  const { inputSize, outputSize, metadata } = modelOf(bytes);
  if (inputSize !== (inputs ?? inputSize))
    throw new LearningError(`The model takes ${inputSize} inputs, but the brain observes ${inputs}.`);
  const sizes = {
    scores: outputsOf({ method: 'ppo', choices }),
    options: choices.length,
    combinations: choices.includes('range') ? undefined : combinationsOf(choices),
  };
  const fitting = OUTPUTS.filter((each) => sizes[each] === outputSize);
  const gives = fitting.find((each) => each === metadata.get('outputs')) ?? fitting[0];
  if (gives) return { kind: 'onnx', method, inputs: inputSize, choices, bytes, gives };
  const wanted = [...new Set([sizes.options, sizes.scores])].join(' or ');
  throw new LearningError(`The model gives ${outputSize} outputs, but the brain's choices need ${wanted}.`);
}

export function scoresOfOnnx({ bytes, inputs }: OnnxPolicy, rows: Float32Array): Float32Array {
  const model = modelOf(bytes);
  const scores = new Float32Array((rows.length / inputs) * model.outputSize);
  for (let row = 0; row * inputs < rows.length; row++)
    scores.set(model.predict(rows.subarray(row * inputs, (row + 1) * inputs)), row * model.outputSize);
  return scores;
}

/** The model takes inputs as they are observed, since it scales them itself. */
export function onnxOf(policy: Policy): Uint8Array<ArrayBuffer> {
  if (policy.kind === 'onnx') return Uint8Array.from(policy.bytes);
  if (policy.kind === 'table')
    throw new LearningError(
      `"${policy.method}" learns a table, which ONNX cannot hold. Train with "dqn" or "ppo" to get a network.`,
    );
  return writeOnnx(new Network(specOf(policy), { weights: policy.weights }), {
    normalize: { mean: policy.shift, scale: policy.scale },
    godot: true,
    metadata: { outputs: ratesCombinations(policy.method) ? 'combinations' : 'scores' },
  });
}
