/** `playsheet/learning`: neural networks, learners and search, alone and from sheets. */
import { defineProvider } from '../../engine/index.ts';
import { agentParts } from './agents/index.ts';
import { networkParts } from './neural/index.ts';

export * from '../minimax/service.ts';
export * from './network/index.ts';
export * from './onnx/index.ts';

export type { ProjectNetwork } from './neural/section.ts';
export type { Brain, Choice, ChoiceRange } from './agents/section.ts';
export type { Learned } from './learners/learned.ts';
export { Learner, type LearnerOptions, type LearningAgent } from './learners/learner.ts';
export { LearningError } from './learners/options.ts';
export type { ChoiceSize, Method as LearningMethod, Settings as LearningSettings } from './learners/options.ts';
export { brainFromOnnx, brainToOnnx } from './training/onnx.ts';
export { trainBrain, type TrainOptions, type TrainResult } from './training/train-brain.ts';
export type { TrainingProgress } from './training/training.ts';

/**
 * Agents that learn. It is not among the standard providers, since few games need it.
 *
 * @example
 * const game = createGame(project, { providers: [learning] });
 */
export const learning = defineProvider({
  id: 'learning',
  title: 'Learning',
  help: 'Agents that learn from rewards, and neural networks that learn from examples.',
  icon: 'brain',
  ...networkParts,
  ...agentParts,
  sections: [...agentParts.sections, ...networkParts.sections],
  behaviors: [...agentParts.behaviors, ...networkParts.behaviors],
  instructions: [...agentParts.instructions, ...networkParts.instructions],
  state: [...agentParts.state, ...networkParts.state],
  sense(game) {
    networkParts.sense(game);
    agentParts.sense(game);
  },
  check: (project) => [...agentParts.check(project), ...networkParts.check(project)],
});
