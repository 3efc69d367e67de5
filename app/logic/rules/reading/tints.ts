import { matchesIn, parseRule, type RuleSyntax, type Vocabulary } from '../../../../engine/internal.ts';
import type { Rule, RuleList } from '../../../../sheets/rules.ts';
import type { Tints } from '../../events/sentences/sentence.ts';

const TINT_COUNT = 6;

/** The wildcards and data variables that a rule's matches introduce, wildcards first. */
export function variablesOf({ condition }: RuleSyntax): string[] {
  const declared = [...matchesIn(condition)].filter((match) => match.kind === 'declared');
  const wildcards = declared.flatMap(({ tester }) => (tester.kind === 'wildcard' ? tester.name : []));
  return [...new Set([...wildcards, ...declared.flatMap(({ data }) => data?.value ?? [])])];
}

const variablesByRule = new WeakMap<Rule, { vocabulary: Vocabulary; names: string[] }>();

function variablesOfRule(rule: Rule, vocabulary: Vocabulary): string[] {
  const earlier = variablesByRule.get(rule);
  const names = earlier?.vocabulary === vocabulary ? earlier.names : variablesOf(parseRule(rule, vocabulary));
  variablesByRule.set(rule, { vocabulary, names });
  return names;
}

const known = new WeakMap<RuleList, Tints>();

/** A name has one tint in the whole list, and shares it with no other name of its rules while there are tints enough. */
function tintsOfList(list: RuleList, vocabulary: Vocabulary): Tints {
  const earlier = known.get(list);
  if (earlier) return earlier;
  const namesByRule = list.Rules.map((rule) => variablesOfRule(rule, vocabulary));
  const tints = new Map<string, number>();
  for (const name of new Set(namesByRule.flat())) {
    const taken = namesByRule.flatMap((names) => (names.includes(name) ? names.map((each) => tints.get(each)) : []));
    const inTurn = Array.from({ length: TINT_COUNT }, (_, step) => (tints.size + step) % TINT_COUNT);
    tints.set(name, inTurn.find((tint) => !taken.includes(tint)) ?? tints.size % TINT_COUNT);
  }
  known.set(list, tints);
  return tints;
}

/** The tints of one rule's own names. */
export function tintsOf(list: RuleList, rule: Rule, vocabulary: Vocabulary): Tints {
  const all = tintsOfList(list, vocabulary);
  return new Map(variablesOfRule(rule, vocabulary).map((name) => [name, all.get(name) ?? 0]));
}
