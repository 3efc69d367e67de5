import type { CheckedProject } from '../../../../engine/index.ts';
import { entryOf, isObject } from '../../../../sheets/dictionary.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import { entryNameAt, fromPointer, isWithin, toPointer, valueAt } from '../../../../sheets/pointer.ts';
import { mentionsMeaning, spanOf, type Mention, type Named } from '../../../../sheets/refactor/mention.ts';
import { titleFrom } from '../../../../sheets/title.ts';
import { tokensOf } from '../../code/language/caret.ts';
import type { Place } from '../../../core/document/view.ts';
import { SOURCES } from '../sources/all.ts';

const known = new WeakMap<CheckedProject, Map<string, Mention[]>>();

/** Every place that has this name, whatever it means there. */
export function mentionsOf(checked: CheckedProject, name: string): Mention[] {
  const byName = known.get(checked) ?? new Map<string, Mention[]>();
  const mentions = byName.get(name) ?? SOURCES.flatMap((source) => [...source.mentions(checked, name)]);
  known.set(checked, byName.set(name, mentions));
  return mentions;
}

/** Kinds that are written in quotes, so that any text may be meant as one. */
const isQuoted = (kind: string) =>
  !['nodes', 'variables', 'nodeVariables', 'functions', 'locals', 'behaviors', 'settings'].includes(kind);

/**
 * The mentions that mean a thing. A second function or group of one name in a sheet, as Duplicate makes, stands alone,
 * so that it can be given a name of its own.
 */
export function meantBy(checked: CheckedProject, thing: Named): Mention[] {
  const all = mentionsMeaning(thing, mentionsOf(checked, thing.name));
  const own = all.find((mention) => mention === thing && mention.declares);
  if (!own || (own.kind !== 'functions' && own.kind !== 'eventGroups')) return all;
  const isCopy = all.find(({ declares, path }) => declares && path[1] === own.path[1]) !== own;
  return isCopy || all.every(({ declares }) => declares) ? [own] : all;
}

/** The declarations and uses of a thing, followed by the places that only may mean it, such as texts and broken lines. */
export function usesOf(checked: CheckedProject, thing: Named): Mention[] {
  const mentions = mentionsOf(checked, thing.name);
  const doubtfulKind = isQuoted(thing.kind) ? 'texts' : thing.kind === 'locals' ? undefined : 'brokenLines';
  return [...meantBy(checked, thing), ...mentions.filter(({ kind }) => kind === doubtfulKind)];
}

/** The field that holds the name of a block or a node. */
const NAMING_FIELDS = ['function', 'group', 'include', 'each', 'for', 'as', 'name'];

function touches(one: Span, other: Span): boolean {
  return other.start === other.end
    ? one.start <= other.start && other.end <= one.end
    : one.start < other.end && other.start < one.end;
}

/** A group of nodes has no place of its own in the document, and is shown as `/groups/NAME`. */
function groupAt(pointer: string): string | undefined {
  return entryNameAt(pointer, 'groups');
}

export function isMembership({ kind, path }: Mention): boolean {
  return kind === 'nodes' && path.at(-2) === 'groups';
}

/** What is named at a place: an entry, a named node, a block that has a name, or a stretch of a line. */
export function mentionAt(checked: CheckedProject, { path, span }: Place): Mention | undefined {
  const group = groupAt(path);
  if (group !== undefined) return mentionsOf(checked, group).find(isMembership);
  const keys = fromPointer(path);
  const value = valueAt(checked.project, keys);
  const here = (name: string) =>
    mentionsOf(checked, name).filter(
      (each) => each.ties.length > 0 && each.form !== 'implied' && toPointer(each.path) === path,
    );

  const entry = here(keys.at(-1) ?? '').find(({ form }) => form === 'key');
  if (entry) return entry;
  if (isObject(value)) {
    const field = NAMING_FIELDS.find((each) => typeof value[each] === 'string');
    return field === undefined ? undefined : mentionAt(checked, { path: `${path}/${field}` });
  }
  if (typeof value !== 'string') return undefined;

  const whole = span ?? { start: 0, end: value.length };
  const words = tokensOf(value).filter((token) => token.kind !== 'symbol' && touches(token, whole));
  const names = new Set([value, ...words.map((token) => token.value)]);
  const found = [...names].flatMap(here).filter((mention) => touches(spanOf(mention) ?? whole, whole));
  const inOrder = found.toSorted((first, second) => (spanOf(first)?.start ?? 0) - (spanOf(second)?.start ?? 0));
  // `Enemy.hp` as one stretch means the variable; a whole line means what it starts with.
  return span ? inOrder.at(-1) : inOrder[0];
}

/** What would be left pointing at nothing if the thing at this place were deleted. */
export function strandedBy(checked: CheckedProject, pointer: string): { thing: Mention; uses: Mention[] } | undefined {
  const thing = mentionAt(checked, { path: pointer });
  if (!thing?.declares) return undefined;
  const goesToo = (mention: Mention) =>
    groupAt(pointer) === undefined ? isWithin(toPointer(mention.path), pointer) : isMembership(mention);
  const others = usesOf(checked, thing).filter(
    (mention) => !mention.unsure && !mention.goesWithIt && !goesToo(mention),
  );
  const staysDeclared = thing.kind !== 'nodeVariables' && thing.form !== 'key' && others.some((each) => each.declares);
  const uses = staysDeclared ? [] : others.filter((each) => !each.declares);
  return uses.length > 0 ? { thing, uses } : undefined;
}

const NOUNS = new Map([
  ['nodeVariables', 'variable'],
  ['eventGroups', 'group of events'],
  ['rules', 'rule list'],
]);

/** Such as "type" or "scene variable". */
export function nounOf(checked: CheckedProject, thing: Named): string {
  const { kind, name, ties } = thing;
  if (kind === 'nodes') {
    if (checked.symbols.types.has(name)) return 'type';
    return checked.symbols.kindsOf(name).some((each) => each.name === name) ? 'node' : 'group';
  }
  if (kind === 'graphNodes') {
    const graph = entryOf(checked.project.graphs, ties[0] ?? '');
    return checked.vocabulary.graphKinds.get(graph?.kind ?? '')?.nodeTitle.toLowerCase() ?? 'node';
  }
  if (kind === 'variables' && ties[0] !== '') return 'scene variable';
  if (kind === 'locals') {
    const declaration = usesOf(checked, thing).find((mention) => mention.declares);
    if (declaration?.path[0] === 'rules') return 'wildcard';
    const field = declaration?.path.at(-1);
    if (field === 'for') return 'item';
    return field === 'as' ? 'counter' : field === 'function' ? 'input' : 'local name';
  }
  return NOUNS.get(kind) ?? titleFrom(kind).toLowerCase().replace(/s$/, '');
}
