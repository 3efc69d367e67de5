/** Finds a polygon that follows the edge of a picture. */
import type { Point } from '../../../engine/index.ts';
import { areaOf, convexHull, cornerAt, isSimple, nearestOnSegment } from '../../../providers/collision/service.ts';

/** Which pixels of a picture are solid, row by row. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly solid: Uint8Array;
}

/** An edge may stray this many pixels from the outline, which turns a staircase of pixels into a slope. */
const TOLERANCE = 0.8;
/** A separate piece with less than this share of the largest one's area is a speck, and is left out. */
const SPECK = 0.1;

/** Fills a pixel wherever two touch only by their corners, so that no outline touches itself. */
function withoutPinches({ width, height, solid: given }: Mask): Mask {
  const solid = given.slice();
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (let at = 0; at < width * (height - 1); at++) {
      if (at % width === width - 1 || solid[at] === solid[at + 1]) continue;
      if (solid[at] !== solid[at + width + 1] || solid[at + 1] !== solid[at + width]) continue;
      solid[at] = solid[at + 1] = 1;
      isSettled = false;
    }
  }
  return { width, height, solid };
}

/** Every closed line between solid and clear pixels. Those round solid pieces run clockwise, and those of holes the other way. */
function outlinesOf({ width, height, solid }: Mask): Point[][] {
  const isSolid = (x: number, y: number) => x >= 0 && x < width && solid[y * width + x] === 1;
  const keyOf = (x: number, y: number) => y * (width + 1) + x;
  const next = new Map<number, number>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!isSolid(x, y)) continue;
      if (!isSolid(x, y - 1)) next.set(keyOf(x, y), keyOf(x + 1, y));
      if (!isSolid(x + 1, y)) next.set(keyOf(x + 1, y), keyOf(x + 1, y + 1));
      if (!isSolid(x, y + 1)) next.set(keyOf(x + 1, y + 1), keyOf(x, y + 1));
      if (!isSolid(x - 1, y)) next.set(keyOf(x, y + 1), keyOf(x, y));
    }
  }
  return Array.from(next.keys(), (start) => {
    const outline: Point[] = [];
    for (let at = start, to = next.get(at); to !== undefined; at = to, to = next.get(at)) {
      outline.push({ x: at % (width + 1), y: Math.floor(at / (width + 1)) });
      next.delete(at);
    }
    return outline;
  });
}

/** Douglas and Peucker's method, worst corner first, so that it can stop at any number of corners. */
function simplified(outline: readonly Point[], mostCorners: number): Point[] {
  const start = outline.reduce(
    (best, { x, y }, at) => (x + y < cornerAt(outline, best).x + cornerAt(outline, best).y ? at : best),
    0,
  );
  const ring = [...outline.slice(start), ...outline.slice(0, start)];
  const kept = [0];
  let best = convexHull(ring);
  while (kept.length < mostCorners) {
    let worst = { gap: 0, at: 0, after: 0 };
    for (const [after, from] of kept.entries()) {
      const to = kept[after + 1] ?? ring.length;
      for (let at = from + 1; at < to; at++) {
        const point = cornerAt(ring, at);
        const { x, y } = nearestOnSegment(cornerAt(ring, from), cornerAt(ring, to), point);
        const gap = Math.hypot(point.x - x, point.y - y);
        if (gap > worst.gap) worst = { gap, at, after };
      }
    }
    if (worst.gap <= (kept.length < 4 ? 0 : TOLERANCE)) break;
    kept.splice(worst.after + 1, 0, worst.at);
    const corners = kept.map((at) => cornerAt(ring, at));
    if (isSimple(corners)) best = corners;
  }
  return best;
}

/**
 * A polygon round a picture's solid pixels, in shares of its size, or none for a clear picture. Holes are filled, and
 * several large pieces get one convex polygon round them all.
 */
export function trace(mask: Mask, mostCorners: number): Point[] {
  const outlines = outlinesOf(withoutPinches(mask));
  const largest = outlines.reduce((most, outline) => Math.max(most, areaOf(outline)), 0);
  const [first, ...others] = outlines.filter((outline) => areaOf(outline) > largest * SPECK);
  if (!first) return [];
  const corners = simplified(others.length > 0 ? convexHull([first, ...others].flat()) : first, mostCorners);
  return corners.map(({ x, y }) => ({ x: x / mask.width, y: y / mask.height }));
}
