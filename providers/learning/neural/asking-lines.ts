import { expression, input, type GameContext, type GameNode } from '../../../engine/index.ts';
import { likeliest, placeOfLabel } from '../network/network.ts';
import { guarded, icon, image, inputs, target } from './declare.ts';
import { costOf, imageAsInputs, inputsFor } from './inputs.ts';
import { predictorOf } from './state.ts';

/** A blank picture has no label, since any answer to it would be a wild guess. */
function labelOf(game: GameContext, node: GameNode, values: Float32Array, isPicture: boolean): string {
  const predictor = predictorOf(game, node);
  const { label } = likeliest(predictor.predict(values), predictor.spec.labels);
  return isPicture && values.every((value) => value === 0) ? '' : label;
}

export const askingLines = [
  expression({
    id: 'recognize',
    title: 'What a drawing or a node shows',
    help: "The likeliest of the network's labels for the sketch, drawing or image on a node. If the node is blank, it is empty text.",
    sentence: 'what {target} sees on {node}',
    icon: 'scan-eye',
    inputs: [target, input.node('node')],
    returns: 'text',
    run: guarded((game, node, seen) => labelOf(game, node, inputsFor(game, node, seen), true)),
  }),
  expression({
    id: 'recognizeImage',
    title: 'What an image shows',
    help: "The likeliest of the network's labels for one of the project's images.",
    sentence: 'what {target} sees in {image}',
    icon: 'scan-eye',
    inputs: [target, image],
    returns: 'text',
    run: guarded((game, node, name) => {
      game.visit(costOf(predictorOf(game, node)));
      return labelOf(game, node, imageAsInputs(game, node, name), true);
    }),
  }),
  expression({
    id: 'imageInputs',
    title: 'An image as inputs',
    help: 'The list of numbers that the network sees of an image, for its other lines.',
    sentence: '{image} as inputs for {target}',
    icon,
    inputs: [target, image],
    returns: 'list',
    run: guarded((game, node, name) => {
      game.visit(predictorOf(game, node).inputSize);
      return [...imageAsInputs(game, node, name)];
    }),
  }),
  expression({
    id: 'predict',
    title: 'Prediction of a network',
    help: 'A list with a number for each output of the network.',
    sentence: 'the prediction of {target} for {inputs}',
    icon,
    inputs: [target, inputs],
    returns: 'list',
    run: guarded((game, node, given) => predictorOf(game, node).predict(inputsFor(game, node, given))),
  }),
  expression({
    id: 'labelFor',
    title: 'Label that a network gives',
    help: 'The label whose output is the highest.',
    sentence: 'the label that {target} gives to {inputs}',
    icon,
    inputs: [target, inputs],
    returns: 'text',
    run: guarded((game, node, given) => labelOf(game, node, inputsFor(game, node, given), false)),
  }),
  expression({
    id: 'certainty',
    title: 'Certainty of a network',
    help: 'How sure the network is of a label, from 0 to 1. Without a label, it is that of the likeliest.',
    sentence: 'how sure {target} is of {inputs}[ being {label}]',
    icon,
    inputs: [target, inputs, input.optional(input.text('label'))],
    returns: 'number',
    run: guarded((game, node, given, label) => {
      const predictor = predictorOf(game, node);
      const [outputs, { labels }] = [predictor.predict(inputsFor(game, node, given)), predictor.spec];
      return label === undefined ? likeliest(outputs, labels).chance : (outputs[placeOfLabel(label, labels)] ?? 0);
    }),
  }),
];
