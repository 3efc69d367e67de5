import { atan2, defineBehavior, setting, type GameNode, type Point } from '../../../engine/index.ts';
import { lengthOf, turned } from '../geometry/vectors.ts';
import { enabledSetting, gravitySetting, speedSetting } from '../settings.ts';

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
  hitsAlongPath: setting.boolean('hitsAlongPath', {
    title: 'Hits all along its way',
    help: 'It collides with what it flies through between two ticks, solid or not, so that a fast shot skips nothing.',
    default: false,
  }),
};
export const flown = setting.number('flown', { default: 0 });
const heading = setting.number('heading', { default: 0 });
/** The node's angle when `heading` was set. If a sheet has turned it since, it flies that way. */
const headingAngle = setting.number('headingAngle', { default: 0 });
/** How far it has yet to fly of earlier ticks' ways, because it halted at a hit. */
export const owed = setting.number('owed', { default: 0 });
/** The type or group of the last node that it halted at. */
export const lastHit = setting.text('lastHit', { default: '' });

export const bulletBehavior = defineBehavior({
  id: 'bullet',
  title: 'Bullet',
  help: 'Flies the way it faces.',
  settings: Object.values(bullet),
  state: [flown, heading, headingAngle, owed, lastHit],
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

/** A turning bullet with no hitbox collides as a circle. Otherwise its corners would turn into the wall that it hit. */
export function isRoundBullet(node: GameNode): boolean {
  return bullet.turns.get(node);
}
