/**
 * After a reload or a restore, brings the nodes and variables of a running game in line with a project that may have
 * been edited.
 */
import type { SymbolTable } from './check/symbol-table.ts';
import { fieldsOfBehavior } from './provider/behavior.ts';
import type { Runtime } from './runtime.ts';
import { declaredTypeOf, equals, unlessDestroyed, type Value } from './values/value.ts';
import { BUILT_IN_FIELDS, type Field } from './world/fields.ts';
import { fieldsOfKind, setsOfKind, PLAIN_KIND, type Prefab, type Kind } from './world/kinds.ts';
import type { GameNode } from './values/node.ts';
import type { Layout } from './world/world.ts';

const NO_PREFAB: Prefab = { kind: PLAIN_KIND, values: [], children: [] };

/** Finds the prefab for nodes of this kind: the scene's own entry if they have a name, and otherwise their type. */
function declarationOf(symbols: SymbolTable, { type, name }: Kind): Prefab | undefined {
  const namesakes = name === undefined ? [] : (symbols.names.get(name)?.kinds.values() ?? []);
  const own = [...namesakes].filter(({ kind }) => kind.type === type && kind.name === name);
  return own.length === 1 ? own[0] : type === undefined ? undefined : symbols.types.get(type);
}

function firstValues({ kind, values }: Prefab): [string, Value][] {
  return fieldsOfKind(kind).flatMap(({ key }, place) => (values[place] === undefined ? [] : [[key, values[place]]]));
}

/** What has to change in all the nodes of one kind. */
interface Reconciliation {
  readonly layout: Layout;
  /** Fields that are new to these nodes. */
  readonly added: readonly { field: Field; value: Value }[];
  /** Fields whose first value was edited. */
  readonly edited: readonly { field: Field; from: Value; to: Value }[];
}

function planReconciliation(runtime: Runtime, old: Kind, earlierSymbols: SymbolTable | undefined): Reconciliation {
  const { symbols, vocabulary } = runtime.checked;
  const declared = declarationOf(symbols, old);
  // A node whose type is gone stays as it is.
  const earlier = (declared && earlierSymbols && declarationOf(earlierSymbols, old)) ?? NO_PREFAB;
  const { kind: now } = declared ?? NO_PREFAB;
  const isKept = (was: { has(name: string): boolean }, is: { has(name: string): boolean }) => (name: string) =>
    !was.has(name) || is.has(name);

  const groups = [
    ...new Set([...old.groups.filter(isKept(new Set(earlier.kind.groups), new Set(now.groups))), ...now.groups]),
  ];
  const keepsVariable = isKept(earlier.kind.variables, now.variables);
  const variables = new Map([...[...old.variables].filter(([name]) => keepsVariable(name)), ...now.variables]);
  const keepsBehavior = isKept(earlier.kind.behaviors, now.behaviors);
  // The fields of a project's own behavior may have been edited, and it may be gone.
  const kept = [...old.behaviors].flatMap(([id, fields]) => {
    if (!keepsBehavior(id)) return [];
    const behavior = vocabulary.behaviors.get(id);
    if (fields[0]?.revision === undefined) return [[id, fields] as const];
    return behavior ? [[id, fieldsOfBehavior(behavior)] as const] : [];
  });
  const behaviors = new Map<string, readonly Field[]>([...kept, ...now.behaviors]);
  const { bases } = declared?.kind ?? old;
  // A node that ran its type's graph follows an edit of the type. One with a graph of its own keeps it.
  const isOwnGraph = ([id, graph]: Kind['graphs'][number]): boolean =>
    behaviors.has(id) && new Map(earlier.kind.graphs).get(id) !== graph;
  const graphs = [
    ...new Map([
      ...now.graphs.filter(([id]) => !old.behaviors.has(id) || earlier !== NO_PREFAB),
      ...old.graphs.filter(isOwnGraph),
    ]),
  ];
  const values = new Map(declared && firstValues(declared));

  // Compiled lines rely on any field that all declared nodes of a name have, so every live node of that name needs it
  // too.
  for (const name of setsOfKind({ ...old, bases, groups, behaviors, graphs })) {
    const [example] = symbols.infoOf(name)?.kinds.values() ?? [];
    if (!example) continue;
    const kinds = symbols.kindsOf(name);
    for (const [variable, field] of example.kind.variables) {
      if (kinds.every((kind) => kind.variables.get(variable)?.key === field.key)) variables.set(variable, field);
    }
    for (const [id, fields] of example.kind.behaviors)
      if (kinds.every((kind) => kind.behaviors.has(id))) behaviors.set(id, fields);
    const ownKeys = new Set(
      fieldsOfKind(example.kind).flatMap(({ key, revision }) => (revision === undefined ? [] : key)),
    );
    for (const [key, value] of firstValues(example)) if (!values.has(key) && !ownKeys.has(key)) values.set(key, value);
  }

  const layout = runtime.world.layoutOf({ ...old, bases, groups, variables, behaviors, graphs });
  const oldKeys = new Set(fieldsOfKind(old).map(({ key }) => key));
  const added = layout.fields
    .filter(({ key }) => !oldKeys.has(key))
    .map((field) => ({ field, value: values.get(field.key) ?? field.initial }));
  // A behavior that a placed node added to its type follows edits of the behavior's defaults.
  const ownDefaults = (kind: Kind): [string, Value][] =>
    fieldsOfKind(kind).flatMap(({ key, initial, revision }) => (revision === undefined ? [] : [[key, initial]]));
  const earlierValues = new Map([...ownDefaults(old), ...firstValues(earlier)]);
  const laterValues = new Map([...values, ...ownDefaults(layout.kind), ...(declared ? firstValues(declared) : [])]);
  const edited = layout.fields.flatMap((field) => {
    const [from, to] = [earlierValues.get(field.key), laterValues.get(field.key)];
    // Editing a first position never moves a live node, since its position belongs to the game by now.
    const isPosition = field === BUILT_IN_FIELDS.get('x') || field === BUILT_IN_FIELDS.get('y');
    return from === undefined || to === undefined || isPosition || equals(from, to) ? [] : [{ field, from, to }];
  });
  return { layout, added, edited };
}

