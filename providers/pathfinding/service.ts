/** What other providers may use of this one: a way to put walls and costs, such as tiles, on the navigation grid. */
export type { Box } from './scene/frame.ts';
export { repaintCells } from './scene/scene-grid.ts';
export { feedsGrid, type Brush, type CellSource } from './scene/sources.ts';
