import type { Value } from '../values/value.ts';
import { BUILT_IN_FIELDS, type Field } from './fields.ts';

/** What a node is and has, as against the values that it holds. Nodes that are alike in this share one. */
export interface Kind {
  readonly type: string | undefined;
  readonly name: string | undefined;
  readonly groups: readonly string[];
  readonly variables: ReadonlyMap<string, Field>;
  /** The settings and state of each behavior, by the behavior's id. */
  readonly behaviors: ReadonlyMap<string, readonly Field[]>;
}

/** All that is needed to make a node and its children. */
export interface Blueprint {
  readonly kind: Kind;
  /** Beside `fieldsOfKind(kind)`. */
  readonly values: readonly Value[];
  readonly children: readonly Blueprint[];
}

export const PLAIN_KIND: Kind = {
  type: undefined,
  name: undefined,
  groups: [],
  variables: new Map(),
  behaviors: new Map(),
};

/** The names that stand for nodes of this kind. */
export function namesOfKind({ type, name, groups }: Kind): string[] {
  return [...new Set([type, name, ...groups])].filter((each) => each !== undefined);
}

/** A node's own variable hides a built-in property of the same name. */
export function fieldOfKind(kind: Kind, name: string): Field | undefined {
  return kind.variables.get(name) ?? BUILT_IN_FIELDS.get(name);
}

export function fieldsOfKind({ variables, behaviors }: Kind): Field[] {
  return [...BUILT_IN_FIELDS.values(), ...variables.values(), ...[...behaviors.values()].flat()];
}

/** Equal for kinds that are alike. */
export function kindKey({ type, name, groups, variables, behaviors }: Kind): string {
  const variableKeys = Array.from(variables.values(), (field) => field.key);
  return JSON.stringify([type, name, groups, variableKeys, [...behaviors.keys()]]);
}
