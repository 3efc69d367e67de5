/** Godot's TileMapLayer, and the TileMap of versions before 4.3, as tile maps. */
import { fromBase64 } from '../../engine/index.ts';
import { MOST_TILES_A_SIDE, NO_TILE, TILE_MAP } from '../../providers/tiles/section.ts';
import { boundsOf } from './geometry.ts';
import type { Content } from './looks.ts';
import type { CellTile } from './tile-sets.ts';
import { TreeNode, type Point } from './tree-node.ts';
import type { ImportContext } from './types.ts';
import { isList, numberOf, quoteValue, taggedOf, textOf, type GodotValue } from './values.ts';

const CELL_BYTES = 12;
const VERSION_BYTES = 2;
/** The `format` of a TileMap that Godot 4 has saved. */
const TILE_MAP_FORMAT = 2;
const MOST_LAYERS = 256;

/** Gives each TileMap a child for each of its layers, as Godot's own upgrade does. */
export function splitTileMaps(root: TreeNode): void {
  for (const map of root.family().filter(({ godotType }) => godotType === 'TileMap')) {
    const layers = new Map<number, Map<string, GodotValue>>();
    for (const [key, value] of map.properties) {
      const [, index, field] = /^layer_(\d+)\/(.+)$/.exec(key) ?? [];
      if (field === undefined || Number(index) >= MOST_LAYERS) continue;
      map.get(key);
      layers.set(Number(index), (layers.get(Number(index)) ?? new Map<string, GodotValue>()).set(field, value));
    }
    const [tileSet = null, isCurrent] = [map.get('tile_set'), map.number('format', TILE_MAP_FORMAT) >= TILE_MAP_FORMAT];
    if (!isCurrent) map.note('has its cells in the form of Godot 3, so it is empty. Save its scene in Godot 4.');
    const ordered = isCurrent ? [...layers].toSorted(([one], [other]) => one - other) : [];
    for (const [place, [index, fields]] of ordered.entries()) {
      const layer = new TreeNode(textOf(fields.get('name')) || `Layer${index}`, map.origin);
      Object.assign(layer, { godotType: 'TileMapLayer', owner: map.owner });
      for (const [field, value] of fields.set('tile_set', tileSet))
        if (field !== 'name') layer.properties.set(field, value);
      map.adopt(layer, place);
    }
  }
}

/** Both classes keep twelve bytes for a cell. Undefined if they are damaged, or in a newer form. */
function bytesOfCells(layer: TreeNode): Uint8Array | undefined {
  const [older, newer] = [layer.get('tile_data'), taggedOf(layer.get('tile_map_data'))];
  if (isList(older)) return new Uint8Array(Int32Array.from(older, (each) => numberOf(each) ?? 0).buffer);
  const inputs = newer?.kind === 'constructed' ? newer.inputs : [];
  const [text] = inputs;
  if (typeof text === 'string' && !/^[\w+/]*={0,2}$/.test(text)) return undefined;
  try {
    const bytes = typeof text === 'string' ? fromBase64(text) : Uint8Array.from(inputs, (each) => numberOf(each) ?? 0);
    return bytes[0] || bytes[1] ? undefined : bytes.subarray(VERSION_BYTES);
  } catch {
    return undefined;
  }
}

function cellsIn(bytes: Uint8Array): (CellTile & { place: Point })[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length / CELL_BYTES }, (_, cell) => {
    const word = (at: number) => view.getUint16(cell * CELL_BYTES + 2 * at, true);
    const signed = (at: number) => (word(at) << 16) >> 16;
    return {
      place: { x: signed(0), y: signed(1) },
      source: word(2),
      atlas: { x: word(3), y: word(4) },
      alternative: word(5),
    };
  });
}

export function showTiles(layer: TreeNode, { tileSets }: ImportContext): Content {
  const [value = null, bytes] = [layer.get('tile_set'), bytesOfCells(layer)];
  const [isEnabled, collides] = [layer.flag('enabled', true), layer.flag('collision_enabled', true)];
  function without(reason: string): Content {
    layer.note(`${reason}. Its tiles are neither drawn nor solid.`);
    return {};
  }
  const set = tileSets.of(value, layer);
  if (!set)
    return without(value === null ? 'has no tile set' : `has the tile set ${quoteValue(value)}, which was not given`);
  if (!bytes || bytes.length % CELL_BYTES !== 0) return without('has cells that are damaged, or in a newer form');

  const { lattice, cell: size, left, cellOf } = set.grid;
  const cells = cellsIn(bytes).map((tile) => ({ ...cellOf(tile.place), symbol: set.symbolOf(tile) }));
  const used = boundsOf(cells.map(({ column, row }) => ({ x: column, y: row }))) ?? { x: 0, y: 0, width: 0, height: 0 };
  // A staggered map must start at an even column and row, so that the same ones are shifted.
  const stride = lattice.kind === 'square' || lattice.kind === 'isometric' ? 1 : 2;
  const first = { column: Math.floor(used.x / stride) * stride, row: Math.floor(used.y / stride) * stride };
  const [columns, count] = [used.x + used.width - first.column + 1, used.y + used.height - first.row + 1];
  if (Math.max(columns, count) > MOST_TILES_A_SIDE)
    return without(`spans ${columns} × ${count} cells, and a side can be at most ${MOST_TILES_A_SIDE}`);
  if (columns * count > tileSets.room) return without('has more cells than one import can take');
  tileSets.room -= columns * count;
  const lines = Array.from({ length: count }, () => NO_TILE.repeat(columns).split(''));
  for (const { column, row, symbol } of cells) lines[row - first.row]?.splice(column - first.column, 1, symbol);

  const rows = lines.map((line) => line.join(''));
  layer.addBehavior(TILE_MAP, { tileset: set.name, ...(!(isEnabled && collides) && { solid: false }), rows });
  Object.assign(layer.node, { shape: 'box' }, !isEnabled && { visible: false });
  const [bounds, start, origin] = [
    lattice.boundsOf(columns, count),
    lattice.centerOf(first),
    lattice.centerOf({ column: 0, row: 0 }),
  ];
  return {
    boxIn: () => ({
      x: (left + start.x - origin.x + bounds.left) * size.width,
      y: (start.y - origin.y) * size.height,
      width: bounds.width * size.width,
      height: bounds.height * size.height,
    }),
    scaled({ x, y }) {
      if (x < 0 || y < 0)
        layer.note('is mirrored, which a tile map cannot be here. Its tiles lie as they were painted.');
    },
  };
}
