import { cos, sin, type Point } from '../../engine/index.ts';
import { convexParts, isSimple, MOST_CORNERS } from '../collision/service.ts';
import type { Tile } from './section.ts';

export function hitboxProblem(corners: readonly Point[]): string | undefined {
  if (corners.length < 3 || corners.length > MOST_CORNERS)
    return `A hitbox has 3 to ${MOST_CORNERS} corners, not ${corners.length}.`;
  return isSimple(corners) ? undefined : 'The sides of a hitbox must enclose something, and must not cross or touch.';
}

const withinCell = (share: number): number => Math.max(-0.5, Math.min(0.5, share));

/** A tile's hitbox as it lies in its cell, from -0.5 to 0.5 each way. Undefined if it fills the cell, or makes no sense. */
export function outlineOf({ hitbox, flipX, flipY, angle = 0 }: Omit<Tile, 'symbol'>): Point[] | undefined {
  if (!hitbox || hitboxProblem(hitbox)) return undefined;
  const outline = hitbox.map((corner) => {
    const [x, y] = [(corner.x - 0.5) * (flipX ? -1 : 1), (corner.y - 0.5) * (flipY ? -1 : 1)];
    return { x: withinCell(x * cos(angle) - y * sin(angle)), y: withinCell(x * sin(angle) + y * cos(angle)) };
  });
  return isSimple(outline) ? outline : undefined;
}

/** A convex part of a tile's hitbox, in shares of a cell. */
export interface TilePart {
  /** Its centre, from the cell's. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** From its own centre. A box has none. */
  readonly corners: readonly Point[] | undefined;
}

export function partsOf(outline: readonly Point[]): TilePart[] {
  return convexParts(outline).map((polygon) => {
    const [xs, ys] = [polygon.map(({ x }) => x), polygon.map(({ y }) => y)];
    const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const isAtCorner = (each: Point) => (each.x === left || each.x === right) && (each.y === top || each.y === bottom);
    const isBox = polygon.length === 4 && polygon.every(isAtCorner);
    const corners = isBox ? undefined : polygon.map((each) => ({ x: each.x - x, y: each.y - y }));
    return { x, y, width: right - left, height: bottom - top, corners };
  });
}
