/** What other providers may use of this one: sending navigators off, and putting walls and costs on the navigation grid. */
export { navigatorBehavior } from './navigator-behavior.ts';
export { endTrip, startTrip, tripOf } from './navigator/trips.ts';
export { costProblem } from './grid/cost-map.ts';
export type { Box } from './scene/grid-bounds.ts';
export { repaintCells } from './scene/scene-grid.ts';
export { feedsGrid, type Brush, type CellSource } from './scene/sources.ts';
