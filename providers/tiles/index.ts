/** `playsheet/tiles`: tile maps. */
import {
  action,
  condition,
  defineProvider,
  didYouMean,
  expression,
  Fault,
  input,
  Vec,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { NO_TILE, tilesetsSection } from './section.ts';
import { boxAround, collision, shapeOf, shapesOverlap, type Shape } from '../collision/service.ts';
import { fillCells, gridOf, tileMapBehavior, tileset } from './behavior.ts';
import { checkTiles } from './check.ts';
import { cellsIn } from './grid.ts';
import { cellBeside, isSide } from './lattice.ts';

/** A node within this many pixels of a tile touches it, as when it stands on one. */
const TOUCHING_GAP = 0.01;

const NUDGES = [
  [TOUCHING_GAP, 0],
  [-TOUCHING_GAP, 0],
  [0, TOUCHING_GAP],
  [0, -TOUCHING_GAP],
] as const;

const map = input.target(tileMapBehavior);
const place = input.point('place', { example: 'pointer' });
const tile = input.text('tile', { refers: 'tiles' });
const corners = [input.point('from'), input.point('to')] as const;

function symbolOf(game: GameContext, node: GameNode, name: string): string {
  const all = [...gridOf(game, node).legend.values()];
  const found = all.find((each) => each.name === name);
  if (found) return found.symbol;
  const hint = didYouMean(
    name,
    all.map((each) => each.name),
  );
  throw new Fault(`The tileset "${tileset.get(node)}" has no tile "${name}".${hint}`);
}

function fill(game: GameContext, node: GameNode, from: Point, to: Point, symbol: string): void {
  const grid = gridOf(game, node);
  fillCells(game, node, grid.between(grid.cellAt(from), grid.cellAt(to)), symbol);
}

function touchesTile(game: GameContext, node: GameNode, mapNode: GameNode, name: string): boolean {
  const grid = gridOf(game, mapNode);
  const own = shapeOf(node);
  const reach = { ...own, width: own.width + TOUCHING_GAP * 2, height: own.height + TOUCHING_GAP * 2 };
  const isNear = (run: Shape): boolean =>
    own.shape === 'polygon'
      ? NUDGES.some(([across, down]) => shapesOverlap(node, shapeOf(run, across, down)))
      : shapesOverlap(reach, run);
  const range = grid.under(boxAround(reach));
  let touches = false;
  game.visit(cellsIn(range));
  grid.eachRun(
    range,
    (each) => (each.name === name ? each : undefined),
    (run, { solid }) => (touches ||= solid ? isNear(run) : shapesOverlap(node, run)),
  );
  return touches;
}

export const tiles = defineProvider({
  id: 'tiles',
  title: 'Tile maps',
  help: 'Levels that are painted from tiles, and can change in play.',
  icon: 'grid-3x3',
  needs: [collision],
  behaviors: [tileMapBehavior],
  sections: [tilesetsSection],
  check: checkTiles,
  instructions: [
    condition({
      id: 'touchesTile',
      title: 'Touches a tile',
      help: 'Whether the node overlaps a tile of this name, or lies against one that is solid.',
      sentence: '{target} touches the tile {tile} of {map}',
      inputs: [input.target(), input.node('map', { behavior: tileMapBehavior }), tile],
      run: touchesTile,
    }),
    expression({
      id: 'tileAt',
      title: 'Tile at a place',
      help: "The name of the tile at a point or a node's centre, or '' if there is none.",
      sentence: 'the tile of {target} at {place}',
      inputs: [map, place],
      returns: 'text',
      refers: 'tiles',
      run(game, node, point) {
        const grid = gridOf(game, node);
        const { column, row } = grid.cellAt(point);
        return grid.tileIn(column, row)?.name ?? '';
      },
    }),
    expression({
      id: 'tileCell',
      title: 'Column and row at a place',
      help: "As a point's x and y, counted from 0 at the top left.",
      sentence: 'the column and row of {target} at {place}',
      inputs: [map, place],
      returns: 'point',
      run(game, node, point) {
        const { column, row } = gridOf(game, node).cellAt(point);
        return new Vec(column, row);
      },
    }),
    expression({
      id: 'tileCenter',
      title: 'Centre of a tile',
      help: 'Where in the scene a column and a row meet, counted from 0 at the top left.',
      sentence: 'the centre of column {column} and row {row} of {target}',
      inputs: [map, input.number('column', { example: '0' }), input.number('row', { example: '0' })],
      returns: 'point',
      run: (game, node, column, row) => gridOf(game, node).centerOf({ column, row }),
    }),
    expression({
      id: 'tileNeighbors',
      title: 'Cells beside a place',
      help: "The centres of the map's cells that share a side with the one at a place: up to four, or six for hexagons.",
      sentence: 'the cells of {target} beside {place}',
      inputs: [map, place],
      returns: 'list',
      run(game, node, point) {
        const grid = gridOf(game, node);
        const { lattice } = grid.legend;
        return lattice.steps
          .flatMap((step, part) =>
            step && isSide(lattice, part) ? [cellBeside(lattice, grid.cellAt(point), step)] : [],
          )
          .filter((cell) => grid.has(cell))
          .map((cell) => grid.centerOf(cell));
      },
    }),
    expression({
      id: 'tileDistance',
      title: 'Distance in cells',
      help: 'How many steps from cell to cell, across their sides, lie between two places. Walls do not count.',
      sentence: 'the steps in {target} from {from} to {to}',
      inputs: [map, ...corners],
      returns: 'number',
      run(game, node, from, to) {
        const grid = gridOf(game, node);
        const { lattice } = grid.legend;
        const [start, end] = [lattice.centerOf(grid.cellAt(from)), lattice.centerOf(grid.cellAt(to))];
        return lattice.distanceOf({ x: end.x - start.x, y: end.y - start.y });
      },
    }),
    expression({
      id: 'tileCount',
      title: 'Number of tiles',
      help: 'How many cells hold a tile of this name.',
      sentence: 'the number of {tile} tiles in {target}',
      inputs: [map, tile],
      returns: 'number',
      run(game, node, name) {
        const { rows, columns } = gridOf(game, node);
        const symbol = symbolOf(game, node, name);
        game.visit(rows.length * columns);
        return rows.reduce((total, row) => total + row.split(symbol).length - 1, 0);
      },
    }),
    action({
      id: 'setTile',
      title: 'Set a tile',
      help: 'Puts a tile in the cell at a place. Off the map, it does nothing.',
      sentence: 'Set the tile of {target} at {place} to {tile}',
      inputs: [map, place, tile],
      run: (game, node, point, name) => fill(game, node, point, point, symbolOf(game, node, name)),
    }),
    action({
      id: 'fillTiles',
      title: 'Fill with tiles',
      help: 'Puts a tile in every cell of the rectangle between two places.',
      sentence: 'Fill {target} from {from} to {to} with {tile}',
      inputs: [map, ...corners, tile],
      run: (game, node, from, to, name) => fill(game, node, from, to, symbolOf(game, node, name)),
    }),
    action({
      id: 'eraseTile',
      title: 'Erase tiles',
      help: 'Empties the cell at a place, or all those of the rectangle from there to another.',
      sentence: 'Erase the tiles of {target} at {place}[ and as far as {to}]',
      icon: 'eraser',
      inputs: [map, place, input.optional(input.point('to'))],
      run: (game, node, from, to = from) => fill(game, node, from, to, NO_TILE),
    }),
  ],
});
