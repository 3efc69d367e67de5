/** When and where a moving convex shape first meets another. It is worked out exactly, so no speed is too high. */
import { hypot, type Point } from '../../../engine/index.ts';
import type { Convex } from './convex.ts';
import { penetration } from './separation.ts';

/** Shapes may be this many pixels into each other and still only touch, so that nothing catches on a seam in a floor. */
export const GRAZE = 1e-4;
/** A motion that leads into a side by less than this share of its length runs along it, and differs only by rounding. */
const PARALLEL = 1e-9;

export interface Impact {
  /** The fraction of the motion that is completed before the impact, from 0 to 1. */
  readonly time: number;
  /** The unit normal, which points out of the obstacle. */
  readonly normal: Point;
  /** How far the two shapes reach past each other along the surface. It is 0 if only their corners meet. */
  readonly breadth: number;
}

function comesFirst(time: number, breadth: number, other: Impact | undefined, tie = 1e-9): boolean {
  if (!other) return true;
  return Math.abs(time - other.time) < tie ? breadth > other.breadth : time < other.time;
}

/** Orders impacts by time. In a tie the longer contact wins, so a floor beats the corner of its next tile. */
export function isSooner({ time, breadth }: Impact, other: Impact | undefined, tie?: number): boolean {
  return comesFirst(time, breadth, other, tie);
}

const SIDES = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, top: { x: 0, y: -1 }, bottom: { x: 0, y: 1 } } as const;

/** Two boxes that are not turned, which most impacts are between. An upright side wins a tie at a corner. */
function sweepBoxes(mover: Convex, { x, y }: Point, obstacle: Convex, graze: number): Impact | undefined {
  const speedX = Math.abs(x);
  const speedY = Math.abs(y);
  const parallel = PARALLEL * (speedX + speedY);
  const aheadX = x > 0 ? obstacle.left - mover.right : mover.left - obstacle.right;
  const behindX = x > 0 ? mover.left - obstacle.right : obstacle.left - mover.right;
  const aheadY = y > 0 ? obstacle.top - mover.bottom : mover.top - obstacle.bottom;
  const behindY = y > 0 ? mover.top - obstacle.bottom : obstacle.top - mover.bottom;
  const movesX = speedX > parallel;
  const movesY = speedY > parallel;
  if (!movesX && (aheadX >= -graze || behindX >= -graze)) return undefined;
  if (!movesY && (aheadY >= -graze || behindY >= -graze)) return undefined;
  const enterX = movesX ? (aheadX + graze) / speedX : -Infinity;
  const enterY = movesY ? (aheadY + graze) / speedY : -Infinity;
  const exit = Math.min(
    movesX ? (behindX + graze) / -speedX : Infinity,
    movesY ? (behindY + graze) / -speedY : Infinity,
  );
  const enter = Math.max(enterX, enterY);
  const time = Math.max(0, enterY > enterX ? aheadY / speedY : aheadX / speedX);
  if (enter < 0 || enter >= exit || time > 1) return undefined;
  if (enterY > enterX) {
    const breadth = Math.min(mover.right + x * time - obstacle.left, obstacle.right - (mover.left + x * time));
    return { time, normal: y > 0 ? SIDES.top : SIDES.bottom, breadth };
  }
  const breadth = Math.min(mover.bottom + y * time - obstacle.top, obstacle.bottom - (mover.top + y * time));
  return { time, normal: x > 0 ? SIDES.left : SIDES.right, breadth };
}

/** The separating axis test in time: two polygons overlap once they do along the normal of every side. */
function sweepPolygons(mover: Convex, motion: Point, obstacle: Convex, graze: number): Impact | undefined {
  const parallel = PARALLEL * (Math.abs(motion.x) + Math.abs(motion.y));
  const { sides } = obstacle;
  let enter = -Infinity;
  let exit = Infinity;
  let time = 0;
  let normalX = 0;
  let normalY = 0;
  for (let at = 0; at < sides + mover.sides; at++) {
    const x = at < sides ? (obstacle.normalXs[at] ?? 0) : 0 - (mover.normalXs[at - sides] ?? 0);
    const y = at < sides ? (obstacle.normalYs[at] ?? 0) : 0 - (mover.normalYs[at - sides] ?? 0);
    const gap = -mover.reach(-x, -y) - obstacle.reach(x, y);
    const closing = -(motion.x * x + motion.y * y);
    if (Math.abs(closing) <= parallel) {
      if (gap >= -graze) return undefined;
    } else if (closing < 0) {
      exit = Math.min(exit, (gap + graze) / closing);
    } else if ((gap + graze) / closing > enter) {
      enter = (gap + graze) / closing;
      time = Math.max(0, gap / closing);
      normalX = x;
      normalY = y;
    }
  }
  if (enter < 0 || enter >= exit || time > 1) return undefined;
  const along = (motion.y * normalX - motion.x * normalY) * time;
  const breadth = Math.min(
    mover.reachOfFace(-normalX, -normalY, -1) + along + obstacle.reachOfFace(normalX, normalY, -1),
    mover.reachOfFace(-normalX, -normalY, 1) - along + obstacle.reachOfFace(normalX, normalY, 1),
  );
  return { time, normal: { x: normalX, y: normalY }, breadth };
}

