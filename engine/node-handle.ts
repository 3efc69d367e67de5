import type { Runtime } from './runtime.ts';
import { fromPlain, toPlain, type Plain } from './values/plain.ts';
import type { Value } from './values/value.ts';
import type { Field } from './world/fields.ts';
import { fieldOfKind } from './world/kinds.ts';
import type { GameNode } from './values/node.ts';
import { namedFieldsOf } from './provider/behavior.ts';

/** How a node appears within a plain value. `game.node(id)` returns its handle. */
export type NodeSummary = { id: number; type: string | null; name: string | null; x: number; y: number };

export type PlainValue = Plain<NodeSummary>;

export interface HandleMembers {
  readonly id: number;
  readonly type: string | undefined;
  readonly name: string | undefined;
  readonly alive: boolean;
  readonly parent: NodeHandle | undefined;
  readonly children: NodeHandle[];
  /** Reads a property or variable. Throws if the node has none of that name. */
  get(name: string): PlainValue;
  /** Sets a property or variable, unless the node is destroyed. Throws for a value of the wrong type. */
  set(name: string, value: unknown): void;
  /** Every built-in property, variable and behavior setting, as they are now. */
  describe(): NodeDescription;
  toJSON(): NodeSummary;
}

export interface NodeDescription {
  groups: string[];
  properties: Record<string, PlainValue>;
  variables: Record<string, PlainValue>;
  behaviors: Record<string, Record<string, PlainValue>>;
}

/**
 * A node as its host sees it. `handle.hp` reads and writes like `get('hp')` and `set('hp', …)`, unless the handle has a
 * member of that name. It goes on standing for its node after a `restore`.
 */
export interface NodeHandle extends HandleMembers {
  x: number;
  y: number;
  width: number;
  height: number;
  angle: number;
  [property: string]: unknown;
}

const nodesOfHandles = new WeakMap<object, () => GameNode>();

function summaryOf(node: GameNode): NodeSummary {
  return { id: node.id, type: node.kind.type ?? null, name: node.kind.name ?? null, x: node.x + 0, y: node.y + 0 };
}

/** Converts a game's value into plain data for the host. */
export function exported(value: Value): PlainValue {
  return toPlain(value, summaryOf);
}

/** Converts the host's data into a game's value, turning handles back into nodes. */
export function imported(data: unknown): Value {
  return fromPlain(data, (part) => nodesOfHandles.get(part)?.());
}

function describe({ checked, world }: Runtime, node: GameNode): NodeDescription {
  const { kind, slot } = node;
  const read = (fields: Iterable<Field>): Record<string, PlainValue> =>
    Object.fromEntries(Array.from(fields, (field) => [field.name, exported(world.column(field).get(slot))]));
  const settingsOf = (id: string) => [id, read(namedFieldsOf(checked.vocabulary.behaviors.get(id)))] as const;
  return {
    groups: [...kind.groups],
    properties: read(world.nothing.layout.fields),
    variables: read(kind.variables.values()),
    behaviors: Object.fromEntries(Array.from(kind.behaviors.keys(), settingsOf)),
  };
}

export function handleOf(runtime: Runtime, first: GameNode): NodeHandle {
  let known = first;
  const node = (): GameNode => (known.isNothing ? (known = runtime.world.find(known.id) ?? known) : known);
  const members: NodeHandle = {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    angle: 0,
    id: first.id,
    type: first.kind.type,
    name: first.kind.name,
    get alive() {
      return node().alive;
    },
    get parent() {
      const { parent } = node();
      return parent && handleOf(runtime, parent);
    },
    get children() {
      return node().children.map((child) => handleOf(runtime, child));
    },
    get: (name) => (node().isNothing ? null : exported(node().get(name))),
    set: (name, value) => node().set(name, imported(value)),
    describe: () => describe(runtime, node()),
    toJSON: () => summaryOf(node()),
  };
  const isField = (key: string | symbol): key is string =>
    typeof key === 'string' &&
    fieldOfKind(node().kind, key) !== undefined &&
    (!Object.hasOwn(members, key) || typeof members[key] === 'number') &&
    key !== 'id';
  const handle = new Proxy(members, {
    get: (target, key): unknown => (isField(key) ? members.get(key) : Reflect.get(target, key)),
    getOwnPropertyDescriptor: (target, key) =>
      isField(key)
        ? { value: members.get(key), writable: true, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
    set(_, key, value: unknown) {
      members.set(String(key), value);
      return true;
    },
  });
  nodesOfHandles.set(handle, node);
  return handle;
}
