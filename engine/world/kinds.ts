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
  /** The graphs that its behaviors run. They cannot change in play, so a graph's lines can be checked against its runners. */
  readonly graphs: readonly (readonly [behavior: string, graph: string])[];
}

/** All that is needed to make a node and its children. */
export interface Prefab {
  readonly kind: Kind;
  /** Beside `fieldsOfKind(kind)`. */
  readonly values: readonly Value[];
  readonly children: readonly Prefab[];
}

export const PLAIN_KIND: Kind = {
  type: undefined,
  name: undefined,
  groups: [],
  variables: new Map(),
  behaviors: new Map(),
  graphs: [],
};

/** The names that stand for nodes of this kind. */
export function namesOfKind({ type, name, groups }: Kind): string[] {
  return [...new Set([type, name, ...groups])].filter((each) => each !== undefined);
}

/** The set that `self` stands for in a graph. It reads well in messages, and no line can name it. */
export function runnersOfGraph(graph: string): string {
  return `a node that runs ${graph}`;
}

/** Its names, and the sets of the graphs that it runs. */
export function setsOfKind(kind: Kind): string[] {
  return [...namesOfKind(kind), ...kind.graphs.map(([, graph]) => runnersOfGraph(graph))];
}

/** A node's own variable hides a built-in property of the same name. */
export function fieldOfKind(kind: Kind, name: string): Field | undefined {
  return kind.variables.get(name) ?? BUILT_IN_FIELDS.get(name);
}

export function fieldsOfKind({ variables, behaviors }: Kind): Field[] {
  return [...BUILT_IN_FIELDS.values(), ...variables.values(), ...[...behaviors.values()].flat()];
}

/** Equal for kinds that are alike. */
export function kindKey({ type, name, groups, variables, behaviors, graphs }: Kind): string {
  const variableKeys = Array.from(variables.values(), (field) => field.key);
  return JSON.stringify([type, name, groups, variableKeys, [...behaviors.keys()], graphs]);
}
