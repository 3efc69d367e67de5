import type { CSSProperties, PointerEvent } from 'react';
import { toScene, type View } from '../../../engine/internal.ts';
import type { Cell } from '../../../providers/tiles/rows.ts';
import { toStage } from '../../world/scene/camera.ts';
import type { Gesture } from '../../world/scene/gestures.ts';
import type { BeginGesture } from '../../world/scene/handles.tsx';
import type { SceneSelection } from '../../world/scene/state.ts';
import { pointOn } from '../../world/scene/use-gestures.ts';
import { mapOf, withRows, type PlacedMap } from './edits.ts';
import { ShapedCells } from './shaped-cells.tsx';
import { cellWithin, usePainting } from './state.ts';
import './tiles.css';
import { beginStroke, pickTile } from './tools.ts';

/** In CSS pixels. Lines that are any closer would hide the tiles. */
const LEAST_LINE_GAP = 8;

function stroking({ project, layout }: SceneSelection, shown: PlacedMap, start: Cell, erases: boolean): Gesture {
  // The press may have committed a field, and so changed the map since it was shown.
  const map = mapOf(project, layout.byPlace.get(shown.placed.place) ?? shown.placed);
  const stroke = beginStroke(map, start, erases);
  const reach = (cell: Cell) => ({ project: withRows(project, map, stroke.reach(cell)), places: [map.placed.place] });
  return {
    label: stroke.label,
    click: () => reach(start),
    drag({ to }) {
      const cell = map.grid.cellAt(to);
      usePainting.setState({ cursor: cellWithin(map, cell) });
      return reach(cell);
    },
  };
}

/** Lies over the stage while tiles are painted: it shows the cells and the cursor, and takes the pointer. */
export function PaintSurface({ map, view, begin }: { map: PlacedMap; view: View; begin: BeginGesture }) {
  const { grid, placed } = map;
  const { cursor, corner } = usePainting();
  const cellUnder = (event: PointerEvent) => grid.cellAt(toScene(view, pointOn(event.currentTarget, event)));
  const [width, height] = [grid.tileWidth * view.scale, grid.tileHeight * view.scale];

  function onPointerDown(press: PointerEvent): void {
    const cell = cellUnder(press);
    usePainting.setState({ cursor: cellWithin(map, cell), corner: undefined });
    if (!press.altKey) return begin(press, (situation) => stroking(situation, map, cell, press.shiftKey));
    press.stopPropagation();
    pickTile(map, cell);
  }
  function onPointerMove(event: PointerEvent): void {
    const cell = cellUnder(event);
    if (grid.has(cell) && (cell.column !== cursor.column || cell.row !== cursor.row))
      usePainting.setState({ cursor: cell });
  }
  function over(one: Cell, other: Cell): CSSProperties {
    const { first, last } = grid.between(cellWithin(map, one), cellWithin(map, other));
    const { x, y } = toStage(view, grid.pointAt(first.column, first.row));
    return {
      width: (last.column - first.column + 1) * width,
      height: (last.row - first.row + 1) * height,
      transform: `translate(${x}px, ${y}px) rotate(${placed.figure.angle}deg)`,
    };
  }

  const isLined = Math.min(width, height) >= LEAST_LINE_GAP;
  const whole = over({ column: 0, row: 0 }, { column: grid.columns, row: grid.rows.length });
  return (
    <div className="tiles-surface" onPointerDown={onPointerDown} onPointerMove={onPointerMove}>
      {grid.legend.lattice.kind !== 'square' ? (
        <ShapedCells map={map} view={view} isLined={isLined} from={corner ?? cursor} to={cursor} />
      ) : (
        <>
          <div
            className="tiles-cells"
            data-lined={isLined || undefined}
            style={{ ...whole, backgroundSize: `${width}px ${height}px` }}
          />
          <div className="tiles-cursor" style={over(corner ?? cursor, cursor)} />
        </>
      )}
    </div>
  );
}

export function PaintingStatus({ map }: { map: PlacedMap }) {
  const { cursor, corner } = usePainting();
  const { column, row } = cellWithin(map, cursor);
  return (
    <div className="scene-status">
      <span role="status" aria-label="Cell">
        Column {column}, row {row}: {map.grid.tileIn(column, row)?.name ?? 'empty'}
      </span>
      <span className="truncated">
        {corner
          ? 'Go to the other corner and press Enter'
          : 'Shift+drag erases · Alt+click picks · Arrows and Enter paint'}
      </span>
    </div>
  );
}
