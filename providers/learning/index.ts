/** `playsheet/learning`: neural networks, learners and search, alone and from sheets. */
import { defineProvider } from '../../engine/index.ts';
import { networkParts } from './neural/index.ts';

export * from '../minimax/service.ts';
export * from './network/index.ts';
export * from './onnx/index.ts';

export type { ProjectNetwork } from './neural/section.ts';

/**
 * Agents that learn. It is not among the standard providers, since few games need it.
 *
 * @example
 * const game = createGame(project, { providers: [learning] });
 */
export const learning = defineProvider({
  id: 'learning',
  title: 'Learning',
  help: 'Neural networks that learn from examples.',
  icon: 'brain',
  ...networkParts,
});
