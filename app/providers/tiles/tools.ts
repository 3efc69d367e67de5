import { Brush, Eraser, PaintBucket, RectangleHorizontal, type LucideIcon } from 'lucide-react';
import { symbolAt, type Cell, type Rows } from '../../../providers/tiles/rows.ts';
import { NO_TILE } from '../../../providers/tiles/section.ts';
import type { PlacedMap } from './edits.ts';
import { chooseTile, chosenTile, usePainting, type Tool } from './state.ts';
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

/** With the chosen tool and tile, unless it `erases`. */
export function beginStroke(map: PlacedMap, start: Cell, erases = false, tool = usePainting.getState().tool): Stroke {
  const symbol = erases || tool === 'eraser' ? NO_TILE : (chosenTile(map)?.symbol ?? NO_TILE);
  const label = symbol === NO_TILE ? 'Erase tiles' : 'Paint tiles';
  const before = map.grid.rows;
  if (tool === 'rectangle') return { label, reach: (cell) => withRectangle(before, start, cell, symbol) };
  if (tool === 'fill') {
    const filled = withFlood(before, start, symbol);
    return { label, reach: () => filled };
  }
  let [rows, last] = [before, start];
  return {
    label,
    reach(cell) {
      [rows, last] = [withLine(rows, last, cell, symbol), cell];
      return rows;
    },
  };
}

export function pickTile({ grid }: PlacedMap, cell: Cell): void {
  const symbol = symbolAt(grid.rows, cell);
  if (grid.legend.has(symbol)) chooseTile(symbol);
}
