import {
  asNumber,
  defineBehavior,
  input,
  setting,
  trigger,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { ATTRIBUTES, bounds, boundsOf, hasNumber, type Bounds } from './bounds.ts';

/** The tolerance for reaching a bound: adding 1/60 sixty times does not give exactly 1. */
const TOLERANCE = 1e-9;

/** The bound that each attribute was last seen at, so that its trigger fires only once. */
const ends = setting.record('ends', { default: {} });

function endOf(value: number, { min, max }: Bounds): 'min' | 'max' | undefined {
  return value <= min + TOLERANCE ? 'min' : value >= max - TOLERANCE ? 'max' : undefined;
}

/** Stores a clamped value. Returns which bound it has just reached, if any. */
function storeClamped(node: GameNode, name: string, value: number, own: Bounds): 'min' | 'max' | undefined {
  const end = endOf(value, own);
  const settled = end ? own[end] : value;
  if (settled !== node.get(name)) node.set(name, settled);
  if (end === ends.get(node).get(name)) return undefined;
  const changed = new Map(ends.get(node));
  if (end) changed.set(name, end);
  else changed.delete(name);
  ends.set(node, changed);
  return end;
}

export const attributesBehavior = defineBehavior({
  id: ATTRIBUTES,
  title: 'Attributes',
  help: 'Keeps number variables such as health and stamina within bounds, refills them, and tells when one runs out.',
  settings: [bounds],
  state: [ends],
  attach(_, node) {
    for (const name of bounds.get(node).keys()) {
      const own = boundsOf(node, name);
      if (own) storeClamped(node, name, asNumber(node.get(name)), own);
    }
  },
});

export const target = input.target(attributesBehavior);
export const attribute = input.text('attribute', { refers: 'nodeVariables' });

export const depleted = trigger({
  id: 'depleted',
  title: 'On attribute depleted',
  help: 'Once when an attribute comes down to its minimum, whatever changed it.',
  sentence: 'When {target} runs out of {attribute}',
  inputs: [target, attribute],
});

export const filled = trigger({
  id: 'filled',
  title: 'On attribute filled',
  help: 'Once when an attribute comes up to its maximum.',
  sentence: 'When {target} has full {attribute} again',
  inputs: [target, attribute],
});

/**
 * Adds to a node's number variable, with the bounds and triggers of an attribute. Returns false if there is none.
 * @example changeAttribute(game, player, 'health', -10);
 */
export function changeAttribute(game: GameContext, node: GameNode, name: string, amount: number): boolean {
  if (!node.alive || !hasNumber(node, name)) return false;
  const value = asNumber(node.get(name)) + amount;
  const own = boundsOf(node, name);
  if (!own) node.set(name, value);
  const end = own && storeClamped(node, name, value, own);
  if (end) game.fire(end === 'min' ? depleted : filled, node, name);
  return true;
}

/** Clamps what sheets assigned before it applies the rates, so that regeneration cannot hide a fatal hit. */
export function updateAttributes(game: GameContext): void {
  const { dt } = game.clock;
  for (const node of game.world.withBehavior(ATTRIBUTES)) {
    for (const name of bounds.get(node).keys()) {
      const rate = boundsOf(node, name)?.rate ?? 0;
      changeAttribute(game, node, name, 0);
      const isAtGoal = ends.get(node).get(name) === (rate > 0 ? 'max' : 'min');
      if (rate * dt !== 0 && !isAtGoal) changeAttribute(game, node, name, rate * dt);
    }
  }
}
