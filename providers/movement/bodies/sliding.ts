import type { GameContext, GameNode, Point } from '../../../engine/index.ts';
import { boxAround, noteTouch, renewTouch } from '../../collision/service.ts';
import { between, deflected, dot, lengthOf, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { withMover, type Mover } from './mover.ts';
import { MIN_FLOOR, type Hit } from './shape-cast.ts';
import { velocityOf } from './velocity.ts';

const MAX_DEFLECTIONS = 6;
/** A stopped node's position is rounded to a multiple of this, so that it is 100 and not 99.99999999999999. */
const POSITION_STEP = 2 ** -24;
/** A distance just large enough to undo an overlap caused by rounding. */
export const NUDGE = POSITION_STEP * 2;
/** A lip up to this high stops nothing that moves along a surface. */
export const LIP = 0.9995;
export const UP: Point = { x: 0, y: -1 };

function toGrain(coordinate: number): number {
  return Math.round(coordinate / POSITION_STEP) * POSITION_STEP + 0;
}

export function noteHit({ game, node, velocity }: Mover, { collider: { owner }, normal }: Hit): void {
  if (renewTouch(game, node, owner, normal)) return;
  noteTouch(game, node, owner, normal, Math.max(0, dot(velocityOf(game, owner), normal) - dot(velocity, normal)));
}

/** Moves a node as far as a hit lets it. */
function advance(mover: Mover, motion: Point, { time, normal, collider }: Hit): void {
  const { node } = mover;
  mover.moveTo(toGrain(node.x + motion.x * time), toGrain(node.y + motion.y * time));
  if (!mover.isRound && mover.isIn(collider)) mover.moveBy(normal, NUDGE);
}

/** Moves a node as far as a hit lets it, and makes that a contact. */
export function stopAt(mover: Mover, motion: Point, hit: Hit): void {
  advance(mover, motion, hit);
  noteHit(mover, hit);
}

/** Lifts a node over a low obstacle and sets it down on it. Returns the share of the motion made, or 0 if it cannot. */
function stepOver(mover: Mover, motion: Point, up: Point, height: number, hit: Hit): number {
  if (hit.breadth > height && dot(hit.normal, up) === 0) return 0;
  const { x, y } = mover.node;
  const feet = mover.bottom;
  const rise = height * (mover.cast(scaled(up, height))?.time ?? 1);
  mover.moveBy(up, rise);
  const ahead = mover.cast(motion);
  const share = ahead?.time ?? 1;
  if (share * lengthOf(motion) > 1e-3) {
    if (ahead) advance(mover, motion, ahead);
    else mover.moveBy(motion);
    const drop = scaled(up, -rise);
    const below = mover.cast(drop);
    // A round node comes down on a step's corner, which is steep at first. A steep slope is no step.
    if (!below || dot(below.normal, up) >= MIN_FLOOR || (up === UP && boxAround(below.collider).top >= feet - height)) {
      if (below) stopAt(mover, drop, below);
      else mover.moveBy(drop);
      return share;
    }
  }
  mover.moveTo(x, y);
  return 0;
}

/** A surface that a slide met. */
export interface Contact {
  readonly normal: Point;
  /** The share of the motion into it by which it gave way, as a pushed crate does. */
  readonly give: number;
}

export interface Sliding {
  /** Decides how a move continues after a hit, given the remaining motion. By default it slides along the surface. */
  readonly respond?: (rest: Point, normal: Point) => Point;
  /** It walks, and gets onto steps up to this high. */
  readonly step?: number;
  /** Tries to push what was hit out of the way of the remaining motion. Returns the share by which that gave way. */
  readonly push?: ((mover: Mover, hit: Hit, rest: Point) => number) | undefined;
  /** Whether it stops at, or bounces off, even the lowest lip. */
  readonly catchesOnLips?: boolean;
  /** Is told of each straight part of the way before it is made. It returns false to end the move. */
  readonly travels?: ((motion: Point) => boolean) | undefined;
}

const NO_CONTACTS: readonly Contact[] = [];

/** Moves a node, sliding along any solids that it hits. */
export function slide(mover: Mover, motion: Point, how: Sliding = {}): readonly Contact[] {
  const { respond = deflected, step = 0, push, travels } = how;
  let contacts = NO_CONTACTS;
  let gives: Map<GameNode, number> | undefined;
  let rest = motion;
  for (let round = 0; (rest.x !== 0 || rest.y !== 0) && round < MAX_DEFLECTIONS + (gives?.size ?? 0); round++) {
    const hit = mover.cast(rest, step);
    if (travels && !travels(scaled(rest, hit?.time ?? 1))) break;
    if (!hit) {
      mover.moveBy(rest);
      break;
    }
    const { normal, collider } = hit;
    advance(mover, rest, hit);
    rest = scaled(rest, 1 - hit.time);

    const up = step > 0 ? UP : how.catchesOnLips ? undefined : contacts.at(-1)?.normal;
    if (up && Math.abs(dot(normal, up)) < MIN_FLOOR && (step > 0 || collider.shape !== 'circle')) {
      const along = plus(rest, up, -dot(rest, up));
      const share = stepOver(mover, along, up, step || LIP, hit);
      if (share > 0) {
        rest = scaled(along, 1 - share);
        continue;
      }
    }
    noteHit(mover, hit);
    const earlierGive = gives?.get(collider.owner);
    const share = earlierGive ?? push?.(mover, hit, rest) ?? 0;
    // Positions are rounded, so what gave way wholly may fall a hair short.
    const give = share > 0.999 ? 1 : share;
    contacts = contacts === NO_CONTACTS ? [{ normal, give }] : [...contacts, { normal, give }];
    if (give > 0 && earlierGive === undefined) {
      (gives ??= new Map()).set(collider.owner, give);
      mover.lookAgain();
      continue;
    }
    rest = (give === 1 ? deflected : respond)(rest, normal);
    // In a corner, sliding along the second wall would lead back out, and the node would tremble.
    if (respond === deflected && dot(rest, motion) <= 0) rest = ZERO;
  }
  return contacts;
}

/** What is left of a velocity after a contact. Against what gave way, it keeps the speed at which that went. */
export function afterContact(velocity: Point, { normal, give }: Contact): Point {
  return plus(velocity, between(velocity, deflected(velocity, normal)), 1 - give);
}

/** Slides any node by a motion that takes one tick. */
export function slideNode(game: GameContext, node: GameNode, motion: Point, how?: Sliding): void {
  withMover(game, node, (mover) => {
    if (game.clock.dt > 0) mover.velocity = scaled(motion, 1 / game.clock.dt);
    slide(mover, motion, how);
  });
}
