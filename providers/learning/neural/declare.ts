/** What the lines of networks have in common. */
import { Fault, input, type GameContext, type GameNode } from '../../../engine/index.ts';
import { NetworkError } from '../network/floats.ts';
import { neuralNetwork } from './state.ts';

export const icon = 'network';
export const target = input.target(neuralNetwork);
export const inputs = input.any('inputs', {
  example: '[0, 1]',
  help: 'A list of numbers, best between -1 and 1. Or a node, for the drawing or image that it shows.',
});
export const image = input.text('image', { refers: 'assets', assetKind: 'image' });

/** Makes the library's errors faults of the line, which say whose network is meant. */
export function guarded<Rest extends unknown[], Result>(
  run: (game: GameContext, node: GameNode, ...rest: Rest) => Result,
) {
  return (game: GameContext, node: GameNode, ...rest: Rest): Result => {
    try {
      return run(game, node, ...rest);
    } catch (error) {
      throw error instanceof NetworkError ? new Fault(`The network of ${node.label}: ${error.message}`) : error;
    }
  };
}
