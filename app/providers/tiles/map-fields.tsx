import { hexSideOf, staggerOf } from '../../../providers/tiles/lattice.ts';
import { MOST_TILES_A_SIDE, type Tileset } from '../../../providers/tiles/section.ts';
import { edit } from '../../core/document/store.ts';
import { FieldRow, FieldSection, NumberField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { resizeMap, withCellSize, withGrid, type PlacedMap } from './edits.ts';

const GRID_NAMES = [
  { value: 'square', label: 'Square' },
  { value: 'isometric', label: 'Isometric' },
  { value: 'staggered', label: 'Staggered' },
  { value: 'hexagonal', label: 'Hexagonal' },
] as const;
const STAGGER_NAMES = [
  { value: 'oddRows', label: 'Odd rows' },
  { value: 'evenRows', label: 'Even rows' },
  { value: 'oddColumns', label: 'Odd columns' },
  { value: 'evenColumns', label: 'Even columns' },
] as const;
const ORDER_NAMES = [
  { value: 'rightDown', label: 'Right, down' },
  { value: 'rightUp', label: 'Right, up' },
  { value: 'leftDown', label: 'Left, down' },
  { value: 'leftUp', label: 'Left, up' },
] as const;

/** The number, size and shape of a map's cells. */
export function MapFields({ scene, map }: { scene: string; map: PlacedMap }) {
  const { grid } = map;
  const { lattice, tileset, pictureReach } = grid.legend;
  const cell = { width: grid.tileWidth, height: grid.tileHeight };
  const sides = { min: 1, max: MOST_TILES_A_SIDE };

  function resize(columns: number, rows: number, coalesce?: string): void {
    edit('Resize tile map', (project) => resizeMap(project, map, Math.round(columns), Math.round(rows)), { coalesce });
  }
  function regrid(change: Tileset, coalesce?: string): void {
    edit('Change grid', (project) => withGrid(project, scene, map.tileset, change), { coalesce });
  }
  const sizeField = (side: keyof typeof cell) => (
    <NumberField
      label={`Cell ${side}`}
      min={1}
      value={Number(cell[side].toFixed(2))}
      onCommit={(size, coalesce) =>
        edit('Resize cells', (project) => withCellSize(project, map, { ...cell, [side]: size }), { coalesce })
      }
    />
  );
  return (
    <FieldSection title="Map">
      <FieldRow label="Columns">
        <NumberField
          label="Columns"
          {...sides}
          value={grid.columns}
          onCommit={(columns, coalesce) => resize(columns, grid.rows.length, coalesce)}
        />
      </FieldRow>
      <FieldRow label="Rows">
        <NumberField
          label="Rows"
          {...sides}
          value={grid.rows.length}
          onCommit={(rows, coalesce) => resize(grid.columns, rows, coalesce)}
        />
      </FieldRow>
      <FieldRow label="Cell size" help="The width and height of a cell, in pixels.">
        {sizeField('width')}
        {sizeField('height')}
      </FieldRow>
      <FieldRow label="Grid" help="For every map with this tileset. Staggered diamonds fill a rectangle.">
        <Select
          label="Shape of cells"
          value={lattice.kind}
          options={GRID_NAMES}
          onCommit={(kind) => regrid({ grid: kind })}
        />
      </FieldRow>
      {(lattice.kind === 'staggered' || lattice.kind === 'hexagonal') && (
        <FieldRow label="Shifted" help="These lie half a cell further on.">
          <Select
            label="Shifted rows or columns"
            value={staggerOf(tileset)}
            options={STAGGER_NAMES}
            onCommit={(stagger) => regrid({ stagger })}
          />
        </FieldRow>
      )}
      {lattice.kind === 'hexagonal' && (
        <FieldRow label="Side" help="The length of the two sides that lie along an axis, as a share of the cell.">
          <NumberField
            label="Side of a hexagon"
            min={0.05}
            max={1}
            step={0.05}
            value={hexSideOf(tileset)}
            onCommit={(hexSide, coalesce) => regrid({ hexSide }, coalesce)}
          />
        </FieldRow>
      )}
      {lattice.kind === 'square' && pictureReach > 0 && (
        <FieldRow label="Drawn" help="Where pictures overlap, the later one is in front.">
          <Select
            label="Order of drawing"
            value={ORDER_NAMES.find(({ value }) => value === tileset.drawOrder)?.value ?? 'rightDown'}
            options={ORDER_NAMES}
            onCommit={(drawOrder) => regrid({ drawOrder })}
          />
        </FieldRow>
      )}
    </FieldSection>
  );
}
