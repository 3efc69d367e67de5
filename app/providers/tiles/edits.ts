import type { Size } from '../../../engine/internal.ts';
import { legendOf, TileGrid } from '../../../providers/tiles/grid.ts';
import { latticeOf, staggerOf } from '../../../providers/tiles/lattice.ts';
import type { Rows } from '../../../providers/tiles/rows.ts';
import { entriesOf, entryOf, isArray, namesOf, withEntry } from '../../../sheets/dictionary.ts';
import { withValueAt } from '../../../sheets/pointer.ts';
import { screenOf, type Project, type SceneNode } from '../../../sheets/project.ts';
import { symbolDealer } from '../../../providers/tiles/symbols.ts';
import { MOST_TILES_A_SIDE, NO_TILE, TILE_MAP, type Tile, type Tileset } from '../../../providers/tiles/section.ts';
import { freeName } from '../../core/document/names.ts';
import { changeNodes, placesWhere } from '../../world/nodes/places.ts';
import { effectiveValue, withOwnValue } from '../../world/nodes/values.ts';
import { addNodes, transformNodes, type SceneEdit } from '../../world/scene/edits.ts';
import { layOut, type Placed } from '../../world/scene/layout.ts';
import { clamp } from '../../ui/clamp.ts';
import { resized } from './strokes.ts';
import { withTerrain } from './terrain-painting.ts';
import { terrainsOf } from './terrains.ts';

const TILE_SIZE = 32;
const settingAt = (name: string) => ['behaviors', TILE_MAP, name];

/** The tileset that a first tile map gets, of plain colours, so that a prototype needs no art. */
const FIRST_TILESET: Tileset = {
  tiles: {
    wall: { symbol: '#', color: '#64748b', solid: true },
    ledge: { symbol: '=', color: '#b7793f', solid: true, oneWay: true },
    grass: { symbol: ',', color: '#3f8f54' },
    water: { symbol: '~', color: '#3b82c4', cost: 5 },
  },
};

/** A node of the scene that is a tile map. */
export interface PlacedMap {
  readonly placed: Placed;
  readonly tileset: string;
  readonly grid: TileGrid;
}

export function isTileMap(project: Project, node: SceneNode): boolean {
  return effectiveValue(project, node, ['behaviors', TILE_MAP]) !== undefined;
}

function rowsOf(project: Project, node: SceneNode): string[] {
  const rows = effectiveValue(project, node, settingAt('rows'));
  return isArray(rows) ? rows.map((row) => (typeof row === 'string' ? row : '')) : [];
}

function tilesetOf(project: Project, node: SceneNode): string {
  const name = effectiveValue(project, node, settingAt('tileset'));
  return typeof name === 'string' ? name : '';
}

export function mapOf(project: Project, placed: Placed): PlacedMap {
  const tileset = tilesetOf(project, placed.node);
  const grid = new TileGrid(placed.figure, rowsOf(project, placed.node), legendOf(project, tileset));
  return { placed, tileset, grid };
}

function withSetting(project: Project, { placed }: PlacedMap, name: string, value: unknown): Project {
  return changeNodes(project, [placed.place], (node) => withOwnValue(project, node, settingAt(name), value));
}

export function withRows(project: Project, map: PlacedMap, rows: Rows): Project {
  return rows === map.grid.rows ? project : withSetting(project, map, 'rows', rows);
}

/** Tiles keep their size and their places. */
export function resizeMap(project: Project, map: PlacedMap, columns: number, rows: number): Project {
  const { grid, placed } = map;
  const { left, width, height } = grid.legend.lattice.boundsOf(columns, rows);
  const { x, y } = grid.pointAt(left + width / 2, height / 2);
  const box = { x, y, width: width * grid.tileWidth, height: height * grid.tileHeight, angle: placed.figure.angle };
  return withRows(
    transformNodes(project, [placed], () => box),
    map,
    resized(grid.rows, columns, rows),
  );
}

/** Gives a map's cells a size in the lattice that its tileset has now. The top left corner of its box stays. */
export function withCellSize(project: Project, { grid, placed, tileset }: PlacedMap, cell: Size): Project {
  const bounds = legendOf(project, tileset).lattice.boundsOf(grid.columns, grid.rows.length);
  const [width, height] = [bounds.width * cell.width, bounds.height * cell.height];
  const { x, y } = grid.pointAt(grid.left + width / grid.tileWidth / 2, height / grid.tileHeight / 2);
  return transformNodes(project, [placed], () => ({ x, y, width, height, angle: placed.figure.angle }));
}

/** The usual width of a cell for its height. */
function proportionOf(tileset: Tileset): number {
  const { kind } = latticeOf(tileset);
  if (kind !== 'hexagonal') return kind === 'square' ? 1 : 2;
  return staggerOf(tileset).endsWith('Rows') ? 7 / 8 : 8 / 7;
}

