import { defineBehavior, setting, type Point } from '../../../engine/index.ts';
import type { Mover } from '../bodies/mover.ts';
import type { Pushes } from '../bodies/pushing.ts';
import { leaveFloor, standOnFloor } from '../bodies/riding.ts';
import { afterContact, slide } from '../bodies/sliding.ts';
import { setVelocity, velocityOf } from '../bodies/velocity.ts';
import { approached, deflected, dot, lengthOf, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { enabledSetting, gravitySetting } from '../settings.ts';

export const body = {
  enabled: enabledSetting(),
  gravity: gravitySetting(0),
  friction: setting.number('friction', {
    title: 'Friction',
    help: 'Slows it: on a floor if it has gravity, and else always.',
    default: 0,
    unit: 'px/s²',
    min: 0,
  }),
  bounce: setting.number('bounce', {
    title: 'Bounce',
    help: 'The share of its speed with which it comes back off a solid. At 0 it slides along.',
    default: 0,
    min: 0,
    max: 1,
  }),
};

export const bodyBehavior = defineBehavior({
  id: 'body',
  title: 'Body',
  help: 'Moves by its velocity and cannot go through solids, like a crate or a ball.',
  settings: Object.values(body),
});

/** A bounce that gravity would undo within this many ticks is left out, so that a ball comes to rest. */
const SHORTEST_BOUNCE = 3;

/** Kinetic energy for a unit of mass. A stored velocity is the last tick's mean, so the true one is half a pull more. */
function energyOf(velocity: Point, pull: Point): number {
  const now = plus(velocity, pull, 0.5);
  return dot(now, now) / 2;
}

/** Changes the speed along a normal so that a body has just so much energy, or comes as near as it can. */
function withEnergy(velocity: Point, pull: Point, normal: Point, energy: number): Point {
  const away = dot(plus(velocity, pull, 0.5), normal);
  const wanted = away * away + 2 * (energy - energyOf(velocity, pull));
  return plus(velocity, normal, Math.sqrt(Math.max(0, wanted)) - away);
}

export function moveBody(mover: Mover, pushes: Pushes): void {
  const { game, node } = mover;
  const { dt } = game.clock;
  const gravity = body.gravity.get(node);
  const bounce = body.bounce.get(node);
  const pull = { x: 0, y: gravity * dt };
  const before = velocityOf(game, node);
  const startY = node.y;
  let velocity = (mover.velocity = plus(before, pull));
  let loss = 0;
  let bouncedOff: Point | undefined;
  const respond = (rest: Point, normal: Point): Point => {
    const [impact, pulled] = [Math.max(0, -dot(velocity, normal)), Math.abs(dot(pull, normal))];
    const kept = impact > SHORTEST_BOUNCE * pulled && impact * bounce > 2 * pulled ? bounce : 0;
    if (kept > 0 && pulled > 0) bouncedOff = normal;
    loss += ((1 - kept * kept) * impact * impact) / 2;
    const isSinking = dot(velocity, pull) > 0;
    velocity = mover.velocity = deflected(velocity, normal, kept);
    // At the bottom of a hollow it would creep up each side in turn for ever.
    if (kept === 0 && isSinking && dot(velocity, pull) < 0 && lengthOf(velocity) < SHORTEST_BOUNCE * Math.abs(pull.y)) {
      velocity = ZERO;
      return ZERO;
    }
    return deflected(rest, normal, kept);
  };
  const push = bounce > 0 ? pushes.lifting : gravity === 0 ? pushes.anyWay : pushes.sideways;
  const contacts = slide(mover, scaled(velocity, dt), { respond, push, catchesOnLips: bounce > 0 && gravity === 0 });
  for (const contact of contacts) if (contact.give > 0) velocity = afterContact(velocity, contact);
  if (bouncedOff) {
    // The tick of a bounce is part fall and part rise, which one mean speed cannot tell apart.
    const energy = energyOf(before, pull) + gravity * (node.y - startY) - loss;
    if (bounce === 1 || energyOf(velocity, pull) > energy) velocity = withEnergy(velocity, pull, bouncedOff, energy);
  }
  mover.velocity = velocity;
  if (gravity > 0) standOnFloor(mover);
  else leaveFloor(game, node);
  const rubs = gravity === 0 || contacts.some(({ normal }) => dot(normal, pull) < 0);
  setVelocity(game, node, rubs ? approached(velocity, ZERO, body.friction.get(node) * dt) : velocity);
}
