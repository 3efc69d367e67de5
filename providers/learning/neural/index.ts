/** Networks on nodes, and sketch pads for them to read: their part of the `learning` provider. */
import type { Provider } from '../../../engine/index.ts';
import { askingLines } from './asking-lines.ts';
import { copyingLines } from './copying-lines.ts';
import { checkNetworks } from './definition.ts';
import { networksSection } from './section.ts';
import { followPens, sketches, sketchLines, sketchPad } from './sketch-pad.ts';
import { entries, neuralNetwork, ownNetworks, untaught } from './state.ts';
import { goOnLearning, trainingLines } from './training-lines.ts';

export const networkParts = {
  sections: [networksSection],
  behaviors: [neuralNetwork, sketchPad],
  instructions: [...askingLines, ...trainingLines, ...copyingLines, ...sketchLines],
  state: [ownNetworks, untaught, entries, sketches],
  sense: followPens,
  settle: goOnLearning,
  check: checkNetworks,
} satisfies Partial<Provider>;
