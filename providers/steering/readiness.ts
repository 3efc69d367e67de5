import { GameNode } from '../../engine/index.ts';
import { goals } from './behavior.ts';
import type { Columns } from './columns.ts';
import { dropGoal, GOAL_PARTS } from './goals.ts';
import { bitOf } from './part-names.ts';

const GOAL_BITS = GOAL_PARTS.map((part) => ({ part, bit: bitOf(part) }));
const NAVIGATE = bitOf('navigate');
const FOLLOW_PATH = bitOf('followPath');
const WANDER = bitOf('wander');
const SEPARATION = bitOf('separation');
const COHESION = bitOf('cohesion');
const ALIGNMENT = bitOf('alignment');
const AVOID_COLLISIONS = bitOf('avoidCollisions');
const AVOID_WALLS = bitOf('avoidWalls');
const BRAKE = bitOf('brake');
const LOOK_WHERE_YOU_GO = bitOf('lookWhereYouGo');

function dropDestroyedGoals(node: GameNode, given: number): void {
  for (const { part, bit } of GOAL_BITS) {
    const goal = given & bit && goals[part].get(node);
    if (goal === null || (goal instanceof GameNode && !goal.alive)) dropGoal(node, part);
  }
}

/** The parts of an agent that are switched on and have what they need, as bits. */
export function readyParts(node: GameNode, columns: Columns, hasSolids: boolean): number {
  const { slot } = node;
  const given = columns.given[slot] ?? 0;
  if (given !== 0) dropDestroyedGoals(node, given);
  const path = columns.path[slot];
  const hasWalls = hasSolids || columns.walls[slot] !== '';
  const parts =
    (columns.given[slot] ?? 0) |
    (Array.isArray(path) && path.length > 0 ? FOLLOW_PATH : 0) |
    (columns.isGuided[slot] ? NAVIGATE : 0) |
    (columns.wander[slot] ? WANDER : 0) |
    (columns.separation[slot] ? SEPARATION : 0) |
    (columns.cohesion[slot] ? COHESION : 0) |
    (columns.alignment[slot] ? ALIGNMENT : 0) |
    (columns.avoidCollisions[slot] ? AVOID_COLLISIONS : 0) |
    (columns.avoidWalls[slot] && hasWalls ? AVOID_WALLS : 0) |
    (columns.brake[slot] ? BRAKE : 0) |
    (columns.lookWhereYouGo[slot] ? LOOK_WHERE_YOU_GO : 0);
  return parts & ~(columns.off[slot] ?? 0);
}
