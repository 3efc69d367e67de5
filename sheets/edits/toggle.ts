import { parseExpression } from '../lines/parse.ts';
import { printLine } from '../lines/print.ts';
import { isComparison, isSwitchedOff, switchedOff, switchedOn, type Comparison } from '../lines/syntax.ts';
import type { Sheet } from '../project.ts';
import { withValue, type Edited } from './outcome.ts';
import { blockAt, itemKindAt, lineAt, outermost, stepsAt } from './places.ts';

export function isDisabledAt(sheet: Sheet, pointer: string): boolean {
  return blockAt(sheet, pointer)?.disabled ?? isSwitchedOff(lineAt(sheet, pointer) ?? '');
}

/** Disables all the items, or enables them if all are disabled. Selecting an else counts as selecting its steps. */
export function toggleDisabled(sheet: Sheet, pointers: readonly string[]): Edited {
  const items = outermost(sheet, pointers).flatMap((item) => {
    const kind = itemKindAt(sheet, item);
    if (kind === 'else') return stepsAt(sheet, item).map((_, index) => `${item}/${index}`);
    return kind === 'once' ? [] : [item];
  });
  const disables = items.some((item) => !isDisabledAt(sheet, item));
  const toggled = items.reduce((result, item) => {
    const line = lineAt(sheet, item);
    if (line === undefined) return withValue(result, `${item}/disabled`, disables || undefined);
    return withValue(result, item, disables ? switchedOff(line) : switchedOn(line));
  }, sheet);
  return { sheet: toggled, selection: pointers };
}

const OPPOSITES: Record<Comparison, Comparison> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

/** The opposite condition. One that does not parse stays as it is. */
export function inverted(condition: string): string {
  if (isSwitchedOff(condition)) return switchedOff(inverted(switchedOn(condition)));
  const parsed = parseExpression(condition);
  if (!parsed.ok) return condition;
  const { syntax } = parsed;
  if (syntax.kind === 'unary' && syntax.operator === 'not') return printLine(syntax.operand);
  if (syntax.kind === 'binary' && isComparison(syntax.operator)) {
    return printLine({ ...syntax, operator: OPPOSITES[syntax.operator] });
  }
  return printLine({ kind: 'unary', operator: 'not', operand: syntax, start: syntax.start, end: syntax.end });
}

/** The conditions among the items. Selecting an event that has only one condition counts as selecting that condition. */
export function conditionsAmong(sheet: Sheet, pointers: readonly string[]): string[] {
  const conditions = pointers.flatMap((item) => {
    if (itemKindAt(sheet, item) === 'condition') return [item];
    return stepsAt(sheet, `${item}/if`).length === 1 ? [`${item}/if/0`] : [];
  });
  return [...new Set(conditions)];
}

export function invertConditions(sheet: Sheet, pointers: readonly string[]): Edited {
  const invert = (result: Sheet, item: string): Sheet => withValue(result, item, inverted(lineAt(sheet, item) ?? ''));
  return { sheet: conditionsAmong(sheet, pointers).reduce(invert, sheet), selection: pointers };
}
