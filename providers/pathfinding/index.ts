/** `playsheet/pathfinding`: grids and searches that need no game, and the provider that gives them to sheets. */
import { defineProvider, MOVE_ORDER } from '../../engine/index.ts';
import { collision } from '../collision/service.ts';
import { navigatorInstructions } from './navigator/instructions.ts';
import { planning } from './navigator/planner.ts';
import { navigatorBehavior } from './navigator-behavior.ts';
import { navigate } from './navigator/tick.ts';
import { endTrip, navigation } from './navigator/trips.ts';
import { drawnCells, drawOverlay } from './overlay.ts';
import { checkGrids } from './scene/check.ts';
import { gridBehavior } from './scene/grid-bounds.ts';
import { gridInstructions } from './scene/instructions.ts';
import { builtGrid, setCells } from './scene/scene-grid.ts';
import { costAreaBehavior } from './scene/sources.ts';

export { registerAlgorithm } from './grid/algorithms.ts';
export type { Cell } from './grid/cells.ts';
export { GRID_LIMITS, type AgentOptions } from './grid/cost-map.ts';
export { createGrid, type FlowField, type Grid, type Path, type PathOptions, type Search } from './grid/grid.ts';
export { registerHeuristic, type Heuristic } from './grid/heuristics.ts';
export type { Algorithm, Problem } from './grid/problem.ts';
export { feedsGrid, repaintCells, type Box, type Brush, type CellSource } from './service.ts';

export const pathfinding = defineProvider({
  id: 'pathfinding',
  title: 'Pathfinding',
  help: 'Finds ways around solids, over a grid of cells with costs.',
  icon: 'route',
  needs: [collision],
  instructions: [...navigatorInstructions, ...gridInstructions],
  behaviors: [navigatorBehavior, costAreaBehavior, gridBehavior],
  state: [navigation, setCells, builtGrid, planning, drawnCells],
  moveOrder: MOVE_ORDER.navigation,
  check: checkGrids,
  move: navigate,
  nodeDestroyed: endTrip,
  overlay: drawOverlay,
});
