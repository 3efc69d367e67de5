/** Before each step, gives Rapier a body for each node that needs one, with the node's present shape and settings. */
import { RawRigidBodyType } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import { cos, sin, type GameContext, type GameNode } from '../../engine/index.ts';
import { boxAround, setsOfSolids, type Collider, type Shape } from '../collision/service.ts';
import { charactersOf, gravityOf } from '../movement/service.ts';
import { hasPhysics, physicsBehavior, settings } from './behavior.ts';
import { toLocal } from './geometry.ts';
import { keyOf } from './hash.ts';
import { Admissions } from './limits.ts';
import { addCollider, type Material } from './rapier/colliders.ts';
import { collidersOfBody, massiveCollidersOf, materialOf, reachOf, roleOf } from './shapes.ts';
import { Body, type Part, type Role, type Simulation } from './simulation.ts';

/** A plain solid has more friction than any body, so that the body's own counts. */
const SOLID_FRICTION = 100;
/** Lets a hero push a crate of twice its height. Scenery has it too, but to no effect. */
const CHARACTER_DENSITY = 2;
/** Calms a body that is held by the pointer. */
const DRAGGED_SPIN_DAMPING = 8;

function materialFor({ role }: Body, { owner, oneWay }: Collider): Material {
  const node = materialOf(owner);
  const isCharacter = role === 'character';
  return {
    density: node ? settings.density.get(node) : CHARACTER_DENSITY,
    // A character's stand-in must slide as freely as the character does.
    friction: isCharacter ? 0 : node ? settings.friction.get(node) : SOLID_FRICTION,
    bounce: node ? settings.bounce.get(node) : 0,
    isSensor: node !== undefined && settings.sensor.get(node),
    isFiltered: oneWay || (node !== undefined && settings.passesThrough.get(node).length > 0),
    isCharacter,
  };
}

/** Measures from the pivot are rounded for a key, since turning leaves noise in them. No usual size lies at a step. */
const coarse = (measure: number): number => Math.floor(measure * 100 + 0.37);

function keyOfPart(shape: Shape, { owner, oneWay }: Collider, material: Material): number {
  const { x, y, width, height, angle, corners = [] } = shape;
  const measures = [x, y, width, height, angle, ...corners.flatMap((corner) => [corner.x, corner.y])].map(coarse);
  const { density, friction, bounce, isSensor, isFiltered } = material;
  const outline = ['circle', 'capsule', 'none'].indexOf(String(shape.shape));
  return keyOf([owner.id, oneWay, outline, density, friction, bounce, isSensor, isFiltered, ...measures]);
}

function ledgeOf(shape: Shape): Part['ledge'] {
  const { top, bottom } = boxAround(shape);
  // A slope holds whatever is above its lowest point.
  return shape.corners ? { top: bottom, bottom: top } : { top, bottom };
}

function forgetPart(simulation: Simulation, part: Part): void {
  simulation.parts.delete(part.handle);
  for (const contact of part.body.contacts)
    if (contact.one === part || contact.other === part) simulation.removeContact(contact);
}

/** Replaces only the parts that have changed, so that digging out one tile leaves the rest of a map alone. */
function updateParts(simulation: Simulation, body: Body, colliders: readonly Collider[]): void {
  const { rapier } = simulation;
  const { node } = body;
  const old = new Map(body.parts.map((part) => [part.key, part]));
  const parts = new Map<number, Part>();
  let hasChanged = false;
  for (const collider of colliders) {
    const shape = { ...collider, ...toLocal(node, collider), angle: collider.angle - node.angle };
    const material = materialFor(body, collider);
    let key = keyOfPart(shape, collider, material);
    while (parts.has(key)) key++;
    let part = old.get(key);
    if (!part) {
      const { owner, oneWay } = collider;
      const handle = addCollider(rapier, body.handle, shape, material);
      part = { body, handle, key, owner, ownerId: owner.id, ledge: oneWay ? ledgeOf(shape) : undefined };
      simulation.parts.set(handle, part);
      hasChanged = true;
    }
    parts.set(key, part);
  }
  for (const part of body.parts) {
    if (parts.has(part.key)) continue;
    wakeNeighbours(simulation, body, part);
    forgetPart(simulation, part);
    rapier.colliders.remove(part.handle, rapier.islands, rapier.bodies, true);
    hasChanged = true;
  }
  if (!hasChanged) return;
  body.parts = [...parts.values()];
  body.reach = reachOf(node, colliders);
  rapier.bodies.rbRecomputeMassPropertiesFromColliders(body.handle, rapier.colliders);
  wake(simulation, body);
}

export function wake(simulation: Simulation, body: Body): void {
  simulation.needsStep = true;
  if (body.role === 'scenery') return;
  simulation.rapier.bodies.rbWakeUp(body.handle);
  body.isAsleep = false;
}

