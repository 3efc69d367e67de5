/**
 * A movement behavior moves its node by rules of its own, and finds bodies in its way as it finds solids. For bodies to
 * feel it in turn, each character has a stand-in in Rapier. That is put in the character's place before every step, with
 * the speed that the character wanted, so it pushes and weighs down bodies only as hard as its mass allows.
 */
import type { GameContext, GameNode, Point } from '../../engine/index.ts';
import { charactersOf, gravityOf, setVelocity, velocityOf } from '../movement/service.ts';
import { wake } from './bodies.ts';
import { limited } from './geometry.ts';
import { MOST_SPEED } from './limits.ts';
import { hasMoved, place } from './motion.ts';
import { bodyNodeOf } from './shapes.ts';
import type { Body, Simulation } from './simulation.ts';

/** The cosine of the steepest slope that is a floor to a platformer: 50°. */
const LEAST_FLOOR = 0.64;

/** Hears from the movement provider that a body has stopped a character, which came at it at this speed. */
export function notePush({ bodies }: Simulation, node: GameNode, piece: GameNode, normal: Point, speed: number): void {
  const [character, body] = [bodies.get(node.id), bodies.get(bodyNodeOf(piece)?.id ?? 0)];
  if (character?.role !== 'character' || body?.role !== 'dynamic') return;
  const way = { x: -normal.x, y: -normal.y };
  const ownSpeed = piece === body.node ? body.velocityX * way.x + body.velocityY * way.y : 0;
  character.pushes.push({ body, way, speed: speed + ownSpeed });
}

/** Only what happens in the tick itself counts, since snapshots hold no pushes. */
export function forgetPushes(game: GameContext, { bodies }: Simulation): void {
  for (const { id } of charactersOf(game)) bodies.get(id)?.pushes.splice(0);
}

const pushesOf = ({ bodies }: Simulation, { pushes }: Body) =>
  pushes.filter(({ body }) => bodies.get(body.id) === body);

function withSpeedAlong(velocity: Point, way: Point, speed: number): Point {
  const lack = Math.max(0, speed - velocity.x * way.x - velocity.y * way.y);
  return { x: velocity.x + way.x * lack, y: velocity.y + way.y * lack };
}

export function sendCharacter(game: GameContext, simulation: Simulation, character: Body): void {
  const { rapier } = simulation;
  const { node, handle } = character;
  const falls = gravityOf(node) > 0;
  let velocity = velocityOf(game, node);
  for (const { body, way, speed } of pushesOf(simulation, character)) {
    if (!falls || way.y < LEAST_FLOOR) {
      velocity = withSpeedAlong(velocity, falls && way.y > -LEAST_FLOOR ? { x: Math.sign(way.x), y: 0 } : way, speed);
      continue;
    }
    // It rises and sinks with its floor, or it would brake that.
    rapier.bodies.rbVelocityAtPoint(body.handle, rapier.vector(node.x, node.y), rapier.out);
    const isLanding = ![...character.contacts].some(({ one, other }) => one.body === body || other.body === body);
    velocity = { x: velocity.x, y: isLanding ? Math.max(speed, rapier.point.y) : rapier.point.y };
  }
  const [x, y] = [limited(velocity.x, MOST_SPEED), limited(velocity.y, MOST_SPEED)];
  if (hasMoved(character) || x !== 0) wake(simulation, character);
  [character.velocityX, character.velocityY] = [x, y];
  if (rapier.bodies.rbIsSleeping(handle)) return;
  place(simulation, character, false);
  rapier.bodies.rbSetLinvel(handle, rapier.vector(x, y), false);
  simulation.needsStep = true;
}

/** A character that a body has stopped keeps the speed at which that body gives way, so that it pushes smoothly. */
export function receiveCharacter(game: GameContext, simulation: Simulation, character: Body): void {
  const { rapier } = simulation;
  const { node, handle } = character;
  const falls = gravityOf(node) > 0;
  character.isAsleep = rapier.bodies.rbIsSleeping(handle);
  for (const push of pushesOf(simulation, character)) {
    if (falls && Math.abs(push.way.y) >= LEAST_FLOOR) continue;
    const way = falls ? { x: Math.sign(push.way.x), y: 0 } : push.way;
    rapier.bodies.rbLinvel(handle, rapier.out);
    const kept = Math.min(push.speed, rapier.point.x * way.x + rapier.point.y * way.y);
    if (kept > 0) setVelocity(game, node, withSpeedAlong(velocityOf(game, node), way, kept));
  }
}
