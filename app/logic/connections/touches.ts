/** What one line or one part of a rule reads and changes. */
import {
  spellingOf,
  variableIn,
  type SymbolTable,
  type Environment,
  type LineNotes,
  type Reference,
  type RuleSyntax,
} from '../../../engine/internal.ts';
import { unquoted } from '../../../sheets/godot-literals.ts';
import { parseLine } from '../../../sheets/lines/parse.ts';
import type { Expression, Span } from '../../../sheets/lines/syntax.ts';
import type { Declared } from '../rules/reading/declared-sentence.ts';
import { groupsOfWildcard, setsAtPath, setsOfNodes } from '../rules/reading/node-sets.ts';
import type { ThingKind } from './map.ts';

export interface Access {
  readonly kind: ThingKind;
  readonly name: string;
  /** Whether the logic changes, raises or calls it. Otherwise the logic depends on it. */
  readonly isEffect: boolean;
}

const CHANGED_FORMS = new Set(['target', 'newNode', 'variable']);
const KINDS_OF_ENTRIES = new Map<string, ThingKind>([
  ['signals', 'signal'],
  ['graphs', 'graph'],
]);

function rootOf(place: Expression): Span {
  return place.kind === 'member' || place.kind === 'index' ? rootOf(place.target) : place;
}

/** Where the names begin that the line changes: the root of what it assigns, or what its action is for. */
function changedStarts(text: string, { role, uses }: LineNotes): Set<number> {
  if (role !== 'action') return new Set();
  const parsed = parseLine(text);
  if (parsed.ok && parsed.syntax.kind === 'assignment') return new Set([rootOf(parsed.syntax.place).start]);
  const given = uses.flatMap((use) => ('given' in use && use.instruction.role === 'action' ? [...use.given] : []));
  const changed = given.filter(
    ([{ form, creates, refers = '' }]) => CHANGED_FORMS.has(form) || creates || KINDS_OF_ENTRIES.has(refers),
  );
  return new Set(changed.flatMap(([, spans]) => spans.map(({ start }) => start)));
}

function thingsNamedBy(reference: Reference, symbols: SymbolTable, self: readonly string[]): [ThingKind, string][] {
  const { kind, name } = reference;
  if (kind === 'nodes' || kind === 'variable' || kind === 'function') return [[kind, name]];
  if (kind === 'entry') {
    const entryKind = KINDS_OF_ENTRIES.get(reference.section);
    return entryKind ? [[entryKind, name]] : [];
  }
  if (kind !== 'local') return [];
  const { set } = reference.local;
  const sets = set !== undefined && symbols.names.has(set) ? [set] : name === 'self' ? self : [];
  return sets.map((each) => ['nodes', each]);
}

/** `self` are the names of the nodes that run the line's rule list or graph. */
export function touchesOfLine(
  text: string,
  notes: LineNotes,
  symbols: SymbolTable,
  self: readonly string[] = [],
): Access[] {
  if (notes.role === 'signature') return [];
  const changed = changedStarts(text, notes);
  return notes.references.flatMap((reference) =>
    thingsNamedBy(reference, symbols, self).map(([kind, name]) => ({
      kind,
      name,
      isEffect: kind === 'function' || changed.has(reference.span.start),
    })),
  );
}

export function touchesOfRulePart(
  part: Declared,
  syntax: RuleSyntax,
  list: string,
  environment: Environment,
): Access[] {
  const { symbols } = environment;
  const isAction = !('tester' in part);
  const nodes = (sets: readonly string[], isEffect: boolean): Access[] =>
    sets.filter((name) => symbols.names.has(name)).map((name) => ({ kind: 'nodes', name, isEffect }));
  const ofMembers = part.members.flatMap(({ member, value }): Access[] => {
    if (typeof value !== 'string') return [];
    const wildcard = variableIn(value);
    if (wildcard !== undefined) return nodes(groupsOfWildcard(syntax, wildcard), false);
    if (member.kind === 'path') return nodes(setsAtPath(symbols, list, value), false);
    if (member.kind === 'text' && member.refers === 'signals')
      return [{ kind: 'signal', name: unquoted(value), isEffect: isAction }];
    const name = spellingOf(environment, value);
    return member.kind === 'method' && environment.functions.has(name)
      ? [{ kind: 'function', name, isEffect: true }]
      : [];
  });
  return [...nodes(setsOfNodes(symbols, list, syntax, isAction ? part.agent : part.tester), isAction), ...ofMembers];
}
