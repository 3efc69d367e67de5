import { didYouMean, entriesOf, isObject, setting, type GameNode, type Json, type Value } from '../../engine/index.ts';

export const ATTRIBUTES = 'attributes';

export interface Bounds {
  readonly min: number;
  readonly max: number;
  /** The amount that is added each second. */
  readonly rate: number;
}

const DEFAULTS = { min: 0, max: 100, rate: 0 };

function checkBounds(all: Json, report: (message: string, path?: readonly string[]) => void): void {
  for (const [name, given] of entriesOf(isObject(all) ? all : {})) {
    if (!isObject(given)) {
      report('Expected its bounds, such as { "min": 0, "max": 100 }.', [name]);
      continue;
    }
    for (const [key, value] of entriesOf(given)) {
      if (!Object.hasOwn(DEFAULTS, key))
        report(`An attribute has no "${key}".${didYouMean(key, Object.keys(DEFAULTS))}`, [name, key]);
      else if (typeof value !== 'number') report('Expected a number.', [name, key]);
    }
    const { min, max } = { ...DEFAULTS, ...given };
    if (min >= max) report(`The maximum of "${name}" must be above its minimum, ${min}.`, [name]);
  }
}

export const bounds = setting.record('bounds', {
  default: {},
  title: 'Variables',
  refers: 'nodeVariables',
  entry: DEFAULTS,
  help: "For each of the node's number variables that is an attribute: its least and most, and what it gains in a second.",
  check: checkBounds,
});

function numberIn(given: Value, key: keyof Bounds): number {
  const value = given instanceof Map ? given.get(key) : undefined;
  return typeof value === 'number' ? value : DEFAULTS[key];
}

/** Returns the bounds of a node's number variable, or undefined if it is not an attribute. */
export function boundsOf(node: GameNode, name: string): Bounds | undefined {
  if (!node.kind.behaviors.has(ATTRIBUTES) || !hasNumber(node, name)) return undefined;
  const given = bounds.get(node).get(name);
  if (given === undefined) return undefined;
  return { min: numberIn(given, 'min'), max: numberIn(given, 'max'), rate: numberIn(given, 'rate') };
}

export function hasNumber(node: GameNode, name: string): boolean {
  return node.kind.variables.get(name)?.type === 'number';
}

export function setBounds(node: GameNode, name: string, changed: Bounds): void {
  bounds.set(node, new Map(bounds.get(node)).set(name, new Map(Object.entries({ ...changed }))));
}

/**
 * Clamps a value to the bounds of a node's attribute. Any other variable has no bounds.
 * @example withinBoundsOf(player, 'health', 150); // 100, if that is the maximum
 */
export function withinBoundsOf(node: GameNode, name: string, value: number): number {
  const own = boundsOf(node, name);
  return own ? Math.max(own.min, Math.min(own.max, value)) : value;
}
