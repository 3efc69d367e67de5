import { checkSize, type GameContext, type GameNode, type Point, type Vec } from '../../../engine/index.ts';
import { searchFor } from '../grid/algorithms.ts';
import { clamp, type Cell } from '../grid/cells.ts';
import { cornersOf, type LineTester } from '../grid/lines.ts';
import { cellsWithin, COST_TOLERANCE, costOfTrail } from '../grid/range.ts';
import { Task } from '../grid/task.ts';
import { CELL_TOLERANCE } from '../scene/grid-bounds.ts';
import { currentGrid } from '../scene/scene-grid.ts';
import { Agent, distanceBetween } from './agent.ts';
import { destinationOf, isReachedAt, type Destination } from './destination.ts';

/** Checking a cell on a straight line takes a fraction of the work of searching one. */
const LINE_CELLS_PER_SEARCHED_CELL = 8;

export interface Route {
  /** The points to pass through, in the scene. */
  readonly waypoints: Vec[];
  /** How many cells of the budget it took to make. */
  readonly cells: number;
}

export function lengthOf(from: Point, waypoints: readonly Point[]): number {
  let length = 0;
  let last = from;
  for (const waypoint of waypoints) {
    length += distanceBetween(last, waypoint);
    last = waypoint;
  }
  return length;
}

/** Returns the exact goal if the agent fits there, and otherwise the closest point within its last cell. */
function lastPlace(agent: Agent, lineTester: LineTester, end: Cell, goal: Cell): Cell {
  const within = (play: number): Cell => ({
    x: clamp(goal.x, end.x - play, end.x + play),
    y: clamp(goal.y, end.y - play, end.y + play),
  });
  const isNear = Math.max(Math.abs(goal.x - end.x), Math.abs(goal.y - end.y)) <= 1;
  return isNear && lineTester.canPass(end, goal)
    ? goal
    : within(Math.max(0, (1 - agent.fill) / 2 - CELL_TOLERANCE * 2));
}

/** Leaves out the centre of the first and the last cell, where going there would be a step back. */
function trimEnds(agent: Agent, lineTester: LineTester, places: Cell[]): Cell[] {
  const trim = (middle: number): void => {
    const [from, to] = [places[middle - 1], places[middle + 1]];
    if (!from || !to) return;
    const isStraight = Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < CELL_TOLERANCE;
    if ((isStraight || agent.terrain.diagonals) && lineTester.canPass(from, to)) places.splice(middle, 1);
  };
  trim(1);
  trim(places.length - 2);
  return places;
}

/** Makes a route from where the agent is now. Returns undefined if it has moved out of sight of the path. */
export function routeAlong(agent: Agent, trail: readonly number[], { point }: Destination): Route | undefined {
  const { place, terrain } = agent;
  const cells = trail.map((cell) => terrain.cellAt(cell));
  let [joinAt, least] = [0, Infinity];
  for (const [index, cell] of cells.entries()) {
    const distance = distanceBetween(place, cell);
    if (distance < least - CELL_TOLERANCE) [joinAt, least] = [index, distance];
  }
  const [joint, end] = [cells[joinAt], cells.at(-1)];
  if (!joint || !end || !agent.canHeadFor(joint)) return undefined;

  const lineTester = agent.lineTester();
  const goal = agent.placeOf(point);
  const places = [place, ...cells.slice(joinAt), lastPlace(agent, lineTester, end, goal)];
  const kept = agent.cutsAcross ? lineTester.smooth(places) : cornersOf(trimEnds(agent, lineTester, places));
  return {
    // Use the goal's own point, which has no rounding error from the conversion to cells.
    waypoints: kept.slice(1).map((each) => (each === goal ? point : agent.pointOf(each))),
    cells: Math.ceil((trail.length + lineTester.cells) / LINE_CELLS_PER_SEARCHED_CELL),
  };
}

function searchNow(game: GameContext, { terrain, maxClimb }: Agent, start: number, goal: Cell, nearest: boolean) {
  const task = new Task(
    terrain,
    searchFor(terrain, terrain.cellAt(start), goal, { algorithm: 'jps', nearest, maxClimb }),
  );
  game.visit(task.run(Infinity).cells);
  return task.result;
}

/** The best trail, found at once and outside the budget, for a sheet that asks. Undefined if there is none. */
function trailNow(game: GameContext, node: GameNode, goal: Vec | GameNode) {
  const agent = new Agent(node, currentGrid(game));
  const start = agent.openCellNear(agent.place);
  if (start === undefined) return undefined;
  const destination = destinationOf(agent, goal);
  const trail = searchNow(game, agent, start, destination.cell, destination.halfSize !== null);
  if (!trail || !isReachedAt(agent, destination, agent.terrain.cellAt(trail.at(-1) ?? start))) return undefined;
  return { agent, trail, destination };
}

export function routeNow(game: GameContext, node: GameNode, goal: Vec | GameNode): Vec[] | undefined {
  const found = trailNow(game, node, goal);
  return found && routeAlong(found.agent, found.trail, found.destination)?.waypoints;
}

export function costNow(game: GameContext, node: GameNode, goal: Vec | GameNode): number | undefined {
  const found = trailNow(game, node, goal);
  return found && costOfTrail(found.agent.terrain, found.trail);
}

/** Where the node would stand in each cell that it can reach at a cost or less. */
export function placesWithin(game: GameContext, node: GameNode, cost: number): Vec[] {
  const agent = new Agent(node, currentGrid(game));
  const { terrain, maxClimb } = agent;
  const start = agent.openCellNear(agent.place);
  if (start === undefined) return [];
  const cells = Array.from(cellsWithin(terrain, start, cost).keys(), (cell) => terrain.cellAt(cell));
  game.visit(cells.length);
  checkSize(cells.length);
  // A limit on climbing depends on the way taken, so each cell needs a search of its own.
  const canClimbTo = (cell: Cell): boolean => {
    const trail = searchNow(game, agent, start, cell, false);
    return Boolean(trail && costOfTrail(terrain, trail) <= cost + COST_TOLERANCE);
  };
  return (maxClimb === undefined ? cells : cells.filter(canClimbTo)).map((cell) => agent.pointOf(cell));
}