export interface ReconcileOptions {
  /**
   * The symbol table under which the nodes were made, if it is known. Fields that the edit removed are taken from them.
   */
  readonly earlierSymbols?: SymbolTable;
  /** Whether a field that still holds its old first value takes the edited one. */
  readonly followEdits?: boolean;
}

/** Returns the function that attaches the nodes' new behaviors. Call it once the rest of the game is consistent again. */
export function reconcileNodes(runtime: Runtime, { earlierSymbols, followEdits }: ReconcileOptions): () => void {
  const { world } = runtime;
  const plans = new Map<Layout, Reconciliation>();
  const changed = new Map<GameNode, Kind>();
  const live = [...world.all.nodes()];
  for (const node of [...live, ...world.destroyed]) {
    let plan = plans.get(node.layout);
    if (!plan) plans.set(node.layout, (plan = planReconciliation(runtime, node.kind, earlierSymbols)));
    for (const { field, value } of plan.added) world.column(field).set(node.slot, value);
    for (const { field, from, to } of followEdits ? plan.edited : []) {
      if (equals(world.column(field).get(node.slot), from)) world.store(node, field, to);
    }
    if (plan.layout !== node.layout) changed.set(node, node.kind);
    node.layout = plan.layout;
  }
  if (changed.size > 0) {
    world.clearSets();
    for (const node of live) world.enter(node);
  }
  return () => {
    for (const [node, old] of changed) if (node.alive) runtime.attachBehaviors(node, (id) => !old.behaviors.has(id));
  };
}

/** A variable keeps its value unless its type has changed. If `earlier` is given, an edited first value resets it too. */
export function reconcileVariables(
  runtime: Runtime,
  values: ReadonlyMap<string, Value>,
  earlier?: ReadonlyMap<string, Value>,
): void {
  runtime.setVariables(
    Array.from(runtime.declaredVariables(), ([name, first]) => {
      const value = values.get(name);
      const wasEdited = earlier?.has(name) && !equals(earlier.get(name) ?? null, first);
      return [
        name,
        value === undefined || declaredTypeOf(value) !== declaredTypeOf(first) || wasEdited ? first : value,
      ];
    }),
  );
}

export function variableValues(runtime: Runtime): Map<string, Value> {
  return new Map(
    Array.from(runtime.declaredVariables().keys(), (name) => [
      name,
      unlessDestroyed(runtime.machine.variable(name).value),
    ]),
  );
}
