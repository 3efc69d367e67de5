/** Contacts without an overlap: a move that a solid blocked, and resting on one afterwards. */
import { defineState, type GameContext, type GameNode, type NodeSet, type Point } from '../../engine/index.ts';
import { isInTheWay, collidersOf } from './colliders.ts';
import { hitboxOf } from './hitbox.ts';
import { boxAround, shapeOf, shapesOverlap } from './shapes.ts';
import { rigidBodiesOf } from './rigid-bodies.ts';

/** A contact with a solid that involves no overlap. Its x and y are the unit normal that points out of the solid. */
export interface Touch extends Point {
  readonly solid: GameNode;
  /** Whether it began after contacts were last collected. */
  isNew: boolean;
  /** How fast the two came together when it began, in pixels a second. Old snapshots lack it. */
  readonly speed?: number;
  /** Whether the mover flew on through the other node, which need not be a solid. */
  isPassing?: boolean;
}

/** The widest gap, in pixels, at which a node still rests on a solid. */
const RESTING_GAP = 0.01;
/** Two normals belong to the same touch if the cosine of their angle is above this. */
const ALIKE = 0.99;
const NO_TOUCHES: readonly Touch[] = [];

export const touches = defineState('touches', 'scene', () => ({ byMover: new Map<GameNode, Touch[]>() }));

export function touchesOf(game: GameContext, mover: GameNode): readonly Touch[] {
  return touches.of(game).byMover.get(mover) ?? NO_TOUCHES;
}

/** A node's touches, and its contacts as a rigid body. */
export function allTouchesOf(game: GameContext, node: GameNode): readonly Touch[] {
  const bodies = rigidBodiesOf(game);
  return bodies ? [...touchesOf(game, node), ...bodies.touchesOf(game, node)] : touchesOf(game, node);
}

export function noteTouch(game: GameContext, mover: GameNode, solid: GameNode, { x, y }: Point, speed = 0): void {
  rigidBodiesOf(game)?.noteHit(game, mover, solid, { x, y }, speed);
  const { byMover } = touches.of(game);
  const all = byMover.get(mover) ?? [];
  if (all.length === 0) byMover.set(mover, all);
  let [kept, firstSpeed] = [0, speed];
  for (const old of all) {
    if (old.solid !== solid || old.x * x + old.y * y < ALIKE) all[kept++] = old;
    else firstSpeed = old.speed ?? speed;
  }
  all[kept++] = { solid, x: x + 0, y: y + 0, isNew: true, speed: firstSpeed + 0 };
  while (all.length > kept) all.pop();
}

/** Does what `noteTouch` would if this is the mover's only touch already, as a floor usually is. Says whether it was. */
export function renewTouch(game: GameContext, mover: GameNode, solid: GameNode, { x, y }: Point): boolean {
  const all = touchesOf(game, mover);
  const touch = all.length === 1 ? all[0] : undefined;
  if (touch?.solid !== solid || touch.x !== x || touch.y !== y) return false;
  if (touch.isPassing || touch.speed === undefined || rigidBodiesOf(game)) return false;
  touch.isNew = true;
  return true;
}

/** Notes that a mover flew through a node between two ticks. Such contacts begin in the order in which they are noted. */
export function notePassing(game: GameContext, mover: GameNode, other: GameNode, normal: Point, speed: number): void {
  noteTouch(game, mover, other, normal, speed);
  const touch = touchesOf(game, mover).at(-1);
  if (touch) touch.isPassing = true;
}

/** How many others a mover met before this node, on a flight through some. It is 0 for any other pair. */
export function placeOnWay(game: GameContext, mover: GameNode, other: GameNode): number {
  const all = touchesOf(game, mover);
  return all.some(({ isPassing }) => isPassing)
    ? Math.max(
        0,
        all.findIndex(({ solid }) => solid === other),
      )
    : 0;
}

function isResting(game: GameContext, mover: GameNode, { solid, x, y }: Touch): boolean {
  if (!isInTheWay(solid)) return false;
  return hitboxOf(mover).some((part) => {
    const nearer = shapeOf(part, -x * RESTING_GAP, -y * RESTING_GAP);
    const farther = shapeOf(part, x * RESTING_GAP, y * RESTING_GAP);
    return collidersOf(game, solid, boxAround(nearer)).some(
      (collider) => shapesOverlap(nearer, collider) && !shapesOverlap(farther, collider),
    );
  });
}

/** Keeps the touches that are new, and those whose nodes still lie against each other. */
export function reviewTouches(game: GameContext): void {
  const { byMover } = touches.of(game);
  for (const [mover, all] of byMover) {
    let kept = 0;
    for (const touch of all) {
      if (!mover.alive || !touch.solid.alive || !(touch.isNew || isResting(game, mover, touch))) continue;
      touch.isNew = false;
      all[kept++] = touch;
    }
    if (kept === 0) byMover.delete(mover);
    else while (all.length > kept) all.pop();
  }
}

/** Lists the touching pairs between two sets, whichever node of a pair moved. */
export function touchingPairs(game: GameContext, firsts: NodeSet, seconds: NodeSet): [GameNode, GameNode][] {
  const pairs: [GameNode, GameNode][] = [];
  for (const [mover, all] of touches.of(game).byMover) {
    for (const { solid } of all) {
      if (mover.is(firsts.name) && solid.is(seconds.name)) pairs.push([mover, solid]);
      if (solid.is(firsts.name) && mover.is(seconds.name)) pairs.push([solid, mover]);
    }
  }
  return pairs;
}
