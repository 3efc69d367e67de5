import type { Json } from '../../sheets/project.ts';
import { messageOf } from '../fault.ts';
import type { Provider } from '../provider/provider.ts';
import { Resource } from '../provider/resource.ts';
import type { Lifetime, State } from '../provider/state.ts';
import { variableValues } from '../reconcile.ts';
import { mapLogicState, saveLogic } from '../run/logic-state.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values/value.ts';
import { byId, type GameNode } from '../values/node.ts';
import type { Kind } from '../world/kinds.ts';
import type { World } from '../world/world.ts';
import { toBase64 } from './base64.ts';
import { encode, type Packer } from './codec.ts';
import { SNAPSHOT_VERSION, type SavedKind, type SavedNode, type Snapshot } from './format.ts';

/** The values of a node that differ from `usual`. Lists and records are always included, because comparing them by identity would give equal games different snapshots. */
function valuesUnlike({ layout, slot }: GameNode, usual: readonly Value[]): [string, Json][] {
  const values: [string, Json][] = [];
  for (const [place, { key }] of layout.fields.entries()) {
    const value = layout.columns[place]?.get(slot) ?? null;
    if (value !== usual[place] || (typeof value === 'object' && value !== null)) values.push([key, encode(value)]);
  }
  return values;
}

function saveKind(example: GameNode): SavedKind<Json> {
  const { type, name, groups, variables, behaviors, graphs } = example.kind;
  return {
    ...(type !== undefined && { type }),
    ...(name !== undefined && { name }),
    groups: [...groups],
    variables: Array.from(variables.values(), (field) => [field.name, field.type]),
    behaviors: [...behaviors.keys()],
    ...(graphs.length > 0 && { graphs: graphs.map(([behavior, graph]) => [behavior, graph]) }),
    values: valuesUnlike(
      example,
      // The defaults of a project's own behavior may be edited before the snapshot is restored.
      example.layout.fields.map((field) => (field.revision === undefined ? field.initial : null)),
    ),
  };
}

function saveNodes(world: World): Pick<Snapshot, 'kinds' | 'nodes'> {
  const kinds: SavedKind<Json>[] = [];
  const examples = new Map<Kind, { place: number; values: Value[] }>();
  const nodes = [...world.all.nodes(), ...world.destroyed].toSorted(byId).map((node): SavedNode<Json> => {
    let example = examples.get(node.kind);
    if (!example) {
      example = {
        place: kinds.push(saveKind(node)) - 1,
        values: node.layout.columns.map((column) => column.get(node.slot)),
      };
      examples.set(node.kind, example);
    }
    const { id, parent, alive } = node;
    return {
      id,
      kind: example.place,
      ...(parent && { parent: parent.id }),
      ...(!alive && { destroyed: true }),
      values: valuesUnlike(node, example.values),
    };
  });
  return { kinds, nodes };
}

/** A state that its provider fails to create or save is reported as a fault, and left out. */
function saveState(runtime: Runtime, provider: Provider, state: State, pack: Packer): [name: string, saved: Json][] {
  const isResource = state instanceof Resource;
  let data: object;
  try {
    data = isResource ? state.save(runtime) : state.of(runtime);
  } catch (error) {
    runtime.blame(provider, error);
    return [];
  }
  try {
    // Plain state keeps its lists of numbers, because games' hashes depend on them.
    return [[state.name, encode(data, isResource ? pack : undefined)]];
  } catch (error) {
    throw new TypeError(`The state of the provider "${provider.id}" cannot be saved. ${messageOf(error)}`, {
      cause: error,
    });
  }
}

function saveProviders(runtime: Runtime, lifetimes: readonly Lifetime[], pack: Packer): Snapshot['providers'] {
  const saved = runtime.checked.vocabulary.providers.map((provider) => {
    const { id, state = [] } = provider;
    const held = state.filter(({ lifetime }) => lifetimes.includes(lifetime));
    return [id, held.flatMap((each) => saveState(runtime, provider, each, pack))] as const;
  });
  const withState = saved
    .filter(([, states]) => states.length > 0)
    .toSorted(([first], [second]) => (first < second ? -1 : 1));
  return Object.fromEntries(withState.map(([id, states]) => [id, Object.fromEntries(states)]));
}

export function takeSnapshot(
  runtime: Runtime,
  lifetimes: readonly Lifetime[] = ['session', 'game', 'scene'],
  pack: Packer = toBase64,
): Snapshot {
  const { scene, nextScene, world, firstUnplacedId } = runtime;
  const { tick, sceneTick, elapsed, sceneElapsed, timeScale, paused } = runtime.clock;
  return {
    playsheetSnapshot: SNAPSHOT_VERSION,
    ...(scene !== undefined && { scene }),
    ...(nextScene !== undefined && { nextScene }),
    clock: { tick, sceneTick, elapsed, sceneElapsed, timeScale: timeScale + 0, paused },
    random: runtime.random.save(),
    input: runtime.input.save(),
    variables: Array.from(variableValues(runtime), ([name, value]) => [name, encode(value)]),
    nextId: world.nextId,
    firstUnplacedId,
    ...saveNodes(world),
    logic: mapLogicState(saveLogic(runtime.logic), (value) => encode(value)),
    providers: saveProviders(runtime, lifetimes, pack),
    faults: runtime.faults.reports.map((fault) => ({ ...fault })),
  };
}
