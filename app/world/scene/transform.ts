import type { Point } from '../../../engine/index.ts';
import { into, outOf, pivotOf, RADIANS_PER_DEGREE, type Pose, type Size } from '../../../engine/internal.ts';
import { rootsOf } from './edits.ts';
import { boxOf, centerOf, type Box, type Placed } from './layout.ts';

/** A turned rectangle. */
export type OrientedBox = Pose & Size;

/** A side or corner of a frame: each of x and y is -1, 0 or 1. */
export type Side = Point;

const LEAST_SIZE = 1;

export function snapped(value: number, step: number): number {
  return Math.round(value / step) * step + 0;
}

export function snappedPoint({ x, y }: Point, step: number): Point {
  return { x: snapped(x, step), y: snapped(y, step) };
}

/** The frame of one node is the node. That of several is the upright box around them. */
export function frameOf(nodes: readonly Placed[]): OrientedBox {
  const roots = rootsOf(nodes);
  const [only] = roots;
  if (only && roots.length === 1) return only.figure;
  const box = boxOf(roots);
  return { ...centerOf(box), angle: 0, width: box.right - box.left, height: box.bottom - box.top };
}

/** Lengthens a move so that an edge or the middle of the box, whichever is nearest, lands on the grid. */
export function snappedMove(box: Box, by: Point, step: number): Point {
  function along(low: number, high: number, distance: number): number {
    if (distance === 0 || step === 1) return Math.round(distance);
    const moves = [low, (low + high) / 2, high].map((line) => snapped(line + distance, step) - line);
    return moves.reduce((best, move) => (Math.abs(move - distance) < Math.abs(best - distance) ? move : best));
  }
  return { x: along(box.left, box.right, by.x), y: along(box.top, box.bottom, by.y) };
}

/** The frame after one side was dragged. The opposite side stays where it is. */
export function resized(frame: OrientedBox, side: Side, by: Point, step: number, keepsShape: boolean): OrientedBox {
  const pull = into({ x: 0, y: 0, angle: frame.angle }, by);
  function along(axis: 'x' | 'y', size: number): number {
    if (side[axis] === 0) return size;
    // An upright frame's edge snaps to the grid, and a turned one's size does.
    const fixedEdge = frame.angle === 0 && step > 1 ? side[axis] * frame[axis] - size / 2 : 0;
    const wanted = size + side[axis] * pull[axis];
    const result = snapped(fixedEdge + wanted, step) - fixedEdge;
    return result >= LEAST_SIZE ? result : Math.max(LEAST_SIZE, Math.round(wanted));
  }
  let width = along('x', frame.width);
  let height = along('y', frame.height);
  if (keepsShape && frame.width > 0 && frame.height > 0) {
    const factor = Math.max(side.x === 0 ? 0 : width / frame.width, side.y === 0 ? 0 : height / frame.height);
    [width, height] = [frame.width * factor, frame.height * factor];
  }
  const shift = { x: (side.x * (width - frame.width)) / 2, y: (side.y * (height - frame.height)) / 2 };
  return { ...outOf(frame, shift), angle: frame.angle, width, height };
}

export function bearing(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x) / RADIANS_PER_DEGREE;
}

export function turned(
  { x, y, width, height, angle }: OrientedBox,
  degrees: number,
  about: Point = { x, y },
): OrientedBox {
  const center = outOf({ x: about.x, y: about.y, angle: degrees }, { x: x - about.x, y: y - about.y });
  return { ...center, width, height, angle: angle + degrees };
}

/** What a selection turns about: the pivot of one node, or the middle of several. */
export function hubOf(nodes: readonly Placed[]): Point {
  const [only, ...others] = rootsOf(nodes);
  return only && others.length === 0 ? pivotOf(only.figure) : frameOf(nodes);
}

/** Moves, turns and scales something along with the selection's box, as that box changes from one to the other. */
export function carried(from: OrientedBox, to: OrientedBox): (inner: OrientedBox) => OrientedBox {
  const across = from.width > 0 ? to.width / from.width : 1;
  const down = from.height > 0 ? to.height / from.height : 1;
  return (inner) => {
    if (inner === from) return to;
    const { x, y } = into(from, inner);
    const liesAcross = Math.abs(Math.sin((inner.angle - from.angle) * RADIANS_PER_DEGREE)) > Math.SQRT1_2;
    return {
      ...outOf(to, { x: x * across, y: y * down }),
      angle: inner.angle + to.angle - from.angle,
      width: inner.width * (liesAcross ? down : across),
      height: inner.height * (liesAcross ? across : down),
    };
  };
}
