/** Godot has six ways to number diamonds and hexagons. This finds the cell here that lies in the same place. */
import { latticeOf, type Lattice } from '../../providers/tiles/lattice.ts';
import type { Cell } from '../../providers/tiles/rows.ts';
import type { Tileset } from '../../providers/tiles/section.ts';
import type { Size } from './geometry.ts';
import type { Point } from './tree-node.ts';
import { numberOf, pointOf, type GodotResource } from './values.ts';

export interface Grid {
  /** The fields of the tileset that say how cells lie. */
  readonly layout: Tileset;
  readonly lattice: Lattice;
  readonly cell: Size;
  /** Where the lattice's origin lies across, in cells. */
  readonly left: number;
  readonly cellOf: (place: Point) => Cell;
}

const SHAPE = { square: 0, isometric: 1, halfOffset: 2, hexagon: 3 };
const LAYOUT = { stacked: 0, stackedOffset: 1, stairsRight: 2, stairsDown: 3, diamondRight: 4, diamondDown: 5 };

/** How far along its line of cells one lies, and which line that is. */
function placeInLines({ x, y }: Point, layout: number, isUpright: boolean): [along: number, line: number] {
  const [along, line] = isUpright ? [y, x] : [x, y];
  if (layout === (isUpright ? LAYOUT.stairsDown : LAYOUT.stairsRight)) return [along + line / 2, line];
  if (layout === (isUpright ? LAYOUT.stairsRight : LAYOUT.stairsDown)) return [along / 2, 2 * line + along];
  if (layout === (isUpright ? LAYOUT.diamondDown : LAYOUT.diamondRight)) return [(along + line) / 2, line - along];
  if (layout === (isUpright ? LAYOUT.diamondRight : LAYOUT.diamondDown)) return [(along - line) / 2, line + along];
  return [along, line];
}

export function gridOf({ properties }: GodotResource): Grid {
  const number = (key: string) => numberOf(properties.get(key)) ?? 0;
  const [shape, layout, isUpright] = [number('tile_shape'), number('tile_layout'), number('tile_offset_axis') === 1];
  const size = pointOf(properties.get('tile_size')) ?? { x: 16, y: 16 };
  const side = (length: number) => Math.max(1, Math.min(length, 2 ** 16));
  const cell = { width: side(size.x), height: side(size.y) };
  const same = ({ x, y }: Point): Cell => ({ column: x, row: y });
  if (shape === SHAPE.square) return { layout: {}, lattice: latticeOf({}), cell, left: 0, cellOf: same };
  if (shape === SHAPE.isometric && layout === LAYOUT.diamondDown)
    return { layout: { grid: 'isometric' }, lattice: latticeOf({ grid: 'isometric' }), cell, left: 0.5, cellOf: same };
  const staggered: Tileset = {
    grid: shape === SHAPE.isometric ? 'staggered' : 'hexagonal',
    stagger: `${layout === LAYOUT.stackedOffset ? 'even' : 'odd'}${isUpright ? 'Columns' : 'Rows'}`,
    ...(shape === SHAPE.halfOffset && { hexSide: 1 }),
  };
  function cellOf(place: Point): Cell {
    const [along, line] = placeInLines(place, layout, isUpright);
    return isUpright ? { column: line, row: Math.floor(along) } : { column: Math.floor(along), row: line };
  }
  return { layout: staggered, lattice: latticeOf(staggered), cell, left: 0, cellOf };
}
