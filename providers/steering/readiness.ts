import { GameNode, type Value } from '../../engine/index.ts';
import { goals, type GoalPart } from './behavior.ts';
import type { Columns } from './columns.ts';
import { bitOf } from './part-names.ts';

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

/** A goal that has been destroyed is dropped. */
function goalBit(node: GameNode, part: GoalPart, goal: Value | undefined): number {
  if (goal === null) return 0;
  if (!(goal instanceof GameNode) || goal.alive) return bitOf(part);
  goals[part].set(node, null);
  return 0;
}

/** The parts of an agent that are switched on and have what they need, as bits. */
export function readyParts(node: GameNode, columns: Columns, hasSolids: boolean): number {
  const { slot } = node;
  const path = columns.path[slot];
  const hasWalls = hasSolids || columns.walls[slot] !== '';
  const parts =
    goalBit(node, 'seek', columns.seek[slot]) |
    goalBit(node, 'arrive', columns.arrive[slot]) |
    goalBit(node, 'pursue', columns.pursue[slot]) |
    goalBit(node, 'flee', columns.flee[slot]) |
    goalBit(node, 'evade', columns.evade[slot]) |
    goalBit(node, 'face', columns.face[slot]) |
    goalBit(node, 'matchOrientation', columns.matchOrientation[slot]) |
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
