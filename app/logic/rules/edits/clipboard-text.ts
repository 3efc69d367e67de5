import type { Environment } from '../../../../engine/internal.ts';
import { ProjectError } from '../../../../sheets/diagnostic.ts';
import { isArray, isObject } from '../../../../sheets/dictionary.ts';
import { filledLines, parseJsonText, startsAsJson } from '../../../../sheets/json-text.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import { formatRuleList, writeMatch, type RuleList } from '../../../../sheets/rules.ts';
import { assertRuleList } from '../../../../sheets/validate.ts';
import { productOfLine } from '../../events/forms/read-line.ts';
import { insert, type Gap, type Outcome } from './edits.ts';
import { jsonAt, kindOf, placeOfRule, type ItemKind } from './places.ts';

/** A rule is copied as a list of its own, so that it can be saved as a file. */
export function copyText(list: RuleList, item: string): string {
  const place = placeOfRule(item);
  if (kindOf(item) === 'rule') return formatRuleList({ Rules: list.Rules.slice(place, place + 1) });
  return writeMatch(jsonAt(list, item) ?? null);
}

type Pasted = readonly [ItemKind, unknown];

const CORE_MATCHES = new Set(['AND', 'OR', 'NOT', 'DistinctVariables', 'Expression']);

function refusal(message: string): ProjectError {
  return new ProjectError([{ severity: 'error', message, path: '' }]);
}

function itemsIn(json: unknown, environment: Environment): Pasted[] {
  const { ruleMatches, ruleActions } = environment.vocabulary;
  if (typeof json === 'string') {
    const product = parseLine(json).ok ? productOfLine(json, environment) : undefined;
    if (product === 'action') return [['action', ['Do', json]]];
    if (product === 'condition') return [['match', ['Expression', json]]];
    throw refusal(`“${json.slice(0, 60)}” is no condition and no action.`);
  }
  if (isArray(json)) {
    const [id] = json;
    if (typeof id === 'string' && (CORE_MATCHES.has(id) || ruleMatches.has(id))) return [['match', json]];
    if (typeof id === 'string' && (id === 'Do' || ruleActions.has(id))) return [['action', json]];
    if (typeof id === 'string' && /^\w+$/.test(id)) throw refusal(`There is no match or action “${id}”.`);
    return json.flatMap((each) => itemsIn(each, environment));
  }
  const isRule = isObject(json) && 'then' in json;
  const list = isRule ? { Rules: [json] } : json;
  assertRuleList(list);
  return list.Rules.map((rule) => ['rule', rule]);
}

/** Takes rules, matches and actions as JSON, and lines as a sheet has them. Throws a `ProjectError` for all else. */
export function paste(list: RuleList, text: string, gap: Gap, environment: Environment): Outcome {
  const items = itemsIn(startsAsJson(text) ? parseJsonText(text).value : filledLines(text), environment);
  if (items.length === 0) throw refusal('It is empty.');
  return items.reduce<Outcome>(
    (before, [kind, json], place) =>
      insert(before.list, kind, json, place === 0 ? gap : { item: before.cursor, side: 'after' }),
    { list, cursor: gap.item },
  );
}
