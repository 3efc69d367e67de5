import type { GameContext, GameNode, Point } from '../../../engine/index.ts';
import { boxAround, isOrIsWithin, solidsIn, type Box, type Collider, type Shape } from '../../collision/service.ts';
import { GRAZE, isSooner, sweep, type Impact } from '../geometry/sweep.ts';
import { lengthOf } from '../geometry/vectors.ts';

export interface Hit extends Impact {
  readonly part: Collider;
}

/** The cosine of the steepest slope that is a floor: 50°. */
const LEAST_FLOOR = 0.64;
/** A long move is searched in segments of this length, since a long diagonal has a huge bounding box. */
const STRETCH = 128;
const MOST_STRETCHES = 64;

export const isFloor = (normal: Point): boolean => normal.y <= -LEAST_FLOOR;
export const isCeiling = (normal: Point): boolean => normal.y >= LEAST_FLOOR;
export const isWall = (normal: Point): boolean => !isFloor(normal) && !isCeiling(normal);

/** Whether one node is the other or its ancestor. Such nodes never block each other. */
export function areKin(first: GameNode, second: GameNode): boolean {
  return isOrIsWithin(first, second) || isOrIsWithin(second, first);
}

export function solidsFor(game: GameContext, node: GameNode, area: Box): Collider[] {
  return solidsIn(game, area).filter(({ owner }) => !areKin(owner, node));
}

function boxAlong(box: Box, { x, y }: Point, from: number, to: number): Box {
  return {
    left: box.left + Math.min(x * from, x * to) - GRAZE,
    top: box.top + Math.min(y * from, y * to) - GRAZE,
    right: box.right + Math.max(x * from, x * to) + GRAZE,
    bottom: box.bottom + Math.max(y * from, y * to) + GRAZE,
  };
}

/** A shape cast: finds the first collider that a moving shape would hit. */
export function cast(shape: Shape, motion: Point, partsIn: (area: Box) => Collider[], graze = GRAZE): Hit | undefined {
  const box = boxAround(shape);
  const stretches = Math.min(MOST_STRETCHES, Math.ceil(lengthOf(motion) / STRETCH));
  let first: Hit | undefined;
  for (let stretch = 0; stretch < stretches; stretch++) {
    const end = (stretch + 1) / stretches;
    for (const part of partsIn(boxAlong(box, motion, stretch / stretches, end))) {
      const impact = sweep(shape, motion, part, graze);
      if (!impact || (part.oneWay && !isFloor(impact.normal)) || !isSooner(impact, first)) continue;
      first = { time: impact.time, normal: impact.normal, breadth: impact.breadth, part };
    }
    if (first && first.time <= end) break;
  }
  return first;
}
