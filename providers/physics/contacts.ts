/** Follows which parts touch, from Rapier's events, and says which may. */
import { cos, sin, type GameContext, type GameNode, type Point } from '../../engine/index.ts';
import { hitboxOf, hullOf } from '../collision/service.ts';
import { between, RADIANS_PER_DEGREE } from './geometry.ts';
import { manifoldOf } from './rapier/colliders.ts';
import { letsThrough } from './shapes.ts';
import type { Body, Contact, Part, Simulation } from './simulation.ts';

/** How deep a body may be in a ledge, in pixels, and still count as on top of it. */
const LEDGE_DEPTH = 2;
const NOWHERE: Point = { x: 0, y: 0 };

function isOnTop(game: GameContext, { body: holder, ledge }: Part, { body, owner }: Part): boolean {
  if (!ledge) return true;
  const side = cos(holder.angle) < 0 ? -1 : 1;
  const down = { x: -sin(holder.angle) * side, y: cos(holder.angle) * side };
  const depthOf = ({ x, y }: Point) => (x - holder.x) * down.x + (y - holder.y) * down.y;
  const lowest = hitboxOf(owner)
    .map(hullOf)
    .flatMap(({ corners, radius }) => corners.map((corner) => depthOf(corner) + radius));
  // Rapier finds a contact only once a step has led into it.
  const approach = (body.velocityX - holder.velocityX) * down.x + (body.velocityY - holder.velocityY) * down.y;
  const surface = side > 0 ? ledge.top : -ledge.bottom;
  return Math.max(...lowest) - surface <= LEDGE_DEPTH + approach * game.clock.dt;
}

/** Rapier asks this for the parts that are filtered: ledges, and those that pass through something. */
export function mayTouch(game: GameContext, simulation: Simulation, oneHandle: number, otherHandle: number): boolean {
  const [one, other] = [simulation.parts.get(oneHandle), simulation.parts.get(otherHandle)];
  if (!one || !other) return false;
  if (letsThrough(one.owner, other.owner)) return false;
  if (simulation.contactBetween(one, other)?.isOver === false) return true;
  return isOnTop(game, one, other) && isOnTop(game, other, one);
}

/** The velocity that a point of a body had before this tick. */
function velocityAt({ rapier }: Simulation, body: Body, point: Point): Point {
  if (body.spin === 0) return { x: body.velocityX, y: body.velocityY };
  rapier.bodies.rbWorldCom(body.handle, rapier.out);
  const arm = between(body.role === 'dynamic' ? rapier.point : body, point);
  const turning = body.spin * RADIANS_PER_DEGREE;
  return { x: body.velocityX - turning * arm.y, y: body.velocityY + turning * arm.x };
}

function beginContact(game: GameContext, simulation: Simulation, one: Part, other: Part): void {
  const manifold = manifoldOf(simulation.rapier, one.handle, other.handle);
  const { x, y } = manifold ?? (one.body.reach < other.body.reach ? one.body : other.body);
  const [point, normal] = [{ x, y }, manifold?.normal ?? NOWHERE];
  const closing = between(velocityAt(simulation, other.body, point), velocityAt(simulation, one.body, point));
  const speed = Math.max(0, closing.x * normal.x + closing.y * normal.y);
  const force = (manifold?.impulse ?? 0) / game.clock.dt;
  simulation.addContact({ one, other, isNew: true, isOver: false, point, normal, speed, force });
}

/** Call this at the start of a tick's steps. */
export function ageContacts(simulation: Simulation): void {
  for (const contact of simulation.newContacts) {
    contact.isNew = false;
    if (contact.isOver) simulation.removeContact(contact);
  }
  simulation.newContacts = [];
}

/**
 * Call this after each step. What Rapier gives as a contact's impulse includes its first guess, which it takes from the step
 * before. `lastingShare` is the part that belongs to this step.
 */
export function noteContacts(
  game: GameContext,
  simulation: Simulation,
  changes: readonly [number, number, boolean][],
  lastingShare: number,
): void {
  for (const contact of simulation.newContacts) {
    const impulse = manifoldOf(simulation.rapier, contact.one.handle, contact.other.handle)?.impulse ?? 0;
    contact.force += (impulse * lastingShare) / game.clock.dt;
  }
  for (const [oneHandle, otherHandle, hasBegun] of changes) {
    const [one, other] = [simulation.parts.get(oneHandle), simulation.parts.get(otherHandle)];
    // The movement provider has the contacts of characters with solids.
    if (!one || !other || (one.body.role !== 'dynamic' && other.body.role !== 'dynamic')) continue;
    const known = simulation.contactBetween(one, other);
    if (known?.isNew) known.isOver = !hasBegun;
    else if (known && !hasBegun) simulation.removeContact(known);
    else if (!known && hasBegun) beginContact(game, simulation, one, other);
  }
}

/** A contact as one of its nodes has it now. */
export interface Meeting {
  /** The other side: the piece that is touched, and the body of that piece. */
  readonly other: GameNode;
  readonly otherBody: GameNode;
  readonly point: Point;
  /** Points out of the other node. It is 0, 0 for a sensor. */
  readonly normal: Point;
  readonly speed: number;
  readonly force: number;
  readonly isNew: boolean;
}

export function meetingOf(simulation: Simulation, contact: Contact, own: Part): Meeting {
  const { one, other, isNew, speed } = contact;
  const now = isNew ? undefined : manifoldOf(simulation.rapier, one.handle, other.handle);
  const [theirs, sign] = own === one ? [other, -1] : [one, 1];
  const { x, y } = (now ?? contact).normal;
  return {
    other: theirs.owner,
    otherBody: theirs.body.node,
    point: now ?? contact.point,
    normal: { x: x * sign + 0, y: y * sign + 0 },
    speed,
    force: isNew ? contact.force : (now?.impulse ?? 0) * simulation.forcePerImpulse,
    isNew,
  };
}
