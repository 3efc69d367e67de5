import type { GameContext, GameNode, Point } from '../../../engine/index.ts';
import { noteTouch, shapeOf, shapesOverlap, type Shape } from '../../collision/service.ts';
import { deflected, dot, plus, scaled, ZERO } from '../geometry/vectors.ts';
import { shapeCast, solidsFor, type Hit } from './shape-cast.ts';

const MAX_DEFLECTIONS = 6;
/** A stopped node's position is rounded to a multiple of this, so that it is 100 and not 99.99999999999999. */
const POSITION_STEP = 2 ** -24;
/** A distance just large enough to undo an overlap caused by rounding. */
export const NUDGE = POSITION_STEP * 2;

function toGrain(coordinate: number): number {
  return Math.round(coordinate / POSITION_STEP) * POSITION_STEP + 0;
}

export function firstHit(game: GameContext, node: GameNode, motion: Point, shape = shapeOf(node)): Hit | undefined {
  return shape.shape === 'none' ? undefined : shapeCast(shape, motion, (area) => solidsFor(game, node, area));
}

/** Moves a node as far as a hit lets it, and makes that a contact. */
export function stopAt(game: GameContext, node: GameNode, motion: Point, hit: Hit, shape: Shape = shapeOf(node)): void {
  const reached = plus(node, motion, hit.time);
  const stop = { x: toGrain(reached.x), y: toGrain(reached.y) };
  const { x, y } = shapesOverlap({ ...shape, ...stop }, hit.collider) ? plus(stop, hit.normal, NUDGE) : stop;
  node.moveTo(x, y);
  noteTouch(game, node, hit.collider.owner, hit.normal);
}

/** Decides how a move continues after a hit, given the remaining motion and the surface's normal. */
export type CollisionResponse = (rest: Point, normal: Point) => Point;

/** Moves a node, sliding along any solids that it hits. Returns the normals of those hits. */
export function slide(
  game: GameContext,
  node: GameNode,
  motion: Point,
  respond: CollisionResponse = deflected,
  outline: unknown = node.shape,
): Point[] {
  const normals: Point[] = [];
  let rest = motion;
  while ((rest.x !== 0 || rest.y !== 0) && normals.length < MAX_DEFLECTIONS) {
    const { x, y, width, height, angle } = node;
    const shape = { x, y, width, height, angle, shape: outline };
    const hit = firstHit(game, node, rest, shape);
    if (!hit) {
      node.moveTo(x + rest.x, y + rest.y);
      break;
    }
    stopAt(game, node, rest, hit, shape);
    normals.push(hit.normal);
    rest = respond(scaled(rest, 1 - hit.time), hit.normal);
    // In a corner, sliding along the second wall would lead back out, and the node would tremble.
    if (respond === deflected && dot(rest, motion) <= 0) rest = ZERO;
  }
  return normals;
}
