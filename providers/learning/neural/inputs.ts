/** Turns what a line hands a network into its numbers. */
import { asNumber, asText, didYouMean, entryOf, Fault, GameNode, namesOf, typeOf, Vec } from '../../../engine/index.ts';
import type { GameContext, Value } from '../../../engine/index.ts';
import { drawings } from '../../shapes/service.ts';
import { Network } from '../network/network.ts';
import { pictureOfStrokes, strokeOfMark } from '../pictures/strokes.ts';
import { pictureOfAsset, pictureShapeOf, type Predictor } from './definition.ts';
import { sketches } from './sketch-pad.ts';
import { entryFor, predictorOf } from './state.ts';

/** About how many items of a list could be gone through in the time of one prediction. */
export function costOf(predictor: Predictor): number {
  const weights = predictor instanceof Network ? predictor.parameters.length : 20_000;
  return 20 + Math.ceil(weights / 20) + predictor.inputSize * (typeof predictor.spec.inputs === 'number' ? 1 : 10);
}

/** Lists within lists, such as a grid's rows, are laid end to end. A flag is 1 or 0, and a point is two numbers. */
export function numbersIn(value: Value, into: number[] = []): number[] {
  if (typeof value === 'number' || typeof value === 'boolean') into.push(Number(value));
  else if (value instanceof Vec || value instanceof GameNode) into.push(value.x, value.y);
  else if (Array.isArray(value)) for (const item of value) numbersIn(item, into);
  else
    throw new Fault(
      `A network takes numbers, flags, points and lists of those, but this is of the type "${typeOf(value)}".`,
    );
  return into;
}

export function imageAsInputs(game: GameContext, owner: GameNode, image: string, frame = 0): Float32Array {
  const asset = entryOf(game.project.assets, image);
  if (asset?.kind !== 'image')
    throw new Fault(`There is no image "${image}".${didYouMean(image, namesOf(game.project.assets))}`);
  const picture = pictureOfAsset(asset, pictureShapeOf(predictorOf(game, owner).spec), entryFor(game, owner), frame);
  if (picture) return picture.values;
  throw new Fault(
    `The image "${image}" is not a PNG, so a game cannot read it by itself. Open the network in the editor, and press "Prepare images".`,
  );
}

/** A node stands for what it shows: the player's sketch, what events have drawn on it, or else its image. */
function nodeAsInputs(game: GameContext, owner: GameNode, node: GameNode): Float32Array {
  const shape = pictureShapeOf(predictorOf(game, owner).spec);
  const strokes =
    sketches.of(game).byNode.get(node)?.strokes ?? drawings.of(game).byNode.get(node)?.marks.map(strokeOfMark) ?? [];
  const isForDrawing = node.kind.behaviors.has('sketchPad') || strokes.length > 0;
  const image = isForDrawing ? '' : asText(node.get('image'));
  game.visit(50 * strokes.reduce((sum, { points }) => sum + points.length, 0));
  return image === ''
    ? pictureOfStrokes(strokes, shape).values
    : imageAsInputs(game, owner, image, Math.floor(asNumber(node.get('frame'))));
}

export function inputsFor(game: GameContext, owner: GameNode, given: Value): Float32Array {
  const predictor = predictorOf(game, owner);
  game.visit(costOf(predictor));
  const inputs = given instanceof GameNode ? nodeAsInputs(game, owner, given) : Float32Array.from(numbersIn(given));
  if (inputs.length !== predictor.inputSize)
    throw new Fault(`The network of ${owner.label} takes ${predictor.inputSize} inputs, but got ${inputs.length}.`);
  return inputs;
}
