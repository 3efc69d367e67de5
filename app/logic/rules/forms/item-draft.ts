/** A match or an action while its form is open. */
import {
  boundOf,
  variableIn,
  type Local,
  type Nodes,
  type RuleAction,
  type RuleMatch,
} from '../../../../engine/internal.ts';
import { entriesOf, isObject } from '../../../../sheets/dictionary.ts';
import type { Json } from '../../../../sheets/project.ts';
import { freeName } from '../../../core/document/names.ts';
import { SELF } from '../reading/offers.ts';
import type { Row } from '../reading/read-rule.ts';

export interface NodesDraft {
  /** Whether a match searches among groups, or an action is for all in them. */
  readonly isMany: boolean;
  /** A path, or a wildcard that is bound already. */
  readonly one: string;
  readonly groups: readonly string[];
  /** The name of the wildcard that a search binds. Until one is typed, it follows the groups. */
  readonly wildcard?: string;
}

export interface DeclaredDraft {
  readonly declaration: RuleMatch | RuleAction;
  readonly isInverted: boolean;
  readonly nodes: NodesDraft;
  /** Beside the declaration's. Assignments are held as a list of pairs, so that they can be unfinished. */
  readonly members: readonly (Json | undefined)[];
  /** A property, or a method if it has `inputs`. */
  readonly reading: string;
  readonly inputs?: readonly Json[];
  /** The name that a match keeps its data under, or ''. */
  readonly data: string;
}

export interface DistinctDraft {
  readonly isInverted: boolean;
  readonly names: readonly string[];
}

export type ItemDraft = DeclaredDraft | DistinctDraft;

export const isMatch = (declaration: RuleMatch | RuleAction): declaration is RuleMatch => 'holds' in declaration;

export function pairsIn(json: Json | undefined): [string, Json][] {
  return (Array.isArray(json) ? json : []).flatMap((pair): [string, Json][] =>
    Array.isArray(pair) && typeof pair[0] === 'string' ? [[pair[0], pair[1] ?? null]] : [],
  );
}

/** `subject` is a node that the picker was narrowed to. */
export function newDraft(
  declaration: RuleMatch | RuleAction,
  scope: readonly Local[],
  subject: string | undefined,
): DeclaredDraft {
  const isKnown = scope.some(({ name }) => name === subject);
  // A match between two nodes starts with the running node as the other one.
  const needsOther = isMatch(declaration) && declaration.members.some(({ kind }) => kind === 'path');
  const groups = subject === undefined || isKnown ? [] : [subject];
  return {
    declaration,
    isInverted: false,
    nodes: {
      isMany: groups.length > 0 || (needsOther && !isKnown),
      one: isKnown && subject !== 'self' ? `?${subject}` : SELF,
      groups,
    },
    members: declaration.members.map(({ kind, example }) =>
      kind === 'assignments' ? [['', null]] : kind === 'method' ? '' : example,
    ),
    reading: '',
    data: '',
  };
}

function nodesDraft(nodes: Nodes | undefined, isSearch: boolean): NodesDraft {
  if (nodes?.kind === 'groups') return { isMany: true, one: SELF, groups: nodes.groups };
  if (nodes?.kind !== 'wildcard') return { isMany: false, one: nodes?.path ?? SELF, groups: [] };
  if (isSearch) return { isMany: true, one: SELF, groups: nodes.groups, wildcard: nodes.name };
  return { isMany: false, one: `?${nodes.name}`, groups: nodes.groups };
}

export function draftOfRow({ core, negations, isSearch }: Row): ItemDraft {
  const isInverted = negations === 1;
  if (core.kind !== 'declared') return { isInverted, names: core.kind === 'DistinctVariables' ? core.names : [] };
  const match = 'tester' in core ? core : undefined;
  return {
    declaration: core.declaration,
    isInverted,
    nodes: nodesDraft('tester' in core ? core.tester : core.agent, isSearch),
    members: core.declaration.members.map((member) => {
      const value = core.members.find((given) => given.member === member)?.value;
      return member.kind === 'assignments' && isObject(value) ? entriesOf<Json>(value) : value;
    }),
    reading: match?.reading?.value ?? '',
    inputs: match?.reading?.inputs,
    data: match?.data?.value ?? '',
  };
}

/**
 * The wildcard's name, or a default one made from its group. `taken` are the names that are in use where the match
 * stands.
 */
export function wildcardOf({ wildcard, groups: [group = 'other'] }: NodesDraft, taken: Iterable<string>): string {
  return wildcard ?? freeName(group.charAt(0).toLowerCase() + group.slice(1).replaceAll(/[\s?]/g, ''), taken);
}

/** Each member with the field of the form that gives it. */
export function membersOf(draft: DeclaredDraft, taken: Iterable<string>): { field: string; json: Json }[] {
  const { declaration, nodes, reading, inputs, data } = draft;
  const from = (field: string, ...values: Json[]) => values.map((json) => ({ field, json }));
  const lastGiven = draft.members.findLastIndex((value) => value !== undefined);
  const members = declaration.members.slice(0, lastGiven + 1).flatMap(({ name, kind, example }, place) => {
    const value = draft.members[place] ?? example;
    return from(
      `member ${name}`,
      kind === 'assignments' ? Object.fromEntries(pairsIn(value).filter(([key]) => key !== '')) : value,
    );
  });
  const groups = [...nodes.groups];
  if (!isMatch(declaration))
    return [...from('', declaration.id), ...from('nodes', nodes.isMany ? groups : nodes.one), ...members];

  const tester = nodes.isMany ? `?${wildcardOf(nodes, taken)}` : nodes.one;
  return [
    ...from('', declaration.id),
    ...(data === '' ? [] : from('data', `?${data}`)),
    ...members,
    ...from(nodes.isMany ? 'wildcard' : 'nodes', tester),
    ...(variableIn(tester) === undefined ? [] : from('nodes', groups)),
    ...(declaration.reads ? from('reading', reading || '…', ...(inputs ? [[...inputs]] : [])) : []),
  ];
}

/** What has yet to be filled in before the checker can make sense of it, by field. */
export function gapsIn({ declaration, nodes, members, reading }: DeclaredDraft): Map<string, string> {
  const gaps = new Map<string, string>();
  if (!nodes.isMany && nodes.one === '') gaps.set('nodes', 'Choose a node.');
  if (nodes.isMany && !isMatch(declaration) && nodes.groups.length === 0)
    gaps.set('nodes', 'Choose a type or a group.');
  if (nodes.isMany && nodes.wildcard === '') gaps.set('wildcard', 'Give it a name.');
  if (isMatch(declaration) && declaration.reads && reading === '') gaps.set('reading', 'Choose a property.');
  for (const [place, { name, kind }] of declaration.members.entries()) {
    const value = members[place];
    const gap = (message: string) => gaps.set(`member ${name}`, message);
    if (kind === 'bound' && boundOf(value ?? null) === undefined) gap('Type a number, or nothing for no limit.');
    if (kind === 'method' && value === '') gap('Choose a method.');
    if (kind === 'path' && value === '') gap('Choose a node.');
    if (kind !== 'assignments') continue;
    const properties = pairsIn(value).map(([property]) => property);
    if (properties.includes('')) gap('Choose a property.');
    else if (new Set(properties).size < properties.length) gap('A property can be set only once here.');
  }
  return gaps;
}
