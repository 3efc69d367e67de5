/**
 * The part of a snapshot that makes a restored game go on bit for bit: Rapier's own bytes, and a table of what ties them to
 * the nodes. Both are only read by the version that wrote them. Any other builds its world from the nodes.
 */
import { version } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import { isObject, type GameContext } from '../../engine/index.ts';
import { checksumOf } from './hash.ts';
import { guarded, RapierWorld } from './rapier/world.ts';
import { Body, ROLES, Simulation, type Part } from './simulation.ts';

/** Raise this whenever the table changes, or what a key in it stands for. */
const TABLE_VERSION = 1;
const currentVersion = (): string => `${version()} ${TABLE_VERSION}`;

// prettier-ignore
const BODY_NUMBERS = [
  'settingsKey', 'reach', 'x', 'y', 'angle', 'velocityX', 'velocityY', 'spin', 'radians', 'forceX', 'forceY', 'torque',
] as const;
const BODY_FLAGS = ['isAsleep', 'isMoving', 'hasJumped', 'isDragged'] as const;

function tableOf({ ground, forcePerImpulse, bodies, contacts, joints }: Simulation): Float64Array {
  const table = [ground, forcePerImpulse, bodies.size];
  for (const body of bodies.values()) {
    table.push(body.id, ROLES.indexOf(body.role), body.handle);
    for (const name of BODY_NUMBERS) table.push(body[name]);
    for (const name of BODY_FLAGS) table.push(Number(body[name]));
    table.push(body.parts.length);
    for (const { handle, key, ownerId, ledge } of body.parts) {
      table.push(handle, key, ownerId, ledge ? 1 : 0);
      if (ledge) table.push(ledge.top, ledge.bottom);
    }
  }
  table.push(contacts.size);
  for (const { one, other, isNew, isOver, point, normal, speed, force } of contacts)
    table.push(
      one.handle,
      other.handle,
      Number(isNew),
      Number(isOver),
      point.x,
      point.y,
      normal.x,
      normal.y,
      speed,
      force,
    );
  table.push(joints.size);
  for (const [id, { handle, key }] of joints) table.push(id, handle, key);
  return new Float64Array(table);
}

function readTable({ world }: GameContext, rapier: RapierWorld, table: Float64Array): Simulation {
  let at = 0;
  const next = (): number => present(table[at++]);
  const nextPoint = () => ({ x: next(), y: next() });
  const nodeOf = (id: number) => world.find(id) ?? world.nothing;
  const simulation = new Simulation(rapier, next());
  simulation.forcePerImpulse = next();
  for (let bodies = next(); bodies > 0; bodies--) {
    const id = next();
    const body = new Body(id, nodeOf(id), present(ROLES[next()]), next());
    for (const name of BODY_NUMBERS) body[name] = next();
    for (const name of BODY_FLAGS) body[name] = next() === 1;
    for (let parts = next(); parts > 0; parts--) {
      const [handle, key, ownerId] = [next(), next(), next()];
      const ledge = next() === 1 ? { top: next(), bottom: next() } : undefined;
      const part: Part = { body, handle, key, owner: nodeOf(ownerId), ownerId, ledge };
      body.parts.push(part);
      simulation.parts.set(handle, part);
    }
    simulation.bodies.set(id, body);
  }
  for (let contacts = next(); contacts > 0; contacts--) {
    const [one, other] = [present(simulation.parts.get(next())), present(simulation.parts.get(next()))];
    const [isNew, isOver, point, normal] = [next() === 1, next() === 1, nextPoint(), nextPoint()];
    simulation.addContact({ one, other, isNew, isOver, point, normal, speed: next(), force: next() });
  }
  for (let joints = next(); joints > 0; joints--) simulation.joints.set(next(), { handle: next(), key: next() });
  return simulation;
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new TypeError('Something is missing.');
  return value;
}

export function saveSimulation(simulation: Simulation): object {
  const bytes = (simulation.bytes ??= simulation.rapier.toBytes());
  const table = tableOf(simulation);
  return { version: currentVersion(), checksum: checksumOf(bytes, table), bytes, table };
}

/** Gives undefined if the world is to be built from the nodes. */
export function restoreSimulation(game: GameContext, saved: unknown): Simulation | undefined {
  if (saved === null) return undefined;
  const { version: savedBy, checksum, bytes, table } = isObject(saved) ? saved : {};
  if (typeof savedBy === 'string' && savedBy !== currentVersion()) return undefined;
  let rapier: RapierWorld | undefined;
  try {
    // Rapier trusts its bytes, and damaged ones may fail only many steps later.
    if (bytes instanceof Uint8Array && table instanceof Float64Array && checksum === checksumOf(bytes, table)) {
      rapier = present(guarded(() => RapierWorld.fromBytes(bytes)));
      return Object.assign(readTable(game, rapier, table), { bytes });
    }
  } catch {
    rapier?.free();
  }
  game.report('The physics in this snapshot is damaged. Its bodies go on from where their nodes are.');
  return undefined;
}
