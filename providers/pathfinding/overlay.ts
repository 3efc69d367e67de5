import { defineState, Fault, type GameContext, type Sketch } from '../../engine/index.ts';
import { algorithms } from './grid/algorithms.ts';
import { GROUND } from './grid/cost-map.ts';
import { navigatorBehavior } from './navigator-behavior.ts';
import { isWaiting, navigation } from './navigator/trips.ts';
import { gridBehavior, pointOf } from './scene/grid-bounds.ts';
import { currentGrid, type SceneGrid } from './scene/scene-grid.ts';

const ROUTE_COLORS = ['#38bdf8', '#a3e635', '#2dd4bf', '#c084fc', '#f472b6', '#facc15'];
const GRID_LINE = '#e2e8f033';
const TROUBLE = '#f87171';
/** Cells smaller than this get no grid lines or labels, which would only hide the picture. */
const SMALLEST_LINED_CELL = 8;
const MAX_LABELS = 24;

/** Cells of one cost, side by side in a row. */
interface Strip {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly color: string;
}

export const drawnCells = defineState(
  'overlay',
  'cache',
  (): { of?: SceneGrid; fingerprint?: number; strips: Strip[] } => ({
    strips: [],
  }),
);

/** Red is blocked, amber expensive, green cheap and violet a layer. A higher cost gives a stronger colour. */
function colorOf(cost: number, layer: string): string {
  if (layer !== GROUND) return `rgb(168 85 247 / ${0.55 - 0.4 / (1 + cost / 8)})`;
  if (cost === Infinity) return 'rgb(239 68 68 / 0.35)';
  return cost < 1 ? `rgb(34 197 94 / ${0.5 - 0.35 * cost})` : `rgb(245 158 11 / ${0.5 - 0.4 / (1 + cost / 8)})`;
}

function stripsOf({ map }: SceneGrid): Strip[] {
  const strips: Strip[] = [];
  for (const layer of [GROUND, ...map.layerNames]) {
    for (let y = 0; y < map.height; y++) {
      for (let x = 0, length = 1; x < map.width; x += length) {
        const cost = map.get(x, y, layer);
        for (length = 1; x + length < map.width && map.get(x + length, y, layer) === cost;) length++;
        if (cost !== (layer === GROUND ? 1 : 0)) strips.push({ x, y, length, color: colorOf(cost, layer) });
      }
    }
  }
  return strips;
}

function drawGrid(game: GameContext, sketch: Sketch): void {
  const grid = currentGrid(game);
  const { frame, map } = grid;
  const { cellSize, columns, rows } = frame;
  const corner = (x: number, y: number) => pointOf(frame, { x, y }, 0);
  const drawn = drawnCells.of(game);
  if (drawn.of !== grid || drawn.fingerprint !== map.fingerprint)
    Object.assign(drawn, { of: grid, fingerprint: map.fingerprint, strips: stripsOf(grid) });
  for (const { x, y, length, color } of drawn.strips)
    sketch.box(frame.left + x * cellSize, frame.top + y * cellSize, length * cellSize, cellSize, color);

  const isLined = cellSize >= SMALLEST_LINED_CELL;
  for (let x = 0; x <= columns; x += isLined ? 1 : columns) sketch.line(corner(x, 0), corner(x, rows), GRID_LINE);
  for (let y = 0; y <= rows; y += isLined ? 1 : rows) sketch.line(corner(0, y), corner(columns, y), GRID_LINE);
}

function drawTrips(game: GameContext, sketch: Sketch): void {
  const state = navigation.of(game);
  for (const [node, { waypoints, status, algorithm, goal }] of state.trips) {
    const isBlocked = status === 'blocked';
    const color = (!isBlocked && ROUTE_COLORS[algorithms.names.indexOf(algorithm) % ROUTE_COLORS.length]) || TROUBLE;
    if (waypoints.length > 0) sketch.path([node, ...waypoints], color);
    for (const waypoint of waypoints) sketch.circle(waypoint, 2, color);
    if (isBlocked) sketch.circle(goal, 6, color);
    if (status === 'resting' || state.trips.size > MAX_LABELS) continue;
    const label = isWaiting(state, node) ? 'searching' : isBlocked ? 'no path' : algorithm;
    sketch.text(label, { x: node.x, y: node.y - node.height / 2 - 8 }, color, 10);
  }
}

/** Shows nothing in a scene that finds no paths, even if it has solids. */
export function drawOverlay(game: GameContext, sketch: Sketch): void {
  if ([navigatorBehavior, gridBehavior].every(({ id }) => game.world.withBehavior(id).count === 0)) return;
  try {
    drawGrid(game, sketch);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    sketch.text(error.message, { x: 8, y: 16 }, TROUBLE, 12, 'left');
  }
  drawTrips(game, sketch);
}
