import { ENABLED } from '../../sheets/behaviors.ts';
import { PROPERTY_DEFAULTS, SHAPES, TEXT_ALIGNMENTS } from '../../sheets/project.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { Fault } from '../fault.ts';
import { toText } from '../values/text.ts';
import type { GameNode } from '../values/node.ts';
import type { Value, ValueType } from '../values/value.ts';

/**
 * A field is one thing that nodes store: a built-in property, a variable or a behavior's setting. Each has a column in
 * the world.
 */
export interface Field {
  /** Names the column. Variables of one name and type share it, whichever nodes have them. */
  readonly key: string;
  readonly name: string;
  readonly type: ValueType;
  /** The default value. A variable's is never used, since its declaration always gives one. */
  readonly initial: Value;
  /** Whether a change can alter where a node's shape lies. */
  readonly geometric?: boolean;
  /** For a setting of a behavior that gives nodes a shape of its own: that behavior's `shapeOverhang`. */
  readonly shapeOverhang?: ((node: GameNode) => number) | undefined;
  readonly choices?: readonly string[] | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** The part of the project, such as `assets`, whose entry this text names. */
  readonly refers?: string | undefined;
  /** Only for a field of a project's own behavior: a key that changes whenever the behavior's fields are edited. */
  readonly revision?: string | undefined;
}

/** Whether a field is the `enabled` of a project's own behavior, which decides whether its node is one of `self`. */
export function isSwitch({ name, revision }: Field): boolean {
  return revision !== undefined && name === ENABLED;
}

type Bounds = Pick<Field, 'name' | 'choices' | 'min' | 'max'>;

export function isBounded({ choices, min, max }: Bounds): boolean {
  return choices !== undefined || min !== undefined || max !== undefined;
}

/** Returns a message if a value lies outside a field's range or choices. */
function boundsProblem({ name, choices, min, max }: Bounds, value: Value): string | undefined {
  if (choices && typeof value === 'string' && !choices.includes(value)) {
    const list = choices.map((choice) => `'${choice}'`).join(', ');
    return `"${name}" must be one of ${list}, not '${value}'.${didYouMean(value, choices)}`;
  }
  if (typeof value !== 'number') return undefined;
  if (min !== undefined && value < min) return `"${name}" must be at least ${min}, not ${toText(value)}.`;
  if (max !== undefined && value > max) return `"${name}" must be at most ${max}, not ${toText(value)}.`;
  return undefined;
}

export function withinBounds<Checked extends Value>(bounds: Bounds, value: Checked): Checked {
  const problem = boundsProblem(bounds, value);
  if (problem) throw new Fault(problem);
  return value;
}

// prettier-ignore
const GEOMETRIC = [
  'x', 'y', 'width', 'height', 'angle', 'flipX', 'flipY', 'scale', 'pivotX', 'pivotY', 'upright', 'orbits', 'flipWithParent',
];
const EXTRAS: Record<string, Partial<Field>> = {
  shape: { choices: SHAPES },
  textAlign: { choices: TEXT_ALIGNMENTS },
  scale: { min: 0 },
  image: { refers: 'assets' },
  layer: { refers: 'layers' },
};

export const BUILT_IN_FIELDS: ReadonlyMap<string, Field> = new Map(
  Object.entries<number | string | boolean>({ ...PROPERTY_DEFAULTS }).map(([name, initial]) => {
    const type = typeof initial === 'string' ? 'text' : typeof initial === 'number' ? 'number' : 'boolean';
    return [name, { key: name, name, type, initial, geometric: GEOMETRIC.includes(name), ...EXTRAS[name] }];
  }),
);

export function variableField(name: string, type: ValueType): Field {
  return { key: `${type} variable ${name}`, name, type, initial: null };
}
