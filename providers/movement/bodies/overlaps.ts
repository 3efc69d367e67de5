/** Frees a body from solids that it has been put in, or has turned or grown into. */
import type { GameContext, GameNode, Point } from '../../../engine/index.ts';
import {
  hasOtherShape,
  shapeOf,
  shapesOverlap,
  solidsIn,
  type Collider,
  rigidBodiesOf,
} from '../../collision/service.ts';
import { byDepth, separationsOf, type Separation } from '../geometry/separation.ts';
import { GRAZE } from '../geometry/sweep.ts';
import { between, plus, scaled } from '../geometry/vectors.ts';
import type { Mover } from './mover.ts';
import { areRelated, shapeCast } from './shape-cast.ts';
import { noteHit, NUDGE, slide } from './sliding.ts';

const MAX_PUSHES = 4;

type Exit = Separation & { readonly collider: Collider };

/** Lists the ways out of each solid that a node overlaps. */
function exitsOf(mover: Mover): Exit[][] {
  const exits: Exit[][] = [];
  // Rounding may hide an overlap that `overlaps` would see, or show one that it would not, so that test decides.
  mover.overlaps(-NUDGE, (part, obstacle, collider) => {
    if (shapesOverlap(mover.node, collider)) {
      const ways = separationsOf(part, obstacle);
      // A rigid body sinks in a little and comes out by itself, so it is no reason to leave by another side.
      if (rigidBodiesOf(mover.game)?.blocks(collider.owner)) ways.splice(1);
      if ((ways[0]?.depth ?? 0) > -NUDGE) exits.push(ways.map((way) => ({ ...way, collider })));
    }
    return false;
  });
  return exits;
}

function frees(mover: Mover, { normal, depth }: Separation): boolean {
  if (depth > Math.max(mover.right - mover.left, mover.bottom - mover.top)) return false;
  const { x, y } = scaled(normal, depth + GRAZE);
  mover.shift(x, y);
  const isFree = !mover.overlaps(GRAZE);
  mover.shift(-x, -y);
  return isFree && (mover.cast(scaled(normal, depth))?.time ?? 1) > 1 - GRAZE;
}

/**
 * Pushes a node out of solids by the shortest way that frees it and leads through none, or else as far as it can out of
 * the one that it is deepest in.
 */
export function pushOut(mover: Mover): void {
  for (let round = 0; round < MAX_PUSHES && mover.mayOverlap(); round++) {
    const bySolid = exitsOf(mover);
    if (bySolid.length === 0) return;
    const shortest = bySolid.flatMap((exits) => exits.slice(0, 1)).sort(byDepth);
    const deepest = shortest.at(-1);
    // An overlap that comes from rounding must not pop a crate out of a tight row.
    const ways = deepest && deepest.depth > GRAZE * 2 ? bySolid.flat().sort(byDepth) : [];
    const exit = ways.find((each) => frees(mover, each)) ?? deepest;
    if (!exit) return;
    const { node } = mover;
    const { x, y } = node;
    slide(mover, scaled(exit.normal, Math.max(0, exit.depth)));
    if (shapesOverlap(node, exit.collider)) slide(mover, scaled(exit.normal, NUDGE));
    noteHit(mover, { time: 0, breadth: 0, ...exit });
    if (node.x === x && node.y === y) return;
  }
}

export function centerOf(node: GameNode): Point {
  const { x, y } = hasOtherShape(node) ? shapeOf(node) : node;
  return { x, y };
}

/** A hitbox that swings about a pivot, or flips, could land beyond a thin wall. This moves the node so that it does not. */
export function keepOnSide(game: GameContext, node: GameNode, oldCenter: Point): void {
  const way = between(oldCenter, centerOf(node));
  const dot = { ...oldCenter, width: 0, height: 0, angle: 0, shape: 'box' };
  const hit = shapeCast(
    dot,
    way,
    (area) => solidsIn(game, area).filter(({ owner, oneWay }) => !oneWay && !areRelated(owner, node)),
    -1e-9,
  );
  if (!hit) return;
  const { x, y } = plus(plus(node, way, hit.time - 1), hit.normal, 0.01);
  node.moveTo(x, y);
}

/** Turns or flips a body, and pushes it out of what that puts it in. */
export function reshape(mover: Mover, change: () => void): void {
  const center = centerOf(mover.node);
  change();
  keepOnSide(mover.game, mover.node, center);
  mover.readShape();
  pushOut(mover);
}
