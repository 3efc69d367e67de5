import { atan2, defineBehavior, setting, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { slide } from '../bodies/sliding.ts';
import { deflected, lengthOf, scaled, ZERO, turned } from '../geometry/vectors.ts';
import { enabledSetting, gravitySetting, speedSetting } from './settings.ts';

export const bullet = {
  enabled: enabledSetting(),
  speed: speedSetting(400),
  acceleration: setting.number('acceleration', {
    title: 'Acceleration',
    help: 'Below 0, it slows to a stop.',
    default: 0,
    unit: 'px/s²',
  }),
  gravity: gravitySetting(0),
  atSolid: setting.text('atSolid', {
    title: 'At a solid',
    help: 'To stop or to bounce is a collision, however fast it flies.',
    default: 'stop',
    choices: ['stop', 'bounce', 'pass'],
  }),
  turns: setting.boolean('turns', {
    title: 'Turns as it flies',
    help: 'Whether it faces its new way after a bounce or in a fall.',
    default: true,
  }),
  range: setting.number('range', {
    title: 'Range',
    help: 'It is destroyed when it has flown this far. 0 is never.',
    default: 0,
    unit: 'px',
    min: 0,
    control: 'distance',
  }),
};
const flown = setting.number('flown', { default: 0 });
const heading = setting.number('heading', { default: 0 });
/** The node's angle when `heading` was set. If a sheet has turned it since, it flies that way. */
const headingAngle = setting.number('headingAngle', { default: 0 });

export const bulletBehavior = defineBehavior({
  id: 'bullet',
  title: 'Bullet',
  help: 'Flies the way it faces.',
  settings: Object.values(bullet),
  state: [flown, heading, headingAngle],
});

function headingOf(node: GameNode): number {
  return node.angle === headingAngle.get(node) ? heading.get(node) : node.angle;
}

export function bulletVelocity(node: GameNode): Point {
  return turned({ x: bullet.speed.get(node), y: 0 }, headingOf(node));
}

export function aimBullet(node: GameNode, velocity: Point): void {
  const speed = lengthOf(velocity);
  bullet.speed.set(node, speed);
  if (speed === 0) return;
  heading.set(node, atan2(velocity.y, velocity.x));
  if (bullet.turns.get(node)) node.turnTo(heading.get(node));
  headingAngle.set(node, node.angle);
}

function flyAmongSolids(game: GameContext, node: GameNode, motion: Point): void {
  const bounces = bullet.atSolid.get(node) === 'bounce';
  // A turning bullet collides as a circle. Otherwise its corners could rotate into a wall and let it through.
  const outline = node.shape === 'box' && bullet.turns.get(node) ? 'circle' : node.shape;
  const normals = slide(game, node, motion, (rest, normal) => (bounces ? deflected(rest, normal, 1) : ZERO), outline);
  for (const normal of normals) aimBullet(node, bounces ? deflected(bulletVelocity(node), normal, 1) : ZERO);
}

export function moveBullet(game: GameContext, node: GameNode, hasSolids: boolean): void {
  const { dt } = game.clock;
  const [range, gravity, acceleration] = [
    bullet.range.get(node),
    bullet.gravity.get(node),
    bullet.acceleration.get(node),
  ];
  // It is destroyed one tick after reaching its range, so that a hit at the very end still counts.
  if (range > 0 && flown.get(node) >= range) return game.destroy(node);
  if (acceleration !== 0) bullet.speed.set(node, Math.max(0, bullet.speed.get(node) + acceleration * dt));
  if (gravity !== 0) {
    const { x, y } = bulletVelocity(node);
    aimBullet(node, { x, y: y + gravity * dt });
  }
  const speed = bullet.speed.get(node);
  if (speed === 0) return;
  const distance = Math.min(speed * dt, range > 0 ? range - flown.get(node) : Infinity);
  const motion = scaled(bulletVelocity(node), distance / speed);
  flown.set(node, flown.get(node) + distance);
  if (hasSolids && bullet.atSolid.get(node) !== 'pass') flyAmongSolids(game, node, motion);
  else node.moveTo(node.x + motion.x, node.y + motion.y);
}
