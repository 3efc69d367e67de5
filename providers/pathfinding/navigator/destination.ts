import { GameNode, Vec, type Point } from '../../../engine/index.ts';
import { boxAround, isSolid, shapeContains, shapeOf, shapesOverlap, solidBehavior } from '../../collision/service.ts';
import type { Cell } from '../grid/cells.ts';
import { GROUND } from '../grid/cost-map.ts';
import { cellOf, placeOf, pointOf, rounded, CELL_TOLERANCE } from '../scene/grid-bounds.ts';
import type { Agent } from './agent.ts';

/** A goal, converted to cells for a search. */
export interface Destination {
  /** Where the goal was when the search began. */
  readonly point: Vec;
  readonly cell: Cell;
  /** For a solid goal, such as a door: half its width and height, in cells. Standing beside it counts as arriving. */
  readonly halfSize: Cell | null;
  /** The middle of a solid goal, if a hitbox or a pivot puts that elsewhere than `point`. */
  readonly middle?: Cell;
  /** Whether `cell` is blocked, so that no path ends on it. */
  readonly isBlocked: boolean;
}

/** Whether a point is really within a wall, and not merely in a cell that a solid reaches into. */
function isInWall({ grid: { frame, map }, importance, node }: Agent, point: Point): boolean {
  const { x, y } = cellOf(frame, point);
  if (map.layerNames.some((layer) => importance.get(layer) !== 0 && map.get(x, y, layer) === Infinity)) return true;
  if (map.get(x, y, GROUND) !== Infinity) return false;
  const cell = { ...pointOf(frame, { x, y }), width: frame.cellSize, height: frame.cellSize, angle: 0, shape: 'box' };
  const { left, top, right, bottom } = boxAround(cell);
  const { index } = node.world.withBehavior(solidBehavior.id);
  const found = index.search(left, top, right, bottom);
  const solids = index.found.slice(0, found).filter((solid) => isSolid(solid) && shapesOverlap(solid, cell));
  return solids.length === 0 || solids.some((solid) => shapeContains(solid, point));
}

/** Whether less than a cell lies between an agent at `cell` and a box around `place`. */
function isBeside({ clearance }: Agent, cell: Cell, place: Cell, halfSize: Cell = { x: 0, y: 0 }): boolean {
  const gap = Math.max(Math.abs(cell.x - place.x) - halfSize.x, Math.abs(cell.y - place.y) - halfSize.y);
  return gap - clearance / 2 < 1 - CELL_TOLERANCE;
}

export function destinationOf(agent: Agent, goal: Vec | GameNode): Destination {
  const { terrain } = agent;
  const place = agent.placeOf(goal);
  const cell = rounded(place);
  const open = { point: new Vec(goal.x, goal.y), cell, halfSize: null, isBlocked: false };
  const isSolidGoal = goal instanceof GameNode && isSolid(goal);
  const middle = isSolidGoal ? placeOf(agent.grid.frame, shapeOf(goal), agent.clearance) : place;
  const isShifted = middle.x !== place.x || middle.y !== place.y;
  if (terrain.isOpen(cell.x, cell.y) && !isShifted) return open;

  if (isSolidGoal) {
    const { left, top, right, bottom } = boxAround(goal);
    const twoCells = agent.grid.frame.cellSize * 2;
    const halfSize = { x: (right - left) / twoCells, y: (bottom - top) / twoCells };
    return { ...open, isBlocked: true, halfSize, ...(isShifted && { middle, cell: rounded(middle) }) };
  }
  // A goal that hugs a wall leaves the agent no room to stand on it, but can be reached all the same.
  const nearest = isInWall(agent, goal) ? undefined : agent.openCellNear(place);
  const beside = nearest === undefined ? undefined : terrain.cellAt(nearest);
  return beside && isBeside(agent, beside, place) ? { ...open, cell: beside } : { ...open, isBlocked: true };
}

/** Whether a path that ends at this cell has got there. */
export function isReachedAt(
  agent: Agent,
  { point, cell, halfSize, middle, isBlocked }: Destination,
  end: Cell,
): boolean {
  if (halfSize) return isBeside(agent, end, middle ?? agent.placeOf(point), halfSize);
  return !isBlocked && end.x === cell.x && end.y === cell.y;
}
