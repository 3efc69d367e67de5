import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { stepsOfPath } from '../../sheets/godot-literals.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Rule, RuleList } from '../../sheets/rules.ts';
import type { Environment, Remarks } from '../check/unit.ts';
import { BUILT_IN_FIELDS } from '../world/fields.ts';
import { fieldOfKind } from '../world/kinds.ts';
import { checkRule, type CheckedRule } from './check.ts';
import { constantOf } from './members.ts';
import { declaredRunners, whyNamesFail, whyPathFails, type DeclaredRunner } from './runners.ts';
import { matchesIn, type Match, type RuleSyntax } from './syntax.ts';

export interface CheckedRuleList {
  readonly path: string;
  readonly rules: readonly CheckedRule[];
  /** The paths in these lead from the list. */
  readonly remarks: Remarks;
}

export function ruleLabel({ name }: Rule, place: number): string {
  return `Rule ${place + 1}${name ? ` ("${name}")` : ''}`;
}

/** Every path in a rule, with a pointer to it. */
function pathsIn({ condition, actions }: RuleSyntax): { pointer: string; path: string }[] {
  return [...matchesIn(condition), ...actions].flatMap((item) => {
    if (item.kind !== 'declared') return [];
    const nodes = 'tester' in item ? item.tester : item.agent;
    const members = item.members.flatMap(({ member, at, value }) =>
      member.kind === 'path' && typeof value === 'string' ? [{ at, path: value }] : [],
    );
    return [...members, ...(nodes?.kind === 'path' ? [nodes] : [])].map(({ at, path }) => ({
      pointer: `${item.pointer}/${at}`,
      path,
    }));
  });
}

function checkPaths(
  { symbols }: Environment,
  { syntax }: CheckedRule,
  runners: readonly DeclaredRunner[],
): Diagnostic[] {
  const placed = runners.filter((runner) => runner.scene !== undefined);
  // Placed nodes are preferred, since a scene may give them children that their type lacks.
  const starts = placed.length > 0 ? placed : runners;
  return pathsIn(syntax).flatMap(({ pointer, path }) => {
    const reasons =
      starts.length > 0 ? starts.map((runner) => whyPathFails(symbols, runner, path)) : [whyNamesFail(symbols, path)];
    const reason = reasons.find((each) => each !== undefined);
    if (reason === undefined) return [];
    const isForAll = reasons.every((each) => each !== undefined);
    const message = `The path "${path}" leads nowhere${isForAll ? '' : ' from some of the nodes that run this list'}: ${reason}. A path starts at the running node, as in "^.", "^Child" or "^../Sibling".`;
    return [{ severity: isForAll && starts.length > 0 ? 'error' : 'warning', message, path: pointer }];
  });
}

/**
 * Returns true for a match that always holds, false for one that never does, and `undefined` if that depends on the
 * game.
 */
function verdictOn(match: Match, rule: CheckedRule, runners: readonly DeclaredRunner[]): boolean | undefined {
  switch (match.kind) {
    case 'AND':
    case 'OR': {
      const verdicts = match.operands.map((operand) => verdictOn(operand, rule, runners));
      const decisive = match.kind === 'OR';
      if (verdicts.length === 0) return false;
      if (verdicts.includes(decisive)) return decisive;
      return verdicts.includes(undefined) ? undefined : !decisive;
    }
    case 'NOT': {
      const verdict = verdictOn(match.operand, rule, runners);
      return verdict === undefined ? undefined : !verdict;
    }
    case 'Expression': {
      const terms = rule.expressions
        .get(match)
        ?.query.tests.map(({ condition }) => (condition.op === 'term' ? condition.term : undefined));
      const values = terms?.map((term) => (term?.op === 'constant' ? term.value : undefined));
      return values?.every((value) => typeof value === 'boolean') ? values.every(Boolean) : undefined;
    }
    case 'declared': {
      const [low, high] = match.members.map(constantOf);
      const { field, hidesProperty } = rule.readings.get(match) ?? {};
      const isOnSelf = match.tester.kind === 'path' && stepsOfPath(match.tester.path).length === 0;
      if (
        match.declaration.tests !== 'interval' ||
        !isOnSelf ||
        field === undefined ||
        low !== -Infinity ||
        high !== Infinity
      )
        return undefined;
      const fields =
        runners.length > 0
          ? runners.map(
              ({ lineage }) => lineage.slice(-1).map(({ kind }) => fieldOfKind(kind, field, hidesProperty))[0],
            )
          : [hidesProperty ? undefined : BUILT_IN_FIELDS.get(field)];
      return fields.every((each) => each?.type === 'number') || undefined;
    }
    default:
      return undefined;
  }
}

function warnOfShutOutRules(
  { vocabulary }: Environment,
  list: RuleList,
  rules: readonly CheckedRule[],
  runners: readonly DeclaredRunner[],
): Diagnostic[][] {
  const takesFirst = runners.every(({ arbiter }) => vocabulary.arbiters.get(arbiter ?? '')?.takesFirst);
  const firstByCondition = new Map<string, string>();
  let catchAll: string | undefined;
  return list.Rules.map((rule, place) => {
    const checked = rules[place];
    if (!takesFirst || !checked || checked.isDisabled || checked.remarks.diagnostics.length > 0) return [];
    const condition = JSON.stringify(rule.if);
    const twin = firstByCondition.get(condition);
    const cause = catchAll
      ? `${catchAll} comes before it and always holds`
      : twin && `${twin} comes before it and has the same condition`;
    const isRandom = [...checked.expressions.values()].some(({ query }) => query.tests.some((test) => test.random));
    if (!twin && !isRandom) firstByCondition.set(condition, ruleLabel(rule, place));
    if (verdictOn(checked.syntax.condition, checked, runners)) catchAll ??= ruleLabel(rule, place);
    return cause ? [{ severity: 'warning', message: `It can never be chosen: ${cause}.`, path: '' }] : [];
  });
}

export function checkRuleList(environment: Environment, name: string, list: RuleList): CheckedRuleList {
  const runners = declaredRunners(environment.symbols).get(name) ?? [];
  const rules = list.Rules.map((rule) => checkRule(environment, rule));
  const shutOut = warnOfShutOutRules(environment, list, rules, runners);
  const placed = (diagnostic: Diagnostic, place: number): Diagnostic => ({
    ...diagnostic,
    message: `${ruleLabel(list.Rules[place] ?? {}, place)}: ${diagnostic.message}`,
    path: `/Rules/${place}${diagnostic.path}`,
  });
  const remarks: Remarks = {
    diagnostics: rules.flatMap((rule, place) =>
      [
        ...rule.remarks.diagnostics,
        ...(rule.isDisabled ? [] : checkPaths(environment, rule, runners)),
        ...(shutOut[place] ?? []),
      ].map((each) => placed(each, place)),
    ),
    deferredWarnings: rules.flatMap((rule, place) =>
      rule.remarks.deferredWarnings.map((warning) => ({ ...warning, diagnostic: placed(warning.diagnostic, place) })),
    ),
    createdTypes: rules.flatMap((rule) => rule.remarks.createdTypes),
    mentions: rules.flatMap((rule) => rule.remarks.mentions),
  };
  return { path: toPointer(['rules', name]), rules, remarks };
}
