import { Fault, GameNode, Vec, type GameContext, type Sketch } from '../../engine/index.ts';
import type { Path } from './algorithm/index.ts';
import { ANY_DISTANCE, goals, settings, state, steeringBehavior } from './behavior.ts';
import { bitOf, partsIn, type PartName } from './part-names.ts';
import { pathOf } from './paths.ts';
import { boundingRadiusOf } from './tracking.ts';

const COLORS = {
  velocity: '#38bdf8',
  goal: '#4ade80',
  threat: '#f87171',
  path: '#c084fc',
  range: '#94a3b866',
  label: '#e2e8f0',
};
/** The arrow shows where the agent will be after this many seconds. */
const ARROW_TIME = 0.25;
/** Of a type with more agents than this, only the first shows its ranges and parts, or they would hide everything. */
const MAX_DETAILED = 6;

function drawablePath(node: GameNode): Path | undefined {
  try {
    return pathOf(node);
  } catch (error) {
    // The error was already reported when the agent moved.
    if (error instanceof Fault || error instanceof RangeError) return undefined;
    throw error;
  }
}

function drawGoals(node: GameNode, sketch: Sketch, isActing: (part: PartName) => boolean): void {
  for (const part of ['seek', 'arrive', 'pursue', 'flee', 'evade'] as const) {
    const goal = goals[part].get(node);
    if (!isActing(part) || !(goal instanceof Vec || (goal instanceof GameNode && goal.alive))) continue;
    const color = part === 'flee' || part === 'evade' ? COLORS.threat : COLORS.goal;
    sketch.line(node, goal, `${color}88`);
    sketch.circle(goal, 4, color);
  }
  if (isActing('navigate')) sketch.line(node, { x: state.guideX.get(node), y: state.guideY.get(node) }, COLORS.goal);
  const path = drawablePath(node);
  if (!path) return;
  sketch.path(path.points, COLORS.path);
  if (isActing('followPath')) sketch.circle(path.pointAt(state.progress.get(node)), 4, COLORS.path);
}

function drawDetails(node: GameNode, sketch: Sketch): void {
  if (settings.separation.get(node) > 0) sketch.circle(node, settings.separationDistance.get(node), COLORS.range);
  if (settings.cohesion.get(node) > 0 || settings.alignment.get(node) > 0 || settings.avoidCollisions.get(node)) {
    sketch.circle(node, settings.neighborRadius.get(node), COLORS.range);
  }
  for (const [threat, within] of [
    [goals.flee, state.fleeWithin],
    [goals.evade, state.evadeWithin],
  ] as const) {
    if (threat.get(node) !== null && within.get(node) !== ANY_DISTANCE)
      sketch.circle(node, within.get(node), `${COLORS.threat}55`);
  }
  const label = partsIn(state.acting.get(node)).join(' + ');
  sketch.text(label, { x: node.x, y: node.y + boundingRadiusOf(node) + 12 }, COLORS.label, 11);
}

export function drawAgents({ world }: GameContext, sketch: Sketch): void {
  const countByType = new Map<string | undefined, number>();
  const agents = world.withBehavior(steeringBehavior.id);
  for (const { kind } of agents) countByType.set(kind.type, (countByType.get(kind.type) ?? 0) + 1);
  for (const node of agents) {
    if (!settings.enabled.get(node)) continue;
    const acting = state.acting.get(node);
    const isActing = (part: PartName): boolean => (acting & bitOf(part)) !== 0;
    drawGoals(node, sketch, isActing);

    const [across, down] = [state.velocityX.get(node) * ARROW_TIME, state.velocityY.get(node) * ARROW_TIME];
    const color = isActing('avoidWalls') || isActing('avoidCollisions') ? COLORS.threat : COLORS.velocity;
    if (across !== 0 || down !== 0) sketch.arrow(node, { x: node.x + across, y: node.y + down }, color);

    const count = countByType.get(node.kind.type) ?? 0;
    if (count > 0) drawDetails(node, sketch);
    if (count > MAX_DETAILED) countByType.set(node.kind.type, 0);
  }
}
