import type { Point } from '../../../engine/index.ts';
import type { Shape } from '../../collision/service.ts';
import { sideSlabs, slabAlong, wayOutOfBox } from './sweep.ts';
import { between, dot, lengthOf, scaled } from './vectors.ts';

/** A direction and a distance by which one shape can move to stop overlapping another. */
export interface Separation {
  readonly normal: Point;
  readonly depth: number;
}

export function byDepth(first: Separation, second: Separation): number {
  return first.depth - second.depth;
}

/** Where there is a circle, the line from its centre to the nearest point of the other shape. */
function lineToCircle(mover: Shape, obstacle: Shape, offset: Point): Point | undefined {
  if (mover.shape === 'circle') return obstacle.shape === 'circle' ? offset : wayOutOfBox(obstacle, offset);
  return obstacle.shape === 'circle' ? wayOutOfBox(mover, offset) : undefined;
}

/** Lists the ways to separate two shapes, shortest first. If they are apart, the first has a negative depth. */
export function separationsOf(mover: Shape, obstacle: Shape): Separation[] {
  const offset = between(obstacle, mover);
  const slabs = sideSlabs(mover, obstacle);
  const line = lineToCircle(mover, obstacle, offset);
  if (line && lengthOf(line) > 0) slabs.push(slabAlong(scaled(line, 1 / lengthOf(line)), mover, obstacle));
  // The upward direction is listed first, so that it wins a tie.
  const exits = slabs.toReversed().flatMap(({ axis, reach }) => [
    { normal: scaled(axis, -1), depth: reach + dot(offset, axis) },
    { normal: axis, depth: reach - dot(offset, axis) },
  ]);
  return exits.toSorted(byDepth);
}
