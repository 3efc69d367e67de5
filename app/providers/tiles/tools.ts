import { Brush, Eraser, PaintBucket, RectangleHorizontal, type LucideIcon } from 'lucide-react';
import type { Lattice } from '../../../providers/tiles/lattice.ts';
import { symbolAt, type Cell, type Rows } from '../../../providers/tiles/rows.ts';
import { NO_TILE } from '../../../providers/tiles/section.ts';
import type { PlacedMap } from './edits.ts';
import { asPatches, withTerrain } from './terrain-painting.ts';
import { chooseTile, chosenTerrain, chosenTile, usePainting, type Tool } from './state.ts';
import { withFlood, withLine, withRectangle } from './strokes.ts';

interface ToolKind {
  readonly tool: Tool;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly key: string;
}

export const TOOLS: readonly ToolKind[] = [
  { tool: 'brush', label: 'Brush', icon: Brush, key: 'B' },
  { tool: 'eraser', label: 'Eraser', icon: Eraser, key: 'E' },
  { tool: 'rectangle', label: 'Rectangle', icon: RectangleHorizontal, key: 'R' },
  { tool: 'fill', label: 'Fill', icon: PaintBucket, key: 'K' },
];

export interface Stroke {
  readonly label: string;
  /** The map's rows once the stroke has come as far as this cell. */
  reach(cell: Cell): Rows;
}

function strokeOver(before: Rows, start: Cell, symbol: string, tool: Tool, lattice: Lattice): Stroke['reach'] {
  if (tool === 'rectangle') return (cell) => withRectangle(before, start, cell, symbol);
  if (tool === 'fill') {
    const filled = withFlood(before, start, symbol, lattice);
    return () => filled;
  }
  let [rows, last] = [before, start];
  return (cell) => {
    [rows, last] = [withLine(rows, last, cell, symbol), cell];
    return rows;
  };
}

/** Stands in the cells that a stroke has reached, until a terrain has chosen their tiles. No tile has this symbol. */
const REACHED = '\t';

function cellsReached(rows: Rows): Cell[] {
  return rows.flatMap((line, row) => Array.from(line.matchAll(/\t/g), ({ index }) => ({ column: index, row })));
}

/** With the chosen tool, and the chosen tile or terrain, unless it `erases`. */
export function beginStroke(map: PlacedMap, start: Cell, erases = false, tool = usePainting.getState().tool): Stroke {
  const { grid } = map;
  const { lattice } = grid.legend;
  const [terrain, isErasing] = [chosenTerrain(map), erases || tool === 'eraser'];
  const label = isErasing ? 'Erase tiles' : 'Paint tiles';
  if (terrain === undefined) {
    const symbol = isErasing ? NO_TILE : (chosenTile(map)?.symbol ?? NO_TILE);
    return { label, reach: strokeOver(grid.rows, start, symbol, tool, lattice) };
  }
  const marking = strokeOver(tool === 'fill' ? asPatches(grid, terrain) : grid.rows, start, REACHED, tool, lattice);
  let last: { marked: Rows; rows: Rows } | undefined;
  return {
    label,
    reach(cell) {
      const marked = marking(cell);
      if (last?.marked !== marked) last = { marked, rows: withTerrain(grid, terrain, cellsReached(marked), isErasing) };
      return last.rows;
    },
  };
}

export function pickTile({ grid }: PlacedMap, cell: Cell): void {
  const symbol = symbolAt(grid.rows, cell);
  if (grid.legend.has(symbol)) chooseTile(symbol);
}
