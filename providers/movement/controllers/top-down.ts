import {
  action,
  atan2,
  defineBehavior,
  input,
  setting,
  wrapAngle,
  type GameContext,
  type GameNode,
} from '../../../engine/index.ts';
import { vectorOf } from '../../controls/service.ts';
import type { Mover } from '../bodies/mover.ts';
import { reshape } from '../bodies/overlaps.ts';
import type { Pushes } from '../bodies/pushing.ts';
import { leaveFloor } from '../bodies/riding.ts';
import { afterContact, slide } from '../bodies/sliding.ts';
import { GRAZE } from '../geometry/sweep.ts';
import { approached, lengthOf, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { setVelocity, velocityOf } from '../bodies/velocity.ts';
import { actionSetting, walkingSettings } from '../settings.ts';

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

/** Where there is no room for a whole turn, half of it is tried, and so on, this many times. */
const TURN_TRIES = 4;

/** Turns a body toward an angle, as far as there is room. */
function turn(mover: Mover, goal: number): void {
  const { node } = mover;
  const { x, y, angle } = node;
  const whole = wrapAngle(goal - angle);
  if (goal === angle) return;
  for (let tries = 0; tries < TURN_TRIES; tries++) {
    reshape(mover, () => node.turnTo(tries === 0 ? goal : angle + whole / 2 ** tries));
    if (!mover.overlaps(GRAZE)) return;
    node.turnTo(angle);
    node.moveTo(x, y);
    mover.readShape();
  }
}

export function moveTopDown(mover: Mover, pushes: Pushes): void {
  const { game, node } = mover;
  const { dt } = game.clock;
  const keys = topDown.readsInput.get(node) ? inputOf(game, node) : ZERO;
  const wish = plus(keys, { x: wishX.get(node), y: wishY.get(node) });
  wishX.set(node, 0);
  wishY.set(node, 0);

  const strength = lengthOf(wish);
  const wanted = scaled(wish, topDown.speed.get(node) / Math.max(1, strength));
  const rate = (strength > 0 ? topDown.acceleration : topDown.deceleration).get(node);
  let velocity = approached(velocityOf(game, node), wanted, rate * dt);
  if (strength > 0 && topDown.turns.get(node)) turn(mover, atan2(wish.y, wish.x));
  mover.velocity = velocity;
  for (const contact of slide(mover, scaled(velocity, dt), { push: pushes.anyWay }))
    velocity = afterContact(velocity, contact);
  leaveFloor(game, node);
  setVelocity(game, node, velocity);
}
