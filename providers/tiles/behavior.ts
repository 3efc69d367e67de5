import {
  defineBehavior,
  isArray,
  setting,
  TICKS_PER_SECOND,
  type GameContext,
  type GameNode,
  type List,
  type Look,
  type Project,
} from '../../engine/index.ts';
import { MOST_TILES_A_SIDE, TILE_MAP } from './section.ts';
import { pictureOf, withColliders, type Box, type Collider, type Shape } from '../collision/service.ts';
import { feedsGrid, repaintCells, type CellSource } from '../pathfinding/service.ts';
import { drawTiles } from './draw.ts';
import { cellsIn, laddersOf, legendOf, TileGrid, type NamedTile } from './grid.ts';
import { withRangeFilled, type CellRange } from './rows.ts';

export const tileset = setting.text('tileset', { title: 'Tileset', default: '', refers: 'tilesets' });
const solid = setting.boolean('solid', {
  title: 'Solid tiles block',
  help: 'Its shape is its solid tiles. When this is off nothing blocks, and all its tiles overlap things, as water does.',
  default: true,
});
const rows = setting.list('rows', {
  title: 'Rows',
  help: "A text for each row, with a tile's symbol or a dot for each cell. Together they fill the node's box.",
  default: [],
  check(value, report) {
    const lines = isArray(value) ? value : [];
    if (lines.length > MOST_TILES_A_SIDE) report(`A map can have at most ${MOST_TILES_A_SIDE} rows.`);
    for (const [row, line] of lines.entries()) {
      if (typeof line !== 'string') report('A row is text, with one character for each tile.', [row]);
      else if (line.length > MOST_TILES_A_SIDE) report(`A row can have at most ${MOST_TILES_A_SIDE} tiles.`, [row]);
    }
  },
});

/** Every move of every body asks for its map's grid, so that is kept for as long as what it was made of stays. */
const grids = new WeakMap<GameNode, { grid: TileGrid; box: Shape; list: List; name: string; project: Project }>();

export function gridOf({ project }: GameContext, node: GameNode): TileGrid {
  const box = node.isCentered ? node : pictureOf(node);
  const name = tileset.get(node);
  const known = grids.get(node);
  const isKnown =
    known?.project === project &&
    known.name === name &&
    known.list === rows.values(node.world)[node.slot] &&
    known.box.x === box.x &&
    known.box.y === box.y &&
    known.box.width === box.width &&
    known.box.height === box.height &&
    known.box.angle === box.angle;
  if (isKnown) return known.grid;
  const list = rows.get(node);
  const grid = new TileGrid(box, list, legendOf(project, name));
  grids.set(node, { grid, box: pictureOf(node), list, name, project });
  return grid;
}

function collidersIn(game: GameContext, owner: GameNode, area: Box): Collider[] {
  const grid = gridOf(game, owner);
  const range = grid.under(area);
  const blocks = solid.get(owner);
  const colliders: Collider[] = [];
  game.visit(cellsIn(range));
  const isOneWay = (tile: NamedTile) => (blocks ? (tile.solid ? tile.oneWay === true : undefined) : false);
  grid.eachRun(range, isOneWay, ({ x, y, width, height, angle, shape, corners }, oneWay) =>
    colliders.push({ x, y, width, height, angle, shape, corners, owner, oneWay }),
  );
  return colliders;
}

function previewedSolids(look: Look, area: Box): Shape[] {
  const grid = new TileGrid(look, look.get(rows), legendOf(look.project, look.get(tileset)));
  const shapes: Shape[] = [];
  if (look.get(solid))
    grid.eachRun(
      grid.under(area),
      (tile) => tile.solid || undefined,
      (run) => shapes.push({ ...run }),
    );
  return shapes;
}

function laddersIn(game: GameContext, owner: GameNode, area: Box): Collider[] {
  const grid = gridOf(game, owner);
  return laddersOf(grid, grid.under(area)).map((shape) => ({ ...shape, owner, oneWay: true }));
}

/** Tells the navigation grid whether to repaint a map. It stays the same object through changes already reported. */
interface Version {
  rows: List;
  readonly tileset: string;
  readonly blocks: boolean;
}

const versions = new WeakMap<GameNode, Version>();

function versionOf(node: GameNode): Version {
  const now = { rows: rows.get(node), tileset: tileset.get(node), blocks: solid.get(node) };
  const known = versions.get(node);
  if (known?.rows === now.rows && known.tileset === now.tileset && known.blocks === now.blocks) return known;
  versions.set(node, now);
  return now;
}

const costs: CellSource = {
  version: versionOf,
  paint(game, node, brush) {
    const grid = gridOf(game, node);
    grid.eachRun(
      grid.under(brush.area),
      (tile) => tile,
      (run, tile) => {
        if (tile.solid && !tile.oneWay && solid.get(node)) brush.fill(run, Infinity);
        else if (tile.cost !== undefined) brush.fill(run, tile.cost, tile.costLayer);
      },
    );
  },
};

function drawnGrid(look: Look): TileGrid {
  const box = { x: 0, y: 0, width: Math.abs(look.width), height: Math.abs(look.height), angle: 0 };
  return new TileGrid(box, look.get(rows), legendOf(look.project, look.get(tileset)));
}

const behavior = defineBehavior({
  id: TILE_MAP,
  title: 'Tile map',
  help: 'Fills the node with a grid of tiles, which can be walls or dear ground. Paint it in the scene.',
  settings: [tileset, solid, rows],
  draw(brush, look) {
    const seconds = (look.live?.game.clock.sceneElapsed ?? 0) / TICKS_PER_SECOND;
    drawTiles(brush, drawnGrid(look), seconds);
  },
  overhang(look) {
    const { legend, tileWidth, tileHeight } = drawnGrid(look);
    return legend.pictureReach * Math.max(tileWidth, tileHeight);
  },
});

export const tileMapBehavior = feedsGrid(
  withColliders(behavior, { isSolid: (node) => solid.get(node), collidersIn, laddersIn, previewedSolids }),
  costs,
);

export function fillCells(game: GameContext, node: GameNode, range: CellRange, symbol: string): void {
  const grid = gridOf(game, node);
  game.visit(grid.rows.length + cellsIn(range));
  const filled = withRangeFilled(grid.rows, range, symbol);
  if (filled === grid.rows) return;
  const version = versionOf(node);
  rows.set(node, [...filled]);
  version.rows = rows.get(node);
  repaintCells(game, grid.boxOf(range));
}
