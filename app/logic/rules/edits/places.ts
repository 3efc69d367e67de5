/**
 * An item is a rule, a match or an action, identified by its pointer within the list. A match's item includes the
 * `NOT`s round it, so it is either a rule's whole condition or one of a group's operands.
 */
import { isArray } from '../../../../sheets/dictionary.ts';
import { fromPointer, toPointer, valueAt } from '../../../../sheets/pointer.ts';
import type { RuleList } from '../../../../sheets/rules.ts';

export type ItemKind = 'rule' | 'match' | 'action';

export type GroupKind = 'AND' | 'OR';

export function kindOf(item: string): ItemKind {
  const [, , field] = fromPointer(item);
  return field === undefined ? 'rule' : field === 'if' ? 'match' : 'action';
}

export const ruleOf = (pointer: string): string => toPointer(fromPointer(pointer).slice(0, 2));
export const placeOfRule = (pointer: string): number => Number(fromPointer(pointer)[1]);
export const jsonAt = (list: RuleList, pointer: string): unknown => valueAt(list, fromPointer(pointer));

/** The list that an item stands in, and where. A whole condition stands in none. */
export function slotOf(item: string): { list: string; index: number } | undefined {
  const [, list, index] = /^(.*)\/(\d+)$/.exec(item) ?? [];
  return list === undefined ? undefined : { list, index: Number(index) };
}

export function operandOfNot(json: unknown): readonly unknown[] | undefined {
  return isArray(json) && json.length === 2 && json[0] === 'NOT' && isArray(json[1]) ? json[1] : undefined;
}

/** The match within an item's `NOT`s. */
export function coreOf(list: RuleList, item: string): string {
  return operandOfNot(jsonAt(list, item)) ? coreOf(list, `${item}/1`) : item;
}

export function groupIn(json: unknown): { kind: GroupKind; operands: readonly unknown[] } | undefined {
  if (!isArray(json) || json.length !== 2) return undefined;
  const [kind, operands] = json;
  const isGroup = (kind === 'AND' || kind === 'OR') && isArray(operands) && typeof operands[0] !== 'string';
  return isGroup ? { kind, operands } : undefined;
}

/** The group that a match is an operand of, or else the rule. */
export function parentOf(list: RuleList, item: string): string {
  const operands = kindOf(item) === 'match' ? slotOf(item)?.list : undefined;
  if (operands === undefined) return ruleOf(item);
  let parent = operands.slice(0, -'/1'.length);
  while (parent.endsWith('/1') && operandOfNot(jsonAt(list, parent.slice(0, -2)))) parent = parent.slice(0, -2);
  return parent;
}

/** The innermost item that a pointer leads to or into, as far as the list still has it. */
export function itemAround(list: RuleList, pointer: string): string | undefined {
  const [top, index, field, ...rest] = fromPointer(pointer);
  if (top !== 'Rules' || index === undefined || list.Rules.length === 0) return undefined;
  const rule = `/Rules/${Math.min(Number(index), list.Rules.length - 1)}`;
  if (field === 'then') {
    const actions = jsonAt(list, `${rule}/then`);
    if (actions !== undefined && (!isArray(actions) || typeof actions[0] === 'string')) return `${rule}/then`;
    return rest[0] !== undefined && actions?.[Number(rest[0])] !== undefined ? `${rule}/then/${rest[0]}` : rule;
  }
  if (field !== 'if') return rule;
  const within = (item: string): string => {
    const core = coreOf(list, item);
    const operands = groupIn(jsonAt(list, core))?.operands ?? [];
    const next = operands.map((_, at) => `${core}/1/${at}`).find((each) => `${pointer}/`.startsWith(`${each}/`));
    return next === undefined ? item : within(next);
  };
  return within(`${rule}/if`);
}
