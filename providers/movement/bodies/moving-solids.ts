/** Lets moving solids carry the bodies that stand on them, and push aside those in their way. */
import { defineState, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import {
  boxAround,
  noteTouch,
  oneWay,
  shapeOf,
  shapesOverlap,
  solidBehavior,
  type Collider,
  type Shape,
} from '../../collision/service.ts';
import { byDepth, separationsOf, type Separation } from '../geometry/separation.ts';
import { GRAZE } from '../geometry/sweep.ts';
import { between, plus, scaled, turned } from '../geometry/vectors.ts';
import { firstHit, NUDGE, slide } from './sliding.ts';
import { isFloor, solidsFor } from './shape-cast.ts';

/** A floor, and where it was when its rider last moved. */
interface Ride extends Point {
  readonly floor: GameNode;
  readonly angle: number;
}

export const riding = defineState('riding', 'scene', () => ({
  rides: new Map<GameNode, Ride>(),
  /** The last height of each one-way platform, so that a rising one can pick up the bodies that it passes. */
  ledgeHeights: new Map<GameNode, number>(),
}));

const MAX_PUSHES = 4;
const UNDERFOOT: Point = { x: 0, y: 0.01 };

function ride(game: GameContext, node: GameNode, floor: GameNode): void {
  riding.of(game).rides.set(node, { floor, x: floor.x + 0, y: floor.y + 0, angle: floor.angle + 0 });
}

/** Looks for a floor under a node that has gravity, and makes it carry the node. Returns whether there is one. */
export function standOnFloor(game: GameContext, node: GameNode): boolean {
  const hit = firstHit(game, node, UNDERFOOT);
  if (!hit || !isFloor(hit.normal)) return false;
  ride(game, node, hit.collider.owner);
  noteTouch(game, node, hit.collider.owner, hit.normal);
  return true;
}

export function leaveFloor(game: GameContext, node: GameNode): void {
  riding.of(game).rides.delete(node);
}

function carry(game: GameContext, node: GameNode): void {
  const was = riding.of(game).rides.get(node);
  if (!was) return;
  const { floor } = was;
  if (!floor.alive) return leaveFloor(game, node);
  if (floor.x === was.x && floor.y === was.y && floor.angle === was.angle) return;
  slide(game, node, between(node, plus(floor, turned(between(was, node), floor.angle - was.angle))));
  ride(game, node, floor);
}

type Push = Separation & { readonly collider: Collider };

/** Lists the ways out of each solid that a shape overlaps. A one-way platform counts only if it just rose into it. */
function pushesOn(game: GameContext, node: GameNode, shape: Shape): Push[][] {
  return solidsFor(game, node, boxAround(shape)).flatMap((collider) => {
    if (!shapesOverlap(shape, collider)) return [];
    const exits = separationsOf(shape, collider).map((exit) => ({ ...exit, collider }));
    if (!collider.oneWay) return [exits];
    const rise = (riding.of(game).ledgeHeights.get(collider.owner) ?? collider.owner.y) - collider.owner.y;
    const lifts = exits.filter(({ normal, depth }) => isFloor(normal) && depth <= rise + GRAZE);
    return lifts.length > 0 ? [lifts] : [];
  });
}

/** Pushes a node out of solids by the shortest way that frees it, or else out of the one that it is deepest in. */
export function pushOut(game: GameContext, node: GameNode): void {
  for (let round = 0; round < MAX_PUSHES; round++) {
    const shape = shapeOf(node);
    const bySolid = pushesOn(game, node, shape);
    if (bySolid.length === 0) return;
    const frees = ({ normal, depth }: Separation) =>
      depth <= Math.max(shape.width, shape.height) &&
      pushesOn(game, node, shapeOf(shape, normal.x * (depth + GRAZE), normal.y * (depth + GRAZE))).length === 0;
    const shortest = bySolid.flatMap((pushes) => pushes.slice(0, 1));
    const push = bySolid.flat().toSorted(byDepth).find(frees) ?? shortest.toSorted(byDepth).at(-1);
    if (!push) return;
    slide(game, node, scaled(push.normal, push.depth));
    if (shapesOverlap(node, push.collider)) slide(game, node, scaled(push.normal, NUDGE));
    noteTouch(game, node, push.collider.owner, push.normal);
  }
}

/** Carries and pushes bodies according to how the solids have moved since the last call. */
export function settle(game: GameContext, bodies: readonly GameNode[]): void {
  for (const node of bodies) {
    carry(game, node);
    pushOut(game, node);
  }
  const { rides, ledgeHeights } = riding.of(game);
  for (const rider of rides.keys()) if (!rider.alive) rides.delete(rider);
  if (ledgeHeights.size > 0) ledgeHeights.clear();
  if (bodies.length === 0) return;
  for (const solid of game.world.withBehavior(solidBehavior.id).nodes())
    if (oneWay.get(solid)) ledgeHeights.set(solid, solid.y + 0);
}