/** Wakes what touches a body, or only one part of it. */
export function wakeNeighbours(simulation: Simulation, body: Body, part?: Part): void {
  for (const { one, other } of body.contacts)
    if (!part || one === part || other === part) wake(simulation, one.body === body ? other.body : one.body);
}

function updateSettings(simulation: Simulation, body: Body): void {
  const { node, handle, role, isDragged } = body;
  const { bodies } = simulation.rapier;
  const isDynamic = role === 'dynamic';
  const pull = isDynamic && !isDragged ? settings.gravity.get(node) : 0;
  const toward = isDynamic ? settings.gravityAngle.get(node) : 90;
  const gravity = (role === 'character' ? gravityOf(node) : pull * sin(toward)) + 0;
  const damping = isDynamic ? settings.damping.get(node) + 0 : 0;
  const spinDamping = isDynamic ? settings.spinDamping.get(node) + (isDragged ? DRAGGED_SPIN_DAMPING : 0) : 0;
  const isLocked = !isDynamic || settings.fixedRotation.get(node);
  const isFast = isDynamic && (isDragged || settings.fast.get(node));
  body.sidewaysGravity = pull * cos(toward);
  // Rapier would put a slow drift to sleep, though nothing brakes it.
  const drifts = pull === 0 && damping === 0;
  body.staysAwake = isDynamic && !settings.sleeps.get(node) ? 'always' : drifts ? 'while moving' : 'no';

  const passes = hasPhysics(node) ? settings.passesThrough.get(node).length : 0;
  const key = keyOf([gravity, damping, spinDamping, isLocked, isFast, passes]);
  if (key === body.settingsKey) return;
  body.settingsKey = key;
  wake(simulation, body);
  wakeNeighbours(simulation, body);
  if (role === 'scenery') return;
  bodies.rbSetGravityScale(handle, gravity, true);
  bodies.rbSetLinearDamping(handle, damping);
  bodies.rbSetAngularDamping(handle, spinDamping);
  bodies.rbLockRotations(handle, isLocked, true);
  bodies.rbEnableCcd(handle, isFast);
}

function addBody(simulation: Simulation, node: GameNode, role: Role): Body {
  const { rapier } = simulation;
  const type = role === 'scenery' ? RawRigidBodyType.Fixed : RawRigidBodyType.Dynamic;
  const body = new Body(node.id, node, role, rapier.addBody(type, node, node.angle));
  [body.x, body.y, body.angle] = [node.x + 0, node.y + 0, node.angle + 0];
  body.radians = rapier.bodies.rbRotation(body.handle);
  simulation.bodies.set(node.id, body);
  return body;
}

function removeBody(simulation: Simulation, body: Body): void {
  wakeNeighbours(simulation, body);
  for (const contact of body.contacts) simulation.removeContact(contact);
  for (const { handle } of body.parts) simulation.parts.delete(handle);
  simulation.rapier.removeBody(body.handle);
  simulation.bodies.delete(body.id);
  simulation.needsStep = true;
}

/** Returns the node's body, if it is to have one. */
function refresh(game: GameContext, simulation: Simulation, node: GameNode, admissions: Admissions): Body | undefined {
  const role = roleOf(node);
  let body = simulation.bodies.get(node.id);
  if (!role) return undefined;
  if (body && body.role !== role) {
    removeBody(simulation, body);
    body = undefined;
  }
  const colliders = role === 'dynamic' ? massiveCollidersOf(game, node) : collidersOfBody(game, node);
  const reach = reachOf(node, colliders);
  if (!admissions.allowsSize(node, reach) || (!body && !admissions.allowsNew(node, role, reach))) return undefined;
  body ??= addBody(simulation, node, role);
  updateParts(simulation, body, colliders);
  updateSettings(simulation, body);
  body.isStale = false;
  return body;
}

export function updateBodies(game: GameContext, simulation: Simulation): void {
  const { tick } = game.clock;
  const admissions = new Admissions(game, simulation);
  const { watch } = simulation;
  watch.scan(game.world, simulation.bodies.values());
  const solids = setsOfSolids(game).map((set) => set.nodes());
  for (const nodes of [game.world.withBehavior(physicsBehavior.id).nodes(), charactersOf(game), ...solids]) {
    for (const node of nodes) {
      let body = simulation.bodies.get(node.id);
      if (body?.seenAt === tick) continue;
      if (body && (node.x !== body.x || node.y !== body.y) && !admissions.allowsMove(body)) continue;
      if (!body || body.isStale || watch.hasChanged(node)) body = refresh(game, simulation, node, admissions);
      if (body) body.seenAt = tick;
    }
  }
  for (const body of simulation.bodies.values()) if (body.seenAt !== tick) removeBody(simulation, body);
}
