import {
  action,
  atan2,
  defineBehavior,
  input,
  setting,
  type GameContext,
  type GameNode,
} from '../../../engine/index.ts';
import { vectorOf } from '../../controls/service.ts';
import { slide } from '../bodies/sliding.ts';
import { approached, deflected, lengthOf, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { setVelocity, velocityOf } from './velocity.ts';
import { actionSetting, walkingSettings } from './settings.ts';

export const topDown = {
  ...walkingSettings(),
  turns: setting.boolean('turns', { title: 'Faces the way it goes', default: false }),
  left: actionSetting('left'),
  right: actionSetting('right'),
  up: actionSetting('up'),
  down: actionSetting('down'),
};
const wishX = setting.number('wishX', { default: 0 });
const wishY = setting.number('wishY', { default: 0 });

export const topDownBehavior = defineBehavior({
  id: 'topDown',
  title: 'Top-down movement',
  help: 'Walks in any direction, and slides along solids.',
  settings: Object.values(topDown),
  state: [wishX, wishY],
});

export const drive = action({
  id: 'drive',
  title: 'Drive in a direction',
  help: 'Does for one tick what the keys or a stick would. A direction of length 1 or more is full speed.',
  sentence: 'Drive {target} in the direction {direction}',
  inputs: [input.target(topDownBehavior), input.point('direction', { example: 'vec(1, 0)' })],
  run(_, node, { x, y }) {
    if (!topDown.enabled.get(node)) return;
    wishX.set(node, wishX.get(node) + x);
    wishY.set(node, wishY.get(node) + y);
  },
});

function inputOf(game: GameContext, node: GameNode) {
  const { left, right, up, down, player } = topDown;
  return vectorOf(game, left.get(node), right.get(node), up.get(node), down.get(node), player.get(node));
}

export function moveTopDown(game: GameContext, node: GameNode): void {
  const { dt } = game.clock;
  const keys = topDown.readsInput.get(node) ? inputOf(game, node) : ZERO;
  const wish = plus(keys, { x: wishX.get(node), y: wishY.get(node) });
  wishX.set(node, 0);
  wishY.set(node, 0);

  const strength = lengthOf(wish);
  const wanted = scaled(wish, topDown.speed.get(node) / Math.max(1, strength));
  const rate = (strength > 0 ? topDown.acceleration : topDown.deceleration).get(node);
  let velocity = approached(velocityOf(game, node), wanted, rate * dt);
  if (strength > 0 && topDown.turns.get(node)) node.turnTo(atan2(wish.y, wish.x));
  for (const normal of slide(game, node, scaled(velocity, dt))) velocity = deflected(velocity, normal);
  setVelocity(game, node, velocity);
}
