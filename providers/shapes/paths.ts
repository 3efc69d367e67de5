/** The outlines of shapes, traced on a canvas round its origin. */
import { cos, hypot, sin, type Context2D, type Point } from '../../engine/index.ts';

const RADIANS_PER_DEGREE = Math.PI / 180;

export function cornersOfBox(width: number, height: number): Point[] {
  const [x, y] = [width / 2, height / 2];
  return [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
}

/** Corners evenly round an ellipse, the first at the top. With an `inner` share they are the tips and dents of a star. */
export function cornersRound(width: number, height: number, count: number, inner?: number): Point[] {
  const length = Math.round(count) * (inner === undefined ? 1 : 2);
  return Array.from({ length }, (_, place) => {
    const [angle, share] = [(360 * place) / length - 90, place % 2 === 1 ? (inner ?? 1) : 1];
    return { x: (cos(angle) * share * width) / 2, y: (sin(angle) * share * height) / 2 };
  });
}

/** The largest radius, up to the wanted one, whose arc takes no more than half of either side of a corner. */
export function fittedRadius(before: Point, corner: Point, after: Point, wanted: number): number {
  const [ax, ay, bx, by] = [before.x - corner.x, before.y - corner.y, after.x - corner.x, after.y - corner.y];
  const [first, second] = [hypot(ax, ay), hypot(bx, by)];
  const tanOfHalfAngle = Math.abs(ax * by - ay * bx) / (first * second + ax * bx + ay * by);
  return Math.min(wanted, (Math.min(first, second) / 2) * tanOfHalfAngle) || 0;
}

export function tracePolygon(context: Context2D, corners: readonly Point[], radius: number): void {
  for (const [place, corner] of corners.entries()) {
    const [before = corner, after = corner] = [corners.at(place - 1), corners[(place + 1) % corners.length]];
    if (place === 0) context.moveTo((before.x + corner.x) / 2, (before.y + corner.y) / 2);
    context.arcTo(corner.x, corner.y, after.x, after.y, Math.max(0, fittedRadius(before, corner, after, radius)));
  }
  context.closePath();
}

/** A slice is closed through the centre, or along an inner arc if `inner` is a share above 0. Without `inner` it is left open. */
export function traceArc(
  context: Context2D,
  width: number,
  height: number,
  start: number,
  sweep: number,
  inner?: number,
): void {
  const isWhole = Math.abs(sweep) >= 360;
  const from = start * RADIANS_PER_DEGREE;
  const to = from + Math.max(-360, Math.min(360, sweep)) * RADIANS_PER_DEGREE;
  context.ellipse(0, 0, width / 2, height / 2, 0, from, to, sweep < 0);
  if (inner === undefined) return;
  if (isWhole) {
    context.closePath();
    if (inner === 0) return;
    context.moveTo((cos(start) * inner * width) / 2, (sin(start) * inner * height) / 2);
  }
  context.ellipse(0, 0, (inner * width) / 2, (inner * height) / 2, 0, to, from, sweep >= 0);
  context.closePath();
}