/** Meets the corners of one shape with the sides of the other. `sign` is -1 if it is the sides that move. */
function sweepCorners(
  pointed: Convex,
  motion: Point,
  sided: Convex,
  sign: number,
  graze: number,
  soonest: Impact | undefined,
): Impact | undefined {
  const radius = pointed.radius + sided.radius;
  const across = motion.x * sign;
  const down = motion.y * sign;
  let first = soonest;
  for (let side = 0; side < sided.sides; side++) {
    const x = sided.normalXs[side] ?? 0;
    const y = sided.normalYs[side] ?? 0;
    const closing = -(across * x + down * y);
    if (closing <= PARALLEL * (Math.abs(across) + Math.abs(down))) continue;
    const next = (side + 1) % sided.corners;
    const startX = sided.xs[side] ?? 0;
    const startY = sided.ys[side] ?? 0;
    const length = ((sided.ys[next] ?? 0) - startY) * x - ((sided.xs[next] ?? 0) - startX) * y;
    for (let corner = 0; corner < pointed.corners; corner++) {
      const offsetX = (pointed.xs[corner] ?? 0) - startX;
      const offsetY = (pointed.ys[corner] ?? 0) - startY;
      const gap = offsetX * x + offsetY * y - radius;
      const time = Math.max(0, gap / closing);
      if (gap < -graze || time > 1) continue;
      const along = (offsetY + down * time) * x - (offsetX + across * time) * y;
      const breadth = Math.min(along, length - along) + radius;
      if (along >= 0 && along <= length && comesFirst(time, breadth, first))
        first = { time, normal: { x: x * sign + 0, y: y * sign + 0 }, breadth };
    }
  }
  return first;
}

/** Finds when a moving point, which starts at `x`, `y`, enters a circle about the origin. */
function enterCircle(x: number, y: number, motion: Point, radius: number, graze: number): Impact | undefined {
  const closing = -(x * motion.x + y * motion.y);
  if (closing <= 0) return undefined;
  const pace = motion.x * motion.x + motion.y * motion.y;
  const miss = Math.abs(x * motion.y - y * motion.x) / Math.sqrt(pace);
  if (miss >= radius - Math.max(0, graze)) return undefined;
  const time = Math.max(0, closing / pace - Math.sqrt((radius * radius - miss * miss) / pace));
  if (time > 1) return undefined;
  const [metX, metY] = [x + motion.x * time, y + motion.y * time];
  const length = hypot(metX, metY);
  return { time, normal: { x: metX / length, y: metY / length }, breadth: 0 };
}

function sweepRounded(mover: Convex, motion: Point, obstacle: Convex, graze: number): Impact | undefined {
  if (penetration(mover, obstacle) > Math.abs(graze)) return undefined;
  let first = sweepCorners(mover, motion, obstacle, 1, graze, undefined);
  first = sweepCorners(obstacle, motion, mover, -1, graze, first);
  for (let own = 0; own < mover.corners; own++) {
    for (let other = 0; other < obstacle.corners; other++) {
      const x = (mover.xs[own] ?? 0) - (obstacle.xs[other] ?? 0);
      const y = (mover.ys[own] ?? 0) - (obstacle.ys[other] ?? 0);
      const impact = enterCircle(x, y, motion, mover.radius + obstacle.radius, graze);
      if (impact && isSooner(impact, first)) first = impact;
    }
  }
  return first;
}

/** Finds the first impact, unless the shapes miss or start overlapped. With a negative `graze`, brushing hits. */
export function sweep(mover: Convex, motion: Point, obstacle: Convex, graze = GRAZE): Impact | undefined {
  const isOutOfReach =
    mover.left + Math.min(0, motion.x) > obstacle.right + GRAZE ||
    mover.right + Math.max(0, motion.x) < obstacle.left - GRAZE ||
    mover.top + Math.min(0, motion.y) > obstacle.bottom + GRAZE ||
    mover.bottom + Math.max(0, motion.y) < obstacle.top - GRAZE;
  if (isOutOfReach) return undefined;
  if (mover.isBox && obstacle.isBox) return sweepBoxes(mover, motion, obstacle, graze);
  return (mover.radius + obstacle.radius > 0 ? sweepRounded : sweepPolygons)(mover, motion, obstacle, graze);
}
