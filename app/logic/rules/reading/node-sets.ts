/** Which types, groups or named nodes a part of a rule is about. An empty list means that it may be any node. */
import {
  declaredRunners,
  matchesIn,
  type SymbolTable,
  type Nodes,
  type RuleSyntax,
} from '../../../../engine/internal.ts';
import { stepsOfPath } from '../../../../sheets/godot-literals.ts';

export function setsAtPath(symbols: SymbolTable, list: string, path: string): string[] {
  const steps = stepsOfPath(path);
  const last = steps.at(-1);
  if (last !== undefined && last !== '..') return symbols.names.has(last) ? [last] : [];
  if (steps.some((step) => step !== '..')) return [];
  const kinds = (declaredRunners(symbols).get(list) ?? []).map(({ lineage }) => lineage.at(-1 - steps.length)?.kind);
  return [...new Set(kinds.flatMap((kind) => kind?.type ?? kind?.name ?? []))];
}

export function groupsOfWildcard({ condition }: RuleSyntax, name: string): string[] {
  const testers = [...matchesIn(condition)].flatMap((match) => (match.kind === 'declared' ? match.tester : []));
  return [...new Set(testers.flatMap((each) => (each.kind === 'wildcard' && each.name === name ? each.groups : [])))];
}

export function setsOfNodes(
  symbols: SymbolTable,
  list: string,
  syntax: RuleSyntax,
  nodes: Nodes | undefined,
): readonly string[] {
  if (nodes?.kind === 'groups') return nodes.groups;
  return nodes?.kind === 'wildcard'
    ? groupsOfWildcard(syntax, nodes.name)
    : setsAtPath(symbols, list, nodes?.path ?? '.');
}
