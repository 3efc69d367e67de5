import { hypot, type Point } from '../../../engine/index.ts';
import { boxesOverlap, type Convex } from './convex.ts';

/** A direction and a distance by which one shape can move to stop overlapping another. */
export interface Separation {
  readonly normal: Point;
  readonly depth: number;
}

/** In a tie the way up wins, and then the way left. */
export function byDepth(first: Separation, second: Separation): number {
  return first.depth - second.depth || first.normal.y - second.normal.y || first.normal.x - second.normal.x;
}

const axisXs: number[] = [];
const axisYs: number[] = [];

/** Writes the directions along which a mover may be apart from an obstacle, and says how many there are. */
function listAxes(mover: Convex, obstacle: Convex): number {
  let count = 0;
  for (let side = 0; side < obstacle.sides; side++) {
    axisXs[count] = obstacle.normalXs[side] ?? 0;
    axisYs[count++] = obstacle.normalYs[side] ?? 0;
  }
  if (mover.isBox && obstacle.isBox) return count;
  for (let side = 0; side < mover.sides; side++) {
    axisXs[count] = 0 - (mover.normalXs[side] ?? 0);
    axisYs[count++] = 0 - (mover.normalYs[side] ?? 0);
  }
  if (mover.radius + obstacle.radius === 0 && count > 0) return count;

  // Round shapes can also be apart along the line between their nearest corners.
  let least = Infinity;
  for (let own = 0; own < mover.corners; own++) {
    for (let other = 0; other < obstacle.corners; other++) {
      const across = (mover.xs[own] ?? 0) - (obstacle.xs[other] ?? 0);
      const down = (mover.ys[own] ?? 0) - (obstacle.ys[other] ?? 0);
      const distance = hypot(across, down);
      if (distance >= least) continue;
      least = distance;
      axisXs[count] = distance > 0 ? across / distance : 0;
      axisYs[count] = distance > 0 ? down / distance : -1;
    }
  }
  return count + 1;
}

function depthAlong(axis: number, mover: Convex, obstacle: Convex): number {
  const [x, y] = [axisXs[axis] ?? 0, axisYs[axis] ?? 0];
  return obstacle.reach(x, y) + mover.reach(-x, -y);
}

/** How deep two shapes are in each other. It is 0 or less if they only touch or are apart. */
export function penetration(mover: Convex, obstacle: Convex): number {
  if (!boxesOverlap(mover, obstacle)) return 0;
  if (mover.isBox && obstacle.isBox) {
    const across = Math.min(obstacle.right - mover.left, mover.right - obstacle.left);
    return Math.min(across, obstacle.bottom - mover.top, mover.bottom - obstacle.top);
  }
  let least = Infinity;
  for (let axis = listAxes(mover, obstacle) - 1; axis >= 0 && least > 0; axis--)
    least = Math.min(least, depthAlong(axis, mover, obstacle));
  return least;
}

/** Lists the ways to separate two shapes, shortest first. If they are apart, the first has a negative depth. */
export function separationsOf(mover: Convex, obstacle: Convex): Separation[] {
  return Array.from({ length: listAxes(mover, obstacle) }, (_, axis) => ({
    normal: { x: axisXs[axis] ?? 0, y: axisYs[axis] ?? 0 },
    depth: depthAlong(axis, mover, obstacle),
  })).sort(byDepth);
}

/** The shortest way out by a side that the mover's centre is still outside of. There is none once the centre is within. */
export function wayBack(mover: Convex, obstacle: Convex): Separation | undefined {
  const ways = separationsOf(mover, obstacle);
  const distance = hypot(mover.x - obstacle.x, mover.y - obstacle.y);
  if (obstacle.radius > 0 && distance > 0) {
    const normal = { x: (mover.x - obstacle.x) / distance, y: (mover.y - obstacle.y) / distance };
    ways.push({ normal, depth: obstacle.reach(normal.x, normal.y) + mover.reach(-normal.x, -normal.y) });
  }
  return ways.find(({ normal: { x, y } }) => mover.x * x + mover.y * y > obstacle.reach(x, y));
}
