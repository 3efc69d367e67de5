import { action, condition, expression, input, Vec } from '../../../engine/index.ts';
import { GRID_LIMITS, GROUND } from '../grid/cost-map.ts';
import { cellOf, gridBoundsOf, pointOf } from './grid-bounds.ts';
import { currentGrid, setCell } from './scene-grid.ts';

const point = input.point('point', { example: 'pointer' });
const layer = input.text('layer', {
  title: 'Cost layer',
  help: 'A name such as "lava", which each navigator can mind more or less. Empty, it is the same for all.',
  default: GROUND,
});

export const gridInstructions = [
  action({
    id: 'blockCell',
    title: 'Block a cell',
    help: 'Makes a wall of the grid cell at a point. Navigators whose paths cross it find another way.',
    sentence: 'Block the cell at {point}[ in the layer {layer}]',
    icon: 'square-x',
    inputs: [point, layer],
    run: (game, at, name) => setCell(game, at, name, Infinity),
  }),
  action({
    id: 'setCellCost',
    title: "Set a cell's cost",
    help: 'Open ground costs 1; a cost in a layer is added on top. A cell under a solid stays blocked.',
    sentence: 'Set the cost of the cell at {point} to {cost}[ in the layer {layer}]',
    icon: 'grid-3x3',
    inputs: [point, input.number('cost', { example: '5', min: 0, max: GRID_LIMITS.cost }), layer],
    run: (game, at, cost, name) => setCell(game, at, name, cost),
  }),
  action({
    id: 'clearCell',
    title: 'Clear a cell',
    help: 'Takes back what "Block a cell" or "Set a cell\'s cost" did there.',
    sentence: 'Clear the cell at {point}[ in the layer {layer}]',
    icon: 'eraser',
    inputs: [point, layer],
    run: (game, at, name) => setCell(game, at, name, undefined),
  }),
  condition({
    id: 'isBlocked',
    title: 'Is a cell blocked',
    help: 'Whether the grid cell at a point is a wall, or the point is off the grid.',
    sentence: 'the cell at {point} is blocked',
    icon: 'square-x',
    inputs: [point],
    run(game, at) {
      const { frame, map } = currentGrid(game);
      const { x, y } = cellOf(frame, at);
      return map.get(x, y, GROUND) === Infinity;
    },
  }),
  expression({
    id: 'cellCost',
    title: "A cell's cost",
    help: 'What the grid cell at a point costs, by itself or in a layer; -1 if it is blocked.',
    sentence: 'the cost of the cell at {point}[ in the layer {layer}]',
    icon: 'grid-3x3',
    inputs: [point, layer],
    returns: 'number',
    run(game, at, name) {
      const { frame, map } = currentGrid(game);
      const { x, y } = cellOf(frame, at);
      const cost = map.get(x, y, name);
      return cost === Infinity ? -1 : cost;
    },
  }),
  expression({
    id: 'cellCenter',
    title: "A cell's centre",
    help: 'The middle of the grid cell at a point, for snapping things to the grid.',
    sentence: 'the centre of the cell at {point}',
    icon: 'grid-3x3',
    inputs: [point],
    returns: 'point',
    run(game, at) {
      const frame = gridBoundsOf(game);
      const { x, y } = pointOf(frame, cellOf(frame, at));
      return new Vec(x, y);
    },
  }),
];
