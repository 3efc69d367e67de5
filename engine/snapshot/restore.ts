import { entryOf, isObject } from '../../sheets/dictionary.ts';
import { messageOf } from '../fault.ts';
import { LIMITS } from '../limits.ts';
import { fieldsOfBehavior } from '../provider/behavior.ts';
import type { Provider } from '../provider/provider.ts';
import type { State } from '../provider/state.ts';
import { reconcileNodes, reconcileVariables } from '../reconcile.ts';
import { loadLogic, mapLogicState } from '../run/logic-state.ts';
import type { Runtime } from '../runtime.ts';
import { storable, type Value } from '../values/value.ts';
import { variableField } from '../world/fields.ts';
import { GameNode } from '../values/node.ts';
import type { Layout } from '../world/world.ts';
import { decode, decodeValue } from './codec.ts';
import { parseSnapshot, type SavedKind, type Snapshot } from './format.ts';

type NodeFinder = (id: number) => GameNode;

interface ReadNode {
  readonly node: GameNode;
  readonly isAlive: boolean;
  /** One value for each column of its layout, in the same order. */
  readonly values: readonly Value[];
}

function layoutOf(
  { world, checked }: Runtime,
  { type, name, groups, variables, behaviors, graphs = [] }: SavedKind<unknown>,
): Layout {
  const known = behaviors.flatMap((id) => checked.vocabulary.behaviors.get(id) ?? []);
  return world.layoutOf({
    type,
    name,
    groups,
    graphs,
    variables: new Map(variables.map(([variable, variableType]) => [variable, variableField(variable, variableType)])),
    behaviors: new Map(known.map((behavior) => [behavior.id, fieldsOfBehavior(behavior)])),
  });
}

function withValues(
  { fields }: Layout,
  usual: readonly Value[],
  saved: readonly [string, unknown][],
  nodeOf: NodeFinder,
): Value[] {
  const values = [...usual];
  for (const [key, data] of saved) {
    const place = fields.findIndex((field) => field.key === key);
    const field = fields[place];
    if (field) values[place] = storable(field.type, decodeValue(data, nodeOf));
  }
  return values;
}

function checkHierarchy(node: GameNode, isAlive: (node: GameNode) => boolean): void {
  let depth = 0;
  for (let above = node.parent; above; above = above.parent) {
    if (++depth > LIMITS.hierarchyDepth || (isAlive(node) && !isAlive(above)))
      throw new TypeError(`The parents of node ${node.id} make no sense.`);
  }
}

/** Makes the nodes without putting them into the world. An id that is referred to but not listed becomes a destroyed node. */
function readNodes(
  runtime: Runtime,
  { kinds, nodes, nextId }: Snapshot<unknown>,
): { read: ReadNode[]; nodeOf: NodeFinder } {
  const { world } = runtime;
  const byId = new Map<number, GameNode>([[0, world.nothing]]);
  const nodeOf: NodeFinder = (id) => {
    let node = byId.get(id);
    if (!node) byId.set(id, (node = new GameNode(world, id, world.nothing.layout)));
    return node;
  };
  const readKinds = kinds.map((kind) => {
    const layout = layoutOf(runtime, kind);
    const values = withValues(
      layout,
      layout.fields.map((field) => field.initial),
      kind.values,
      nodeOf,
    );
    layout.fields.forEach((field, place) => storable(field.type, values[place] ?? null));
    return { layout, values };
  });

  if (nodes.length > LIMITS.nodes) throw new TypeError('It has more nodes than a game can.');
  const read = nodes.map(({ id, kind: place, parent, destroyed, values }, index): ReadNode => {
    const kind = readKinds[place];
    if (!kind || id <= (nodes[index - 1]?.id ?? 0) || id >= nextId)
      throw new TypeError(`Node ${id} is out of order, or of no kind.`);
    const node = nodeOf(id);
    node.layout = kind.layout;
    node.parent = parent === undefined ? undefined : nodeOf(parent);
    return { node, isAlive: !destroyed, values: withValues(kind.layout, kind.values, values, nodeOf) };
  });
  const alive = new Set(read.filter(({ isAlive }) => isAlive).map(({ node }) => node));
  for (const { node } of read) checkHierarchy(node, (each) => alive.has(each));
  return { read, nodeOf };
}

