/** Tiled's custom properties, as rules and as variables. */
import { entriesOf, entryOf, isArray, isObject, withEntry } from '../../sheets/dictionary.ts';
import type { Dictionary, VariableValue } from '../../sheets/project.ts';
import type { Tile } from '../../providers/tiles/section.ts';
import type { LeaveOut } from '../omissions.ts';
import type { TiledProperties } from './format.ts';
import type { Classes } from './sources.ts';

export type Solidity = Pick<Tile, 'solid' | 'oneWay'>;

interface Classed {
  readonly type?: string;
  readonly class?: string;
  readonly properties: TiledProperties;
}

const SOLID = ['solid', 'collides'];
const ONE_WAY = 'oneway';
/** Classes may name each other in a ring, and many times over. */
const MOST_VALUES = 2000;
const DEEPEST = 16;

/** Tiled 1.9 wrote `class` where all other versions write `type`. */
export const classOf = (part: Classed | undefined): string => part?.type || part?.class || '';

/** The defaults of a part's class, and then its own. Of several with one name, the last counts. */
export function propertiesOf(part: Classed, classes: Classes, name = classOf(part)): TiledProperties {
  return [...(classes.get(name) ?? []), ...part.properties];
}

export function propertyOf(all: TiledProperties, ...names: string[]): unknown {
  return all.findLast(({ name }) => names.includes(name.toLowerCase()))?.value;
}

/** A property is text unless its maker chose a type, and early versions had no types. */
export function asFlag(value: unknown): boolean | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return typeof value === 'boolean' ? value : undefined;
  const word = String(value).trim().toLowerCase();
  return ['true', '1', 'yes'].includes(word) ? true : ['false', '0', 'no'].includes(word) ? false : undefined;
}

export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function isSolidity({ name, value }: TiledProperties[number]): boolean {
  return [...SOLID, ONE_WAY].includes(name.toLowerCase()) && asFlag(value) !== undefined;
}

/** `solid` is false if the properties say so, and absent if they are silent. */
export function solidityOf(properties: TiledProperties): Solidity {
  const rules = properties.filter(isSolidity);
  const last = rules.findLast(({ name, value }) => name.toLowerCase() !== ONE_WAY || asFlag(value));
  if (!last) return {};
  if (!asFlag(last.value) && !asFlag(propertyOf(rules, ONE_WAY))) return { solid: false };
  return { solid: true, ...(asFlag(propertyOf(rules, ONE_WAY)) && { oneWay: true }) };
}

/** Tiled puts the opacity first, as in #AARRGGBB. */
export function cssColor(color: string): string {
  return color.length === 9 ? `#${color.slice(3)}${color.slice(1, 3)}`.replace(/ff$/i, '') : color;
}

export interface ValueContext {
  readonly classes: Classes;
  readonly leaveOut: LeaveOut;
  /** The name of the node that an object has become, or '' if there is no such object. */
  readonly nameOf: (id: number) => string;
}

interface Typed {
  readonly type?: unknown;
  readonly propertytype?: unknown;
  readonly value?: unknown;
}

/** A class becomes a record, a list a list, and a reference to an object the name of its node. */
function valueOf(property: Typed, { classes, nameOf }: ValueContext): VariableValue | undefined {
  let room = MOST_VALUES;
  function convert({ type, propertytype, value }: Typed, depth: number): VariableValue | undefined {
    if (--room < 0 || depth > DEEPEST) return undefined;
    if (type === 'object') return nameOf(Number(value));
    if (typeof value === 'string') return type === 'color' ? cssColor(value) : value;
    if (typeof value === 'boolean') return value;
    if (isArray(value)) {
      const items = value.map((item) => convert(isObject(item) ? item : { value: item }, depth + 1));
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    if (!isObject(value)) return asNumber(value);
    const members = new Map<string, Typed>(classes.get(String(propertytype))?.map((member) => [member.name, member]));
    for (const [name, own] of entriesOf(value)) members.set(name, { ...members.get(name), value: own });
    let record: Dictionary<VariableValue> = {};
    for (const [name, member] of members) {
      const field = convert(member, depth + 1);
      if (field === undefined) return undefined;
      record = withEntry(record, name, field);
    }
    return record;
  }
  return convert(property, 0);
}

const kindOf = (value: unknown) => (isArray(value) ? 'list' : value === null ? 'node' : typeof value);

/** Converts custom properties to variables, except those about solidity. An existing variable keeps its type. */
export function variablesOf(
  properties: TiledProperties,
  context: ValueContext,
  declared?: Dictionary<VariableValue>,
): { variables?: Dictionary<VariableValue> } {
  let variables: Dictionary<VariableValue> | undefined;
  for (const property of new Map(properties.map((each) => [each.name, each])).values()) {
    const { name } = property;
    const before = entryOf(declared, name);
    if (isSolidity(property) && before === undefined) continue;
    const own = valueOf(property, context);
    const value = (typeof before === 'number' ? asNumber(own) : typeof before === 'boolean' ? asFlag(own) : own) ?? own;
    if (value === undefined) context.leaveOut('Properties that have no value, or too many', name);
    else if (before !== undefined && kindOf(before) !== kindOf(value))
      context.leaveOut('Properties whose variable holds another kind of value', name);
    else variables = withEntry(variables, name, value);
  }
  return variables ? { variables } : {};
}
