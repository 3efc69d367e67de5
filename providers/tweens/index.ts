import { action, condition, defineProvider, input, MOVE_ORDER, wait } from '../../engine/index.ts';
import { advanceCurtain, curtain, curtainInstructions, drawCurtain, sceneFade } from './curtain.ts';
import { EASINGS } from './easings.ts';
import {
  advanceTweens,
  isTweening,
  POSITION,
  propertyInput,
  running,
  startTween,
  stopTweens,
  tweenFinished,
} from './tweens.ts';

const target = input.target();
const duration = input.number('seconds', { unit: 's', min: 0, example: '0.5' });
const easingInput = input.text('easing', { default: 'smooth', choices: [...EASINGS.keys()] });

export const tweens = defineProvider({
  id: 'tweens',
  title: 'Tweens',
  help: 'Changes that take time: glides, fades and any other.',
  icon: 'spline',
  state: [running, curtain, sceneFade],
  instructions: [
    tweenFinished,
    action({
      id: 'tween',
      title: 'Tween a property',
      help: "Changes a number, a point or a colour little by little. It takes over from a tween of the same property, and one of 'x' or 'y' from a glide.",
      sentence: "Tween {target}'s {property} to {to} in {seconds}[, {easing}]",
      inputs: [target, propertyInput, input.any('to', { example: '100' }), duration, easingInput],
      run: startTween,
    }),
    action({
      id: 'glideTo',
      title: 'Glide to a place',
      help: "Moves the node to a point, or to where another is now, whatever is in the way. It is a tween of 'position', and takes over from those of 'x' and 'y'.",
      sentence: 'Glide {target} to {place} in {seconds}[, {easing}]',
      inputs: [target, input.point('place'), duration, easingInput],
      run: (game, node, place, seconds, easing) => startTween(game, node, POSITION, place, seconds, easing),
    }),
    action({
      id: 'fade',
      title: 'Fade',
      help: "Fades the node and its children: 0 is invisible and 1 solid. It is a tween of 'opacity'.",
      sentence: 'Fade {target} to {opacity} in {seconds}',
      icon: 'blend',
      inputs: [target, input.number('opacity', { min: 0, max: 1, example: '0' }), duration],
      run: (game, node, opacity, seconds) => startTween(game, node, 'opacity', opacity, seconds, 'linear'),
    }),
    action({
      id: 'stopTweens',
      title: 'Stop tweens',
      help: 'Leaves one property, or all, as it is now.',
      sentence: 'Stop the tweens of {target}[ on {property}]',
      inputs: [target, input.optional(propertyInput)],
      run: stopTweens,
    }),
    condition({
      id: 'isTweening',
      title: 'Is tweening',
      help: 'Whether this property of the node, or any, is on its way.',
      sentence: '{target} is tweening[ {property}]',
      inputs: [target, input.optional(propertyInput)],
      run: isTweening,
    }),
    wait({
      id: 'waitForTweens',
      title: 'Wait for tweens',
      help: "Pauses these steps until the node's tweens, glides and fades are over, or the one of a property.",
      sentence: 'Wait for the tweens of {target}[ on {property}]',
      icon: 'hourglass',
      inputs: [target, input.optional(propertyInput)],
      until: (game, node, property) => !isTweening(game, node, property),
    }),
    ...curtainInstructions,
  ],
  sense: advanceCurtain,
  moveOrder: MOVE_ORDER.tweens,
  move: advanceTweens,
  nodeDestroyed: (game, node) => stopTweens(game, node, undefined),
  draw: drawCurtain,
});
