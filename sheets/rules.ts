/** Rule lists as data, in the JSON syntax of Rule-Based Godot. The content of matches and actions is left to the checker. */
import * as v from 'valibot';
import { isArray } from './dictionary.ts';
import { eachOnALine, inline, stacked, writeObject } from './json-layout.ts';
import type { Json } from './project.ts';
import { described, fields, flag, json, listOf, text } from './schema-parts.ts';

export interface Rule {
  name?: string;
  disabled?: boolean;
  if?: Json;
  then?: Json;
}

/** A rule list is a set of rules that a node goes through to choose what to do. It can also be a file of its own. */
export interface RuleList {
  Rules: Rule[];
}

/** Whether a pointer leads to a whole rule, such as `/rules/Guard/Rules/2`. */
export function isRulePointer(pointer: string): boolean {
  return /^\/rules\/[^/]*\/Rules\/\d+$/.test(pointer);
}

const ruleSchema: v.GenericSchema = fields('a rule', {
  name: text,
  disabled: described(flag, 'A disabled rule is never satisfied.'),
  if: described(json, 'A match, such as ["Numeric", 1, "inf", "^.", "hp"].'),
  then: described(json, 'A list of actions, such as [["SetProperty", "^.", { "hp": 3 }]].'),
});

export const ruleListSchema = fields(
  'a rule list',
  {},
  { Rules: described(listOf(ruleSchema, 'rules'), 'The rules, most urgent first.') },
);

/** One match on one line, so that one edit is a one-line difference. */
export function writeMatch(match: unknown): string {
  if (!isArray(match) || match.length !== 2) return inline(match);
  const [id, operand] = match;
  if (id === 'NOT') return `["NOT", ${writeMatch(operand)}]`;
  if ((id !== 'AND' && id !== 'OR') || !isArray(operand)) return inline(match);
  return `["${id}", ${stacked('[', operand.map(writeMatch), ']')}]`;
}

function writeRule(rule: unknown): string {
  const writers = { if: writeMatch, then: eachOnALine(inline) };
  return writeObject(rule, { order: ['name', 'disabled', 'if', 'then'], writers, defaults: { disabled: false } });
}

export function writeRuleList(list: unknown): string {
  return writeObject(list, { order: ['Rules'], writers: { Rules: eachOnALine(writeRule) } });
}

/** A rule list as a file of its own. */
export function formatRuleList(list: RuleList): string {
  return `${writeRuleList(list)}\n`;
}
