import { useId } from 'react';
import type { Point } from '../../../engine/index.ts';
import type { View } from '../../../engine/internal.ts';
import { convexHull } from '../../../providers/collision/service.ts';
import type { Cell } from '../../../providers/tiles/rows.ts';
import { toStage } from '../../world/scene/camera.ts';
import type { PlacedMap } from './edits.ts';
import { cellWithin } from './state.ts';

const NEAR = [-2, -1, 0, 1, 2, 3, 4];

interface ShapedProps {
  map: PlacedMap;
  view: View;
  isLined: boolean;
  /** The corners of the cursor. */
  from: Cell;
  to: Cell;
}

/** The lines between diamonds or hexagons, and the cursor among them. */
export function ShapedCells({ map, view, isLined, from, to }: ShapedProps) {
  const id = useId();
  const { grid, placed } = map;
  const { lattice } = grid.legend;
  const [width, height] = [grid.tileWidth * view.scale, grid.tileHeight * view.scale];
  const origin = toStage(view, grid.pointAt(0, 0));
  const pointsOf = (corners: readonly Point[]) => corners.map(({ x, y }) => `${x * width},${y * height}`).join(' ');
  function outlineOf(cell: Cell): Point[] {
    const center = lattice.centerOf(cell);
    return lattice.outline.map(({ x, y }) => ({ x: center.x + x, y: center.y + y }));
  }
  function around(one: Cell, other: Cell): string {
    const ends = [cellWithin(map, one), cellWithin(map, other)];
    return pointsOf(convexHull(ends.flatMap(({ column }) => ends.flatMap(({ row }) => outlineOf({ column, row })))));
  }
  // Every lattice repeats after two columns and two rows.
  const start = lattice.centerOf({ column: 0, row: 0 });
  const period = {
    width: (lattice.centerOf({ column: 2, row: 0 }).x - start.x) * width,
    height: (lattice.centerOf({ column: 0, row: 2 }).y - start.y) * height,
  };
  const bounds = lattice.boundsOf(grid.columns, grid.rows.length);
  const whole =
    lattice.kind === 'isometric'
      ? around({ column: 0, row: 0 }, { column: grid.columns, row: grid.rows.length })
      : pointsOf(convexHull([0, bounds.width].flatMap((x) => [0, bounds.height].map((y) => ({ x, y })))));
  const lines = NEAR.flatMap((column) => NEAR.map((row) => `M${pointsOf(outlineOf({ column, row }))}z`));
  return (
    <svg className="tiles-shaped" aria-hidden>
      <pattern id={id} patternUnits="userSpaceOnUse" {...period}>
        <path d={lines.join('')} />
      </pattern>
      <g transform={`translate(${origin.x} ${origin.y}) rotate(${placed.figure.angle})`}>
        <polygon points={whole} fill={isLined ? `url(#${id})` : 'none'} />
        <polygon className="tiles-shaped-cursor" points={around(from, to)} />
      </g>
    </svg>
  );
}
