/** The outlines of Tiled's objects. */
import type { Point } from '../../engine/index.ts';
import { outlinesAlong, rectangleOutline, roundOutline } from '../outlines.ts';
import { flipped } from '../tiles.ts';
import type { TiledObject } from './format.ts';
import { slanted } from './projection.ts';
import type { LoadedTileset } from './sources.ts';

/** In pixels. A line has no inside, so one that blocks is given a little. */
export const LINE_THICKNESS = 1;

/** From the object's own place, and before it is turned. A point has none. */
export function outlineOf(object: TiledObject): Point[] {
  const { width, height, polygon, polyline } = object;
  if (polygon ?? polyline) return polygon ?? polyline ?? [];
  if (object.point || width <= 0 || height <= 0) return [];
  const radius = Math.min(width, height) / 2;
  if (object.capsule) return roundOutline(width, height, radius, radius);
  return object.ellipse ? roundOutline(width, height) : rectangleOutline(width, height);
}

/** The polygons of a shape that was drawn on a tile, in pixels from the top left of its picture. */
export function polygonsOnTile(shape: TiledObject, { grid }: LoadedTileset, pictureHeight: number): Point[][] {
  const cell = grid?.orientation === 'isometric' ? grid : undefined;
  const project = (point: Point) => (cell ? slanted(point, cell) : point);
  const origin = project(shape);
  const [left, top] = cell ? [origin.x + cell.width / 2, origin.y + pictureHeight - cell.height] : [origin.x, origin.y];
  const outline = outlineOf(shape)
    .map((corner) => flipped(project(corner), { angle: shape.rotation }))
    .map(({ x, y }) => ({ x: left + x, y: top + y }));
  const [first, last] = [outline[0], outline.at(-1)];
  if (!first || !last) return [];
  const isOpen = shape.polyline !== undefined && (first.x !== last.x || first.y !== last.y);
  return isOpen ? outlinesAlong(outline, LINE_THICKNESS) : [outline];
}
