/** What each body stands on, and so goes along with. */
import { defineState, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { between, plus, turned, ZERO } from '../geometry/vectors.ts';
import type { Mover } from './mover.ts';
import { isFloor } from './shape-cast.ts';
import { noteHit, slide } from './sliding.ts';

/** A floor, and where it was when its rider last moved. */
interface Ride {
  floor: GameNode;
  x: number;
  y: number;
  angle: number;
  /** How far the floor has taken the rider since that last moved by itself. */
  carriedX?: number;
  carriedY?: number;
}

export const riding = defineState('riding', 'scene', () => ({ rides: new Map<GameNode, Ride>() }));

const UNDERFOOT: Point = { x: 0, y: 0.01 };

export function floorOf(game: GameContext, node: GameNode): GameNode | undefined {
  const floor = riding.of(game).rides.get(node)?.floor;
  return floor?.alive ? floor : undefined;
}

/** Makes a node go along with another from now on. `carried` is how far that has taken it in this tick. */
export function ride(game: GameContext, node: GameNode, floor: GameNode, carried = ZERO): void {
  const { rides } = riding.of(game);
  let known = rides.get(node);
  if (!known) rides.set(node, (known = { floor, x: 0, y: 0, angle: 0 }));
  known.floor = floor;
  known.x = floor.x;
  known.y = floor.y;
  known.angle = floor.angle;
  known.carriedX = carried.x;
  known.carriedY = carried.y;
}

export function carriedBy(game: GameContext, node: GameNode): Point {
  const known = riding.of(game).rides.get(node);
  return known ? { x: known.carriedX ?? 0, y: known.carriedY ?? 0 } : ZERO;
}

export function leaveFloor(game: GameContext, node: GameNode): void {
  riding.of(game).rides.delete(node);
}

/** Looks for a floor under a node that has gravity, and makes it carry the node. Returns whether there is one. */
export function standOnFloor(mover: Mover): boolean {
  const hit = mover.cast(UNDERFOOT);
  if (!hit || !isFloor(hit.normal)) {
    leaveFloor(mover.game, mover.node);
    return false;
  }
  ride(mover.game, mover.node, hit.collider.owner);
  noteHit(mover, hit);
  return true;
}

/** How far a rider at a place has yet to go to keep up with its floor. Undefined if that has not moved. */
export function lagOf(game: GameContext, node: GameNode, place: Point = node): Point | undefined {
  const was = riding.of(game).rides.get(node);
  if (!was?.floor.alive) return undefined;
  const { floor } = was;
  if (floor.x === was.x && floor.y === was.y && floor.angle === was.angle) return undefined;
  if (floor.angle === was.angle) return between(was, floor);
  return between(place, plus(floor, turned(between(was, place), floor.angle - was.angle)));
}

/** Notes that a rider has been taken along, so that it lags no more. */
export function caughtUp(game: GameContext, node: GameNode, lag: Point): void {
  const floor = floorOf(game, node);
  if (floor) ride(game, node, floor, plus(carriedBy(game, node), lag));
}

/** Notes that a rider has been lifted ahead of its floor, which is about to follow. */
export function liftedAhead(game: GameContext, node: GameNode, down: number): void {
  const was = riding.of(game).rides.get(node);
  if (was) was.y += down;
}

/** Sets a rider back on its floor after one of them has tilted or changed size, if that is within these distances. */
export function keepSeated(mover: Mover, floor: GameNode, above: number, below: number): void {
  const length = above + below + UNDERFOOT.y;
  mover.ignores = ({ owner }) => owner !== floor;
  mover.shift(0, -above);
  const hit = mover.cast({ x: 0, y: length });
  mover.shift(0, above);
  mover.ignores = ({ owner, oneWay }) => oneWay && owner === floor;
  if (hit && isFloor(hit.normal)) slide(mover, { x: 0, y: hit.time * length - above }, { respond: () => ZERO });
  mover.ignores = undefined;
}
