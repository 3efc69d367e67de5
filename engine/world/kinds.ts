import { didYouMean } from '../../sheets/suggest.ts';
import { Fault } from '../fault.ts';
import { shared } from '../values/size.ts';
import { storable, type Fields, type Value } from '../values/value.ts';
import { BUILT_IN_FIELDS, isSwitch, withinBounds, type Field } from './fields.ts';

/**
 * A kind says what a node is and which fields it has, without their values. Nodes with the same type, name, groups,
 * variables and behaviors share one kind.
 */
export interface Kind {
  readonly type: string | undefined;
  /** The type that its type extends, the one that this extends, and so on. */
  readonly bases?: readonly string[];
  readonly name: string | undefined;
  readonly groups: readonly string[];
  readonly variables: ReadonlyMap<string, Field>;
  /** The settings and state of each behavior, by the behavior's id. */
  readonly behaviors: ReadonlyMap<string, readonly Field[]>;
  /** The graphs that its behaviors run. They cannot change in play, so a graph's lines can be checked against its runners. */
  readonly graphs: readonly (readonly [behavior: string, graph: string])[];
}

/** A prefab is a template for a node and its children. Each type and each node placed in a scene becomes one. */
export interface Prefab {
  readonly kind: Kind;
  /** The first values, parallel to `fieldsOfKind(kind)`. */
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
export function namesOfKind({ type, bases = [], name, groups }: Kind): string[] {
  return [...new Set([type, name, ...groups, ...bases])].filter((each) => each !== undefined);
}

/**
 * Names the set of nodes that run a graph, which `self` stands for there. The name reads well in messages, and no line
 * can spell it.
 */
export function runnersOfGraph(graph: string): string {
  return `a node that runs ${graph}`;
}

/** Names the set that `self` stands for in one of the project's own behaviors. */
export function holdersOfBehavior(id: string): string {
  return `node with ${id}`;
}

/** The `enabled` of each of the kind's behaviors that are made of events, by the set that it switches a node into. */
export function switchesOfKind({ behaviors }: Kind): [set: string, field: Field][] {
  return [...behaviors].flatMap(([id, fields]) =>
    fields.filter(isSwitch).map((field): [string, Field] => [holdersOfBehavior(id), field]),
  );
}

/** Whether nodes of this kind are instances of a type, or of one that extends it. */
export function isOfType({ type, bases }: Kind, name: unknown): boolean {
  return type === name || (bases?.some((base) => base === name) ?? false);
}

/** Lists every set that nodes of this kind belong to: those of its names, its graphs and the project's own behaviors. */
export function setsOfKind(kind: Kind): string[] {
  return [
    ...namesOfKind(kind),
    ...kind.graphs.map(([, graph]) => runnersOfGraph(graph)),
    ...switchesOfKind(kind).map(([set]) => set),
  ];
}

/**
 * A node's own variable hides a built-in property of the same name. With `isHidden`, the property is hidden on a node
 * without such a variable too: see `SymbolTable.hides`.
 */
export function fieldOfKind(kind: Kind, name: string, isHidden = false): Field | undefined {
  return kind.variables.get(name) ?? (isHidden ? undefined : BUILT_IN_FIELDS.get(name));
}

export function noSuchField(kind: Kind, owner: string | undefined, name: string): Fault {
  return new Fault(
    `${owner} has no "${name}".${didYouMean(name, [...kind.variables.keys(), ...BUILT_IN_FIELDS.keys()])}`,
  );
}

/** Finds the fields that a record names, and throws a `Fault` unless nodes of this kind can take all its values. */
export function firstValuesFor(kind: Kind, values: Fields): [Field, Value][] {
  return Array.from(values, ([name, value]) => {
    const field = fieldOfKind(kind, name);
    if (!field) throw noSuchField(kind, kind.type, name);
    return [field, withinBounds(field, storable(field.type, shared(value)))];
  });
}

export function fieldsOfKind({ variables, behaviors }: Kind): Field[] {
  return [...BUILT_IN_FIELDS.values(), ...variables.values(), ...[...behaviors.values()].flat()];
}

/** Returns a key that is equal for kinds that are alike. */
export function kindKey({ type, bases, name, groups, variables, behaviors, graphs }: Kind): string {
  const variableKeys = Array.from(variables.values(), (field) => field.key);
  const behaviorKeys = Array.from(behaviors, ([id, fields]) => fields[0]?.revision ?? id);
  return JSON.stringify([type, name, groups, variableKeys, behaviorKeys, graphs, bases]);
}
