import type { Project } from '../../../engine/index.ts';
import { fittingLearned, inputsOf } from '../agents/fit.ts';
import { choiceSizesOf } from '../agents/section.ts';
import { learnedOf, policyOf } from '../learners/learned.ts';
import { onnxOf, onnxPolicyOf } from '../learners/onnx-policy.ts';
import { LearningError } from '../learners/options.ts';
import type { GameMaker, Ground } from './copy.ts';
import { brainToTrain, findGround } from './ground.ts';
import { projectWithLearned } from './train-brain.ts';

/**
 * What a brain has learned as an ONNX model, which maps `obs` to `output`. Throws a `LearningError` if it has no network.
 * @example writeFileSync('driver.onnx', brainToOnnx(project, 'Driver'));
 */
export function brainToOnnx(project: Project, brain?: string): Uint8Array<ArrayBuffer> {
  const [name, found] = brainToTrain(project, brain);
  const learned = fittingLearned(found) ?? found.learned;
  if (!learned) throw new LearningError(`"${name}" has learned nothing yet. Train it first.`);
  return onnxOf(policyOf(learned));
}

function groundIfAny(project: Project, createGame: GameMaker | undefined, brain: string): Ground | undefined {
  try {
    return createGame && findGround(project, createGame, brain);
  } catch (error) {
    if (error instanceof LearningError) return undefined;
    throw error;
  }
}

/**
 * The project with a brain that plays by an ONNX policy. With `createGame`, it also checks that the policy takes as many
 * inputs as the brain observes. Throws a `LearningError` if it does not fit, and a `NetworkError` if it cannot be run.
 * @example const played = brainFromOnnx(project, readFileSync('policy.onnx'), { brain: 'Driver' });
 */
export function brainFromOnnx(
  project: Project,
  bytes: Uint8Array,
  options: { readonly brain?: string; readonly createGame?: GameMaker } = {},
): Project {
  const [name, brain] = brainToTrain(project, options.brain);
  const sizes = groundIfAny(project, options.createGame, name)?.sizes;
  const task = { method: brain.method ?? 'ppo', inputs: sizes && inputsOf(sizes), choices: choiceSizesOf(brain) };
  return projectWithLearned(project, name, learnedOf(onnxPolicyOf(bytes, task), { steps: 0, sees: sizes }));
}
