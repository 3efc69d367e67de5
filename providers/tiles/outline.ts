import { cos, isArray, isObject, sin, type Point } from '../../engine/index.ts';
import { convexParts, isSimple, MOST_CORNERS } from '../collision/service.ts';
import type { Tile } from './section.ts';

export function hitboxProblem(corners: readonly Point[]): string | undefined {
  if (corners.length < 3 || corners.length > MOST_CORNERS)
    return `A hitbox has 3 to ${MOST_CORNERS} corners, not ${corners.length}.`;
  return isSimple(corners) ? undefined : 'The sides of a hitbox must enclose something, and must not cross or touch.';
}

const withinCell = (share: number): number => Math.max(-0.5, Math.min(0.5, share));

type Picture = Omit<Tile, 'symbol'>;

const WHOLE_CELL = [0, 0, 1, 1] as const;

export function isBox(box: unknown): box is NonNullable<Tile['box']> {
  return (
    isArray(box) && box.length === 4 && box.every((each, at) => Number.isFinite(each) && (at < 2 || Number(each) > 0))
  );
}

/** Where a tile's picture lies, in cells from its cell's top left. */
export function boxOfTile({ box }: Picture): Readonly<NonNullable<Tile['box']>> {
  return isBox(box) ? box : WHOLE_CELL;
}

const isCorner = (corner: unknown): boolean =>
  isObject(corner) && Number.isFinite(corner.x) && Number.isFinite(corner.y);

export function arePolygons(polygons: unknown): polygons is Point[][] {
  return isArray(polygons) && polygons.every((corners) => isArray(corners) && corners.every(isCorner));
}

/** A tile's shapes, in cells from the centre of its cell. Undefined if it has none that makes sense. */
export function outlinesOf(tile: Picture): Point[][] | undefined {
  const { hitbox, polygons, flipX, flipY, angle = 0 } = tile;
  const sound = arePolygons(polygons) ? polygons.filter((corners) => !hitboxProblem(corners)) : [];
  if (sound.length > 0) return sound.map((corners) => corners.map(({ x, y }) => ({ x: x - 0.5, y: y - 0.5 })));
  if (!hitbox || hitboxProblem(hitbox)) return undefined;
  const [left, top, width, height] = boxOfTile(tile);
  const outline = hitbox.map((corner) => {
    const [x, y] = [(corner.x - 0.5) * (flipX ? -1 : 1), (corner.y - 0.5) * (flipY ? -1 : 1)];
    return {
      x: withinCell(x * cos(angle) - y * sin(angle)) * width + (left + width / 2 - 0.5),
      y: withinCell(x * sin(angle) + y * cos(angle)) * height + (top + height / 2 - 0.5),
    };
  });
  return isSimple(outline) ? [outline] : undefined;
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
    const isRectangle = polygon.length === 4 && polygon.every(isAtCorner);
    const corners = isRectangle ? undefined : polygon.map((each) => ({ x: each.x - x, y: each.y - y }));
    return { x, y, width: right - left, height: bottom - top, corners };
  });
}
