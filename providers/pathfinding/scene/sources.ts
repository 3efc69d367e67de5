import { defineBehavior, setting, type Behavior, type GameContext, type GameNode } from '../../../engine/index.ts';
import { isSolid, solidBehavior, type Shape } from '../../collision/service.ts';
import { GRID_LIMITS } from '../grid/cost-map.ts';
import type { Box } from './grid-bounds.ts';

export interface Brush {
  /** The part of the scene that is being painted. Whatever falls outside is ignored, so it need not be painted. */
  readonly area: Box;
  /** Gives a cost to every cell that the shape reaches into. Infinity blocks; of several costs the highest counts. */
  fill(shape: Shape, cost: number, layer?: string): void;
}

/** How the nodes of one behavior put walls and costs on the grid, within their own boxes. */
export interface CellSource {
  /**
   * All of a node's cells are painted again when it moves, turns or is resized, or when this gives something else than
   * it did. False means that the node has no cells now. For a change to a few cells, there is `repaintCells`.
   */
  version(node: GameNode): boolean | number | string | object;
  /** Must depend only on the project and on what snapshots hold, because a restored game paints its grid anew. */
  paint(game: GameContext, node: GameNode, brush: Brush): void;
}

/** The registered sources, keyed by the id of their behavior. */
export const cellSources = new Map<string, CellSource>([
  [solidBehavior.id, { version: isSolid, paint: (_, node, brush) => brush.fill(node, Infinity) }],
]);

/**
 * Declares that the nodes with a behavior, such as tile maps, put costs on the navigation grid. Returns the behavior.
 * @example feedsGrid(swampBehavior, { version: () => true, paint: (game, node, brush) => brush.fill(node, 5) });
 */
export function feedsGrid(behavior: Behavior, source: CellSource): Behavior {
  cellSources.set(behavior.id, source);
  return behavior;
}

const cost = setting.number('cost', {
  title: 'Cost',
  help: 'Open ground costs 1, so 5 is worth a detour five times as long, and 0.5 is a road. In a layer it is added on top.',
  default: 5,
  min: 0.01,
  max: GRID_LIMITS.cost,
});
const layer = setting.text('layer', {
  title: 'Cost layer',
  help: 'A name such as "lava", which each navigator can mind more or less. Empty, the cost is the same for all.',
  default: '',
});
const blocks = setting.boolean('blocks', {
  title: 'Impassable',
  help: 'In a layer, only navigators that give the layer an importance of 0 cross it.',
  default: false,
});

export const costAreaBehavior = feedsGrid(
  defineBehavior({
    id: 'costArea',
    title: 'Path cost',
    help: 'Makes the ground under this node dearer or cheaper for navigators, like mud, lava or a road.',
    settings: [cost, layer, blocks],
  }),
  {
    version: (node) => `${blocks.get(node)} ${cost.get(node)} ${layer.get(node)}`,
    paint: (_, node, brush) => brush.fill(node, blocks.get(node) ? Infinity : cost.get(node), layer.get(node)),
  },
);