function placeNodes({ world }: Runtime, read: readonly ReadNode[]): void {
  world.clear();
  const children = new Map<GameNode, GameNode[]>();
  for (const { node, isAlive, values } of read) {
    world.admit(node);
    node.layout.columns.forEach((column, place) => column.set(node.slot, values[place] ?? null));
    if (!isAlive) {
      world.destroyed.push(node);
      continue;
    }
    world.enter(node);
    const siblings = node.parent && children.get(node.parent);
    if (siblings) siblings.push(node);
    else if (node.parent) children.set(node.parent, [node]);
  }
  for (const [parent, own] of children) parent.children = own;
}

function readStates(
  runtime: Runtime,
  { providers }: Snapshot<unknown>,
  nodeOf: NodeFinder,
  bytes: readonly Uint8Array[],
): [State, object | undefined, Provider][] {
  return runtime.checked.vocabulary.providers.flatMap((provider) =>
    (provider.state ?? []).map((each): [State, object | undefined, Provider] => {
      const data = decode(entryOf(entryOf(providers, provider.id), each.name), nodeOf, bytes);
      return [each, isObject(data) && each.lifetime !== 'cache' ? data : undefined, provider];
    }),
  );
}

interface RestoreOptions {
  readonly keepsSession?: boolean;
  readonly keepsGame?: boolean;
  /** The typed arrays that were kept beside the snapshot, and not written into it. */
  readonly bytes?: readonly Uint8Array[];
}

/** Reads and checks a whole snapshot without changing the game, and gives the function that applies it. */
export function prepareRestore(
  runtime: Runtime,
  saved: unknown,
  { keepsSession = false, keepsGame = false, bytes = [] }: RestoreOptions = {},
): () => void {
  const snapshot = parseSnapshot(saved);
  const { scenes } = runtime.checked.symbols;
  for (const scene of [snapshot.scene, snapshot.nextScene]) {
    if (scene !== undefined && !scenes.has(scene)) throw new TypeError(`Its scene "${scene}" is not in this project.`);
  }
  const { read, nodeOf } = readNodes(runtime, snapshot);
  const variables = new Map(snapshot.variables.map(([name, data]) => [name, decodeValue(data, nodeOf)]));
  const remembered = mapLogicState(snapshot.logic, (data) => decodeValue(data, nodeOf, false));
  const states = readStates(runtime, snapshot, nodeOf, bytes).filter(
    ([{ lifetime }]) => !(keepsSession && lifetime === 'session') && !(keepsGame && lifetime === 'game'),
  );

  return () => {
    runtime.pendingRestore = undefined;
    runtime.scene = snapshot.scene;
    runtime.nextScene = snapshot.nextScene;
    runtime.firstUnplacedId = snapshot.firstUnplacedId;
    Object.assign(runtime.clock, snapshot.clock);
    runtime.random.load(snapshot.random);
    if (!keepsSession) {
      runtime.input.load(snapshot.input);
      runtime.faults.replace(snapshot.faults);
    }
    reconcileVariables(runtime, variables);
    placeNodes(runtime, read);
    runtime.world.nextId = snapshot.nextId;
    const attachBehaviors = reconcileNodes(runtime, {});
    for (const [state, data, provider] of states) runtime.runHook(provider, () => state.reset(runtime, data));
    runtime.renewLogic();
    loadLogic(runtime.logic, remembered);
    attachBehaviors();
  };
}

/** A snapshot that cannot be read leaves the game as it was. */
export function restoreSnapshot(runtime: Runtime, saved: unknown, options?: RestoreOptions): void {
  let apply: () => void;
  try {
    apply = prepareRestore(runtime, saved, options);
  } catch (error) {
    throw new TypeError(`This snapshot cannot be restored. ${messageOf(error)}`, { cause: error });
  }
  apply();
}
