/** Forces and impulses. They change only what nodes hold, so a body takes them from the tick in which it is made. */
import { action, condition, hypot, input, property, Vec } from '../../engine/index.ts';
import type { GameContext, GameNode, Point } from '../../engine/index.ts';
import { distanceToHull, hullOf } from '../collision/service.ts';
import { setVelocity, velocityOf } from '../movement/service.ts';
import { isDynamic, motion, physicsBehavior, settings } from './behavior.ts';
import { between, cross, limited, RADIANS_PER_DEGREE } from './geometry.ts';
import { MOST_SPEED, MOST_SPIN } from './limits.ts';
import { massPropertiesOf } from './mass.ts';
import { massiveCollidersOf } from './shapes.ts';
import { physicsState } from './state.ts';

/** Sums and products of numbers up to this stay finite. */
const MOST_PUSH = 1e30;

function add(field: typeof motion.spin, node: GameNode, amount: number, most = MOST_PUSH): void {
  field.set(node, limited(field.get(node) + amount, most));
}

const bounded = ({ x, y }: Point): Point => ({ x: limited(x, MOST_PUSH), y: limited(y, MOST_PUSH) });

function applyImpulse(game: GameContext, node: GameNode, given: Point, at: Point | undefined): void {
  if (!isDynamic(node)) return;
  const impulse = bounded(given);
  const { mass, center, inertia } = massPropertiesOf(game, node);
  const before = velocityOf(game, node);
  const [x, y] = [before.x + impulse.x / mass, before.y + impulse.y / mass];
  if (!Number.isFinite(x + y + inertia)) return;
  const share = Math.min(1, MOST_SPEED / hypot(x, y));
  setVelocity(game, node, { x: x * share, y: y * share });
  if (!at || settings.fixedRotation.get(node)) return;
  add(motion.spin, node, cross(bounded(between(center, at)), impulse) / inertia / RADIANS_PER_DEGREE || 0, MOST_SPIN);
}

function explode(game: GameContext, center: Point, radius: number, impulse: number): void {
  const bodies = game.world.withBehavior(physicsBehavior.id).nodes();
  game.visit(bodies.length * 10);
  for (const node of bodies.filter(isDynamic)) {
    const nearest = massiveCollidersOf(game, node)
      .map((part) => distanceToHull(hullOf(part), center))
      .reduce((one, other) => (other.distance < one.distance ? other : one));
    const gap = Math.max(0, nearest.distance);
    const away = between(center, massPropertiesOf(game, node).center);
    const distance = hypot(away.x, away.y);
    // A body in the very middle, such as the bomb itself, has no way to fly.
    if (!(gap < radius) || distance < 1e-6) continue;
    const strength = (limited(impulse, MOST_PUSH) * (1 - gap / radius)) / distance;
    const struck = { x: center.x - nearest.normal.x * gap, y: center.y - nearest.normal.y * gap };
    applyImpulse(game, node, { x: away.x * strength, y: away.y * strength }, struck);
  }
}

const target = input.target(physicsBehavior);
const at = input.optional(
  input.point('at', { help: 'A place in the scene. Off the centre of mass, it turns the body too.' }),
);
const push = (example: string) =>
  [target, input.number('right', { example: '0' }), input.number('down', { example }), at] as const;

export const forceInstructions = [
  action({
    id: 'applyImpulse',
    title: 'Kick (apply an impulse)',
    help: 'A sudden blow. The velocity changes at once, by the impulse divided by the mass.',
    sentence: 'Kick {target} by {right} right and {down} down[ at {at}]',
    icon: 'zap',
    inputs: push('-500'),
    run: (game, node, x, y, place) => applyImpulse(game, node, { x, y }, place),
  }),
  action({
    id: 'applyForce',
    title: 'Push (apply a force)',
    help: 'Pushes for this tick, so use it in every tick, as for an engine or the wind. A force of 1000 holds up a mass of 1.',
    sentence: 'Push {target} with a force of {right} right and {down} down[ at {at}]',
    icon: 'wind',
    inputs: push('-2000'),
    run(game, node, x, y, place) {
      if (!isDynamic(node) || game.clock.dt === 0) return;
      const force = bounded({ x, y });
      add(motion.forceX, node, force.x);
      add(motion.forceY, node, force.y);
      if (place)
        add(motion.torque, node, cross(bounded(between(massPropertiesOf(game, node).center, place)), force) || 0);
    },
  }),
  action({
    id: 'applyTorque',
    title: 'Twist (apply a torque)',
    help: 'Turns a body clockwise for this tick. A torque is a force times its lever in pixels.',
    sentence: 'Twist {target} with a torque of {torque}',
    icon: 'rotate-cw',
    inputs: [target, input.number('torque', { example: '20000' })],
    run(game, node, torque) {
      if (isDynamic(node) && game.clock.dt > 0) add(motion.torque, node, torque);
    },
  }),
  action({
    id: 'explode',
    title: 'Explode',
    help: 'Kicks every body away from a point: with the whole impulse right beside it, and with none at the radius. A negative impulse sucks them in.',
    sentence: 'Explode at {center}, reaching {radius} with an impulse of {impulse}',
    icon: 'bomb',
    inputs: [
      input.point('center', { example: 'pointer' }),
      input.number('radius', { unit: 'px', min: 0, example: '150' }),
      input.number('impulse', { example: '800' }),
    ],
    run: explode,
  }),
  property({
    id: 'spin',
    title: 'Spin',
    help: 'How fast a body turns, in degrees a second clockwise.',
    sentence: "{target}'s spin",
    inputs: [target],
    returns: 'number',
    run: (_, node) => motion.spin.get(node),
    set: (_, spin, node) => motion.spin.set(node, limited(spin, MOST_SPIN)),
  }),
  property({
    id: 'mass',
    title: 'Mass',
    help: 'Its area times its density. A box of 32 by 32 pixels has the mass 1.',
    sentence: "{target}'s mass",
    inputs: [target],
    returns: 'number',
    run: (game, node) => limited(massPropertiesOf(game, node).mass || 0, MOST_PUSH),
  }),
  property({
    id: 'centerOfMass',
    title: 'Centre of mass',
    help: 'The point in the scene on which a body would balance.',
    sentence: "{target}'s centre of mass",
    inputs: [target],
    returns: 'point',
    run(game, node) {
      const { x, y } = massPropertiesOf(game, node).center;
      return Number.isFinite(x + y) ? new Vec(x + 0, y + 0) : new Vec(node.x, node.y);
    },
  }),
  condition({
    id: 'isAsleep',
    title: 'Has come to rest',
    help: 'Whether a body sleeps, which it does after half a second with hardly any motion.',
    sentence: '{target} has come to rest',
    icon: 'moon',
    inputs: [target],
    run(game, node) {
      const { x, y } = velocityOf(game, node);
      const isStill = x === 0 && y === 0 && motion.spin.get(node) === 0;
      return isStill && physicsState.of(game).simulation?.bodies.get(node.id)?.isAsleep === true;
    },
  }),
];
