import type { GameNode, Point } from '../../../engine/index.ts';
import { isOrIsWithin, type Box, type Collider, type Shape } from '../../collision/service.ts';
import { Convex } from '../geometry/convex.ts';
import { GRAZE, isSooner, sweep, type Impact } from '../geometry/sweep.ts';
import { lengthOf } from '../geometry/vectors.ts';

export interface Hit extends Impact {
  readonly collider: Collider;
}

/** The cosine of the steepest slope that is a floor: 50°. */
export const MIN_FLOOR = 0.64;
/** How far the steepest floor falls away for each pixel across. */
export const STEEPEST_FALL = 1.21;
/** A long move is searched in segments of this length, since a long diagonal has a huge bounding box. */
const SEGMENT_LENGTH = 128;
const MAX_SEGMENTS = 64;

export const isFloor = (normal: Point): boolean => normal.y <= -MIN_FLOOR;
export const isCeiling = (normal: Point): boolean => normal.y >= MIN_FLOOR;
export const isWall = (normal: Point): boolean => !isFloor(normal) && !isCeiling(normal);

/** Whether one node is the other or its ancestor. Such nodes never block each other. */
export function areRelated(first: GameNode, second: GameNode): boolean {
  return isOrIsWithin(first, second) || isOrIsWithin(second, first);
}

export function segmentsOf(motion: Point): number {
  return Math.min(MAX_SEGMENTS, Math.ceil(lengthOf(motion) / SEGMENT_LENGTH));
}

/** What a box covers between two fractions of a motion. */
export function boxAlong(box: Box, { x, y }: Point, from = 0, to = 1): Box {
  return {
    left: box.left + Math.min(x * from, x * to) - GRAZE,
    top: box.top + Math.min(y * from, y * to) - GRAZE,
    right: box.right + Math.max(x * from, x * to) + GRAZE,
    bottom: box.bottom + Math.max(y * from, y * to) + GRAZE,
  };
}

const [caster, obstacle] = [new Convex(), new Convex()];

/** A shape cast: finds the first collider that a moving convex shape would hit. */
export function shapeCast(
  shape: Shape,
  motion: Point,
  collidersIn: (area: Box) => Collider[],
  graze = GRAZE,
): Hit | undefined {
  caster.set(shape);
  const segments = segmentsOf(motion);
  let first: Hit | undefined;
  for (let segment = 0; segment < segments; segment++) {
    const end = (segment + 1) / segments;
    for (const collider of collidersIn(boxAlong(caster, motion, segment / segments, end))) {
      const impact = sweep(caster, motion, obstacle.set(collider), graze);
      if (!impact || (collider.oneWay && !isFloor(impact.normal)) || !isSooner(impact, first)) continue;
      first = { time: impact.time, normal: impact.normal, breadth: impact.breadth, collider };
    }
    if (first && first.time <= end) break;
  }
  return first;
}
