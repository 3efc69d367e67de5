/** The names in a saved moment. Paths lead from it. */
import type { CheckedProject, Snapshot } from '../../../../engine/index.ts';
import {
  BUILT_IN_FIELDS,
  fieldsOfBehavior,
  parseSnapshot,
  variableField,
  type SavedKind,
} from '../../../../engine/internal.ts';
import { entriesOf, entryOf, isArray, isObject } from '../../../../sheets/dictionary.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import { EVERYWHERE, type Mention } from '../../../../sheets/refactor/mention.ts';
import { sceneTie } from '../../../../sheets/refactor/outline-mentions.ts';
import { referredTo } from '../../mentions/line-mentions.ts';

function placesOfText(data: unknown, text: string, path: Path): Path[] {
  if (data === text) return [path];
  const parts = isArray(data) ? [...data.entries()] : isObject(data) ? entriesOf(data) : [];
  return parts.flatMap(([key, part]) => placesOfText(part, text, [...path, key]));
}

function at(kind: string, name: string, path: Path, ties = EVERYWHERE): Mention {
  return { kind, name, ties, path, form: 'value' };
}

function ownersOf({ type, name }: SavedKind<unknown>): readonly string[] {
  const owners = [type, name].filter((owner) => owner !== undefined);
  return owners.length > 0 ? owners : EVERYWHERE;
}

function* inValues(
  { symbols, vocabulary }: CheckedProject,
  kind: SavedKind<unknown>,
  { values, path }: { values: SavedKind<unknown>['values']; path: Path },
  name: string,
): Generator<Mention> {
  const variable = kind.variables.find(([own]) => own === name);
  const settings = kind.behaviors.flatMap((id) => vocabulary.behaviors.get(id) ?? []).flatMap(fieldsOfBehavior);
  for (const [place, [key, value]] of values.entries()) {
    if (variable && key === variableField(...variable).key) {
      const form = { span: { start: key.length - name.length, end: key.length }, print: (to: string) => to };
      yield { ...at('nodeVariables', name, [...path, 'values', place, 0], ownersOf(kind)), form };
    }
    const own = settings.find((field) => field.key === key && field.revision !== undefined);
    // The key of such a field ends in "BEHAVIOR.NAME".
    const behavior = own && kind.behaviors.find((id) => key.endsWith(` ${id}.${own.name}`));
    if (own && behavior !== undefined) {
      const endingAt = (end: number) => ({ span: { start: end - name.length, end }, print: (to: string) => to });
      const keyPath = [...path, 'values', place, 0];
      if (own.name === name)
        yield { ...at('settings', name, keyPath, [behavior]), form: endingAt(key.length), goesWithIt: true };
      if (behavior === name)
        yield { ...at('behaviors', name, keyPath), form: endingAt(key.length - own.name.length - 1), goesWithIt: true };
    }
    const refers = (BUILT_IN_FIELDS.get(key) ?? settings.find((field) => field.key === key))?.refers;
    if (refers === undefined) continue;
    const meant = refers === 'graphNodes' ? (kind.graphs ?? []).filter(([id]) => key.startsWith(`${id}.`)) : undefined;
    for (const found of placesOfText(value, name, [...path, 'values', place, 1]))
      yield {
        ...referredTo(symbols, refers, name),
        ...(meant && { ties: meant.map(([, graph]) => graph) }),
        path: found,
        form: 'value',
      };
  }
}

function* inNodes(checked: CheckedProject, { kinds, nodes }: Snapshot<unknown>, name: string): Generator<Mention> {
  for (const [place, kind] of kinds.entries()) {
    const path = ['kinds', place];
    for (const field of ['type', 'name', 'groups'] as const)
      yield* placesOfText(kind[field], name, [...path, field]).map((found) => at('nodes', name, found));
    for (const [index, [variable]] of kind.variables.entries())
      if (variable === name) yield at('nodeVariables', name, [...path, 'variables', index, 0], ownersOf(kind));
    if (entryOf(checked.project.behaviors, name))
      yield* placesOfText(kind.behaviors, name, [...path, 'behaviors']).map((found) => at('behaviors', name, found));
    for (const [index, [, graph]] of (kind.graphs ?? []).entries())
      if (graph === name) yield at('graphs', name, [...path, 'graphs', index, 1]);
    yield* inValues(checked, kind, { values: kind.values, path }, name);
  }
  for (const [place, { kind, values }] of nodes.entries()) {
    const own = kinds[kind];
    if (own) yield* inValues(checked, own, { values, path: ['nodes', place] }, name);
  }
}

function snapshotIn(moment: unknown): Snapshot<unknown> | undefined {
  try {
    return parseSnapshot(moment);
  } catch {
    return undefined;
  }
}

export function* momentMentions(checked: CheckedProject, moment: unknown, name: string): Generator<Mention> {
  const snapshot = snapshotIn(moment);
  if (!snapshot) return;
  const { scene = '', variables, logic, providers } = snapshot;
  for (const field of ['scene', 'nextScene'] as const) if (snapshot[field] === name) yield at('scenes', name, [field]);
  const ties = checked.symbols.variables.has(name) ? EVERYWHERE : [sceneTie(scene)];
  for (const [place, [variable]] of variables.entries())
    if (variable === name) yield at('variables', name, ['variables', place, 0], ties);
  const sheet = entryOf(checked.project.scenes, scene)?.sheet ?? scene;
  for (const [place, [title]] of logic.groups.entries())
    if (title === name) yield at('eventGroups', name, ['logic', 'groups', place, 0], [sheet]);
  yield* inNodes(checked, snapshot, name);
  // Providers' saved state has no declared shape. A field called `item` is taken to name an item, and any other text
  // only may be a name.
  for (const path of placesOfText(providers, name, ['providers']))
    yield path.at(-1) === 'item' ? at('items', name, path) : { ...at('texts', name, path, []), unsure: true };
}