/** Changes how a tileset's cells lie. The scene's maps of it get cells of the usual proportions for that. */
export function withGrid(project: Project, scene: string, name: string, change: Tileset): Project {
  const before = entryOf(project.tilesets, name) ?? {};
  const after = { ...before, ...change };
  const maps = layOut(project, scene)
    .nodes.filter(({ node }) => isTileMap(project, node) && tilesetOf(project, node) === name)
    .map((placed) => mapOf(project, placed));
  const stretch = proportionOf(after) / proportionOf(before);
  return maps.reduce<Project>(
    (changed, map) => withCellSize(changed, map, { width: map.grid.tileWidth * stretch, height: map.grid.tileHeight }),
    { ...project, tilesets: withEntry(project.tilesets, name, after) },
  );
}

function emptyRows(width: number, height: number): Rows {
  const cells = (length: number) => clamp(Math.ceil(length / TILE_SIZE), 1, MOST_TILES_A_SIDE);
  return resized([], cells(width), cells(height));
}

/** Cells keep their symbols. Those that now belong to a terrain get its edges and corners. */
export function withTileset(project: Project, map: PlacedMap, tileset: string): Project {
  const legend = legendOf(project, tileset);
  let { rows } = map.grid;
  const cells = rows.flatMap((line, row) => Array.from(line, (symbol, column) => ({ symbol, column, row })));
  for (const [name, { tiles }] of terrainsOf(legend)) {
    const own = cells.filter(({ symbol }) => tiles.has(symbol));
    rows = withTerrain(new TileGrid(map.placed.figure, rows, legend), name, own);
  }
  return withRows(withSetting(project, map, 'tileset', tileset), map, rows);
}

export function withNewTileset(project: Project, map: PlacedMap): Project {
  const name = freeName('Tiles', namesOf(project.tilesets));
  return withSetting({ ...project, tilesets: withEntry(project.tilesets, name, FIRST_TILESET) }, map, 'tileset', name);
}

/** Gives a map the cells and the tileset that it lacks, as one does whose behavior was just added. */
export function readyToPaint(project: Project, map: PlacedMap): Project {
  const { width, height } = map.placed.figure;
  const sized = map.grid.columns > 0 ? project : withRows(project, map, emptyRows(width, height));
  if (entryOf(project.tilesets, map.tileset)) return sized;
  const [first] = namesOf(project.tilesets);
  return first === undefined ? withNewTileset(sized, map) : withSetting(sized, map, 'tileset', first);
}

/** An empty one that covers the screen. */
export function addTileMap(project: Project, scene: string, takenNames: Iterable<string>): SceneEdit {
  const screen = screenOf(project);
  const rows = [...emptyRows(screen.width, screen.height)];
  const [tileset = 'Tiles'] = namesOf(project.tilesets);
  const tilesets = withEntry(project.tilesets, tileset, entryOf(project.tilesets, tileset) ?? FIRST_TILESET);
  const { lattice, tileset: chosen } = legendOf(project, tileset);
  const bounds = lattice.boundsOf(rows[0]?.length ?? 1, rows.length);
  const [width, height] = [bounds.width * TILE_SIZE * proportionOf(chosen), bounds.height * TILE_SIZE];
  const box = { x: width / 2, y: height / 2, width, height, z: -1 };
  const node = { name: freeName('Map', takenNames), ...box, behaviors: { [TILE_MAP]: { tileset, rows } } };
  return addNodes({ ...project, tilesets }, scene, [node]);
}

/** Each gets a free name, made from the one given, and a free symbol. */
export function addTiles(project: Project, tileset: string, added: readonly [string, Omit<Tile, 'symbol'>][]): Project {
  const tiles = new Map(entriesOf(entryOf(project.tilesets, tileset)?.tiles));
  const nextSymbol = symbolDealer(Array.from(tiles.values(), ({ symbol }) => symbol));
  for (const [name, tile] of added) tiles.set(freeName(name, tiles.keys()), { symbol: nextSymbol(), ...tile });
  return withValueAt(project, ['tilesets', tileset, 'tiles'], Object.fromEntries(tiles));
}

/** Its cells are emptied in every map, and it is taken out of frames and terrains, since a later tile may get its symbol. */
export function deleteTile(project: Project, tileset: string, name: string, symbol: string): Project {
  const holdsIt = (node: SceneNode) =>
    entryOf(node.behaviors, TILE_MAP)?.rows !== undefined && tilesetOf(project, node) === tileset;
  const erased = changeNodes(project, placesWhere(project, holdsIt), (node) =>
    withValueAt(
      node,
      settingAt('rows'),
      rowsOf(project, node).map((row) => row.replaceAll(symbol, NO_TILE)),
    ),
  );
  const path = ['tilesets', tileset, 'tiles'];
  let result = erased;
  for (const [other, { frames }] of entriesOf(entryOf(project.tilesets, tileset)?.tiles)) {
    if (frames?.includes(symbol))
      result = withValueAt(result, [...path, other, 'frames'], frames.replaceAll(symbol, '') || undefined);
  }
  for (const [terrain, { tiles }] of terrainsOf(legendOf(project, tileset))) {
    if (tiles.has(symbol))
      result = withValueAt(result, ['tilesets', tileset, 'terrains', terrain, 'tiles', symbol], undefined);
  }
  return withValueAt(result, [...path, name], undefined);
}
