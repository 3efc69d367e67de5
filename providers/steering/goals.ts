/** What the actions do to an agent. */
import { didYouMean, equals, Fault, type GameNode, type Value } from '../../engine/index.ts';
import { ANY_DISTANCE, goals, settings, state, type GoalPart } from './behavior.ts';
import { readMix, type Mix } from './mix.ts';
import { bitOf, isFlocking, isPartName, type PartName } from './part-names.ts';

const GOING = ['seek', 'arrive', 'pursue', 'flee', 'evade'] as const;
const FACING = ['face', 'matchOrientation'] as const;
export const GOAL_PARTS = [...GOING, ...FACING];

function mixOf(node: GameNode): Mix {
  return readMix(settings.mix.get(node));
}

export function partNamed(name: string): PartName {
  if (!isPartName(name)) throw new Fault(`There is no part "${name}".`);
  return name;
}

export function forgetArrival(node: GameNode, part: PartName): void {
  state.arrived.set(node, state.arrived.get(node) & ~bitOf(part));
}

export function dropGoal(node: GameNode, part: GoalPart): void {
  state.given.set(node, state.given.get(node) & ~bitOf(part));
  goals[part].set(node, null);
  forgetArrival(node, part);
}

export function switchOff(node: GameNode, part: PartName): void {
  state.off.set(node, state.off.get(node) | bitOf(part));
}

/** A part that the inspector left off gets its usual weight. */
export function switchOn(node: GameNode, part: PartName): void {
  state.off.set(node, state.off.get(node) & ~bitOf(part));
  if (part === 'wander' || isFlocking(part)) {
    if (settings[part].get(node) === 0) settings[part].set(node, 1);
  } else if (part === 'avoidWalls' || part === 'avoidCollisions' || part === 'lookWhereYouGo' || part === 'brake') {
    settings[part].set(node, true);
  }
}

export function switchMix(node: GameNode, name: string, isOn: boolean): void {
  const { names } = mixOf(node);
  if (!names.includes(name)) throw new Fault(`The steering mix names nothing "${name}".${didYouMean(name, names)}`);
  const others = state.mixesOff
    .get(node)
    .split('\n')
    .filter((each) => each !== name && each !== '');
  state.mixesOff.set(node, (isOn ? others : [...others, name]).toSorted().join('\n'));
}

/** Whether a part is fleeing within a distance. Such a part runs beside the agent's goal, and does not replace it. */
function isReflex(node: GameNode, part: PartName): boolean {
  if (part !== 'flee' && part !== 'evade') return false;
  return state[part === 'flee' ? 'fleeWithin' : 'evadeWithin'].get(node) !== ANY_DISTANCE;
}

/** Switches a part on, and the competing parts off. Parts that a custom mix mentions are left for it to decide. */
export function takeOver(node: GameNode, part: PartName): void {
  const { mentioned } = mixOf(node);
  const standsAlone = (each: PartName): boolean => Boolean(mentioned & bitOf(each)) || isReflex(node, each);
  const isTurning = part === 'face' || part === 'matchOrientation' || part === 'lookWhereYouGo';
  switchOn(node, part);
  if (standsAlone(part)) return;
  for (const rival of isTurning ? FACING : GOING) if (rival !== part && !standsAlone(rival)) dropGoal(node, rival);
  if (!isTurning && part !== 'followPath' && !standsAlone('followPath')) forgetArrival(node, 'followPath');
  if (part === 'wander' && !standsAlone('followPath')) switchOff(node, 'followPath');
}

export function giveGoal(node: GameNode, part: GoalPart, goal: Value): void {
  takeOver(node, part);
  if (!equals(goals[part].get(node), goal)) forgetArrival(node, part);
  goals[part].set(node, goal);
  state.given.set(node, state.given.get(node) | bitOf(part));
}

export function stopSteering(node: GameNode): void {
  for (const part of GOAL_PARTS) dropGoal(node, part);
  switchOff(node, 'followPath');
  switchOff(node, 'wander');
}
