/** How cells lie beside each other. All measures are in widths and heights of the box round one cell. */
import type { Point } from '../../engine/index.ts';
import type { Cell } from './rows.ts';
import { GRIDS, HEX_SIDE, STAGGERS, type Tileset } from './section.ts';

export interface Lattice {
  readonly kind: (typeof GRIDS)[number];
  /** A cell's corners, clockwise, from its centre. */
  readonly outline: readonly Point[];
  /**
   * From a cell's centre to those round it, as three rows of three with the cell itself in the middle. For diamonds
   * these are turned by an eighth, clockwise. A hexagon lacks two of them.
   */
  readonly steps: readonly (Point | undefined)[];
  /** The box round a map. Its top is 0. */
  boundsOf(columns: number, rows: number): { left: number; width: number; height: number };
  centerOf(cell: Cell): Point;
  cellAt(point: Point): Cell;
  /** How many sides must be crossed to get this far. */
  readonly distanceOf: (way: Point) => number;
}

const at = (x: number, y: number): Point => ({ x, y });
const THREE_BY_THREE = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => at(x, y)));

const SQUARE: Lattice = {
  kind: 'square',
  outline: [at(-0.5, -0.5), at(0.5, -0.5), at(0.5, 0.5), at(-0.5, 0.5)],
  steps: THREE_BY_THREE,
  boundsOf: (columns, rows) => ({ left: 0, width: columns, height: rows }),
  centerOf: ({ column, row }) => at(column + 0.5, row + 0.5),
  cellAt: ({ x, y }) => ({ column: Math.floor(x) + 0, row: Math.floor(y) + 0 }),
  distanceOf: ({ x, y }) => Math.abs(x) + Math.abs(y),
};

const ISOMETRIC: Lattice = {
  kind: 'isometric',
  outline: [at(0, -0.5), at(0.5, 0), at(0, 0.5), at(-0.5, 0)],
  steps: THREE_BY_THREE.map(({ x, y }) => at((x - y) / 2, (x + y) / 2)),
  boundsOf: (columns, rows) => ({ left: -rows / 2, width: (columns + rows) / 2, height: (columns + rows) / 2 }),
  centerOf: ({ column, row }) => at((column - row) / 2, (column + row + 1) / 2),
  cellAt: ({ x, y }) => SQUARE.cellAt(at(y + x, y - x)),
  distanceOf: ({ x, y }) => Math.abs(y + x) + Math.abs(y - x),
};

/** Hexagons with a tip at the top, of which every other row is shifted by half a cell. */
function shiftedRows(side: number, parity: number): Lattice {
  const [pitch, tip] = [(1 + side) / 2, (1 - side) / 2];
  const shiftOf = (row: number): number => (Math.abs(Math.round(row) % 2) === parity ? 0.5 : 0);
  const rightHalf = [at(0, -0.5), at(0.5, -side / 2), at(0.5, side / 2)];
  return {
    kind: 'hexagonal',
    outline: [...rightHalf, ...rightHalf.map(({ x, y }) => at(-x, -y))],
    steps: THREE_BY_THREE.map(({ x, y }) => (y === 0 ? at(x, 0) : x === 0 ? undefined : at(x / 2, y * pitch))),
    boundsOf: (columns, rows) => ({ left: 0, width: columns + 0.5, height: rows * pitch + tip }),
    centerOf: ({ column, row }) => at(column + 0.5 + shiftOf(row), row * pitch + 0.5),
    cellAt({ x, y }) {
      const band = Math.floor(y / pitch);
      const along = x - shiftOf(band);
      const isBesideTip = y - band * pitch < 2 * tip * Math.abs(along - Math.floor(along) - 0.5);
      const row = isBesideTip ? band - 1 : band + 0;
      return { column: Math.floor(x - shiftOf(row)) + 0, row };
    },
    distanceOf: ({ x, y }) => Math.round(Math.max(Math.abs(y) / pitch, Math.abs(x) + Math.abs(y) / pitch / 2)),
  };
}

/** The same lattice with rows for columns. */
function transposed(lattice: Lattice): Lattice {
  const swapped = ({ x, y }: Point): Point => at(y, x);
  return {
    kind: lattice.kind,
    outline: lattice.outline.map(swapped).toReversed(),
    steps: THREE_BY_THREE.map(({ x, y }) => lattice.steps[(x + 1) * 3 + y + 1]).map((step) => step && swapped(step)),
    boundsOf(columns, rows) {
      const { width, height } = lattice.boundsOf(rows, columns);
      return { left: 0, width: height, height: width };
    },
    centerOf: ({ column, row }) => swapped(lattice.centerOf({ column: row, row: column })),
    cellAt(point) {
      const { column, row } = lattice.cellAt(swapped(point));
      return { column: row, row: column };
    },
    distanceOf: (way) => lattice.distanceOf(swapped(way)),
  };
}

export function staggerOf({ stagger }: Tileset): (typeof STAGGERS)[number] {
  return STAGGERS.find((each) => each === stagger) ?? STAGGERS[0];
}

export function hexSideOf({ hexSide }: Tileset): number {
  return typeof hexSide === 'number' && hexSide > 0 && hexSide <= 1 ? hexSide : HEX_SIDE;
}

export function latticeOf(tileset: Tileset): Lattice {
  const { grid } = tileset;
  if (grid !== 'staggered' && grid !== 'hexagonal') return grid === 'isometric' ? ISOMETRIC : SQUARE;
  const stagger = staggerOf(tileset);
  const byRows = shiftedRows(grid === 'hexagonal' ? hexSideOf(tileset) : 0, stagger.startsWith('odd') ? 1 : 0);
  const lattice = stagger.endsWith('Rows') ? byRows : transposed(byRows);
  if (grid === 'hexagonal') return lattice;
  // A hexagon whose upright sides have no length is a diamond.
  const { outline, steps, distanceOf } = ISOMETRIC;
  return { ...lattice, kind: grid, outline, steps, distanceOf };
}

/** The cell that is one of a lattice's `steps` away. */
export function cellBeside(lattice: Lattice, cell: Cell, step: Point): Cell {
  const { x, y } = lattice.centerOf(cell);
  return lattice.cellAt(at(x + step.x, y + step.y));
}

/** Whether the cell that is this one of the nine `steps` away shares a side, and not only a corner. */
export function isSide({ kind, steps }: Lattice, part: number): boolean {
  return kind === 'hexagonal' ? part !== 4 && steps[part] !== undefined : part % 2 === 1;
}
