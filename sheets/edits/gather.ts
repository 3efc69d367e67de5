/** Edits that wrap steps in a new group, function or condition, or unwrap them. */
import { parseExpression } from '../lines/parse.ts';
import { printLine } from '../lines/print.ts';
import type { Expression } from '../lines/syntax.ts';
import type { FunctionBlock, Sheet } from '../project.ts';
import { cargoOf } from './clipboard.ts';
import { inserted } from './insert.ts';
import type { Outcome } from './outcome.ts';
import {
  blockAt,
  gapAfter,
  gapBefore,
  itemAfter,
  itemKindAt,
  lineAt,
  outermost,
  parentOf,
  stepsAt,
  topBlockOf,
} from './places.ts';
import { without } from './remove.ts';

/** A group holds whole events, so selecting a line or a sub-event counts as selecting its top-level block. */
export function wrapInGroup(sheet: Sheet, pointers: readonly string[], title: string): Outcome {
  const items = outermost(sheet, pointers.map(topBlockOf));
  const [first] = items;
  if (first === undefined) return { refusal: 'Select the events to put in a group.' };
  const events = cargoOf(sheet, items).steps.filter((step) => typeof step !== 'string');
  return inserted(without(sheet, items), gapBefore(first), [{ group: title, events }]);
}

export function ungroup(sheet: Sheet, pointer: string): Outcome {
  const block = blockAt(sheet, pointer);
  if (!block || !('group' in block)) return { refusal: 'Select a group.' };
  const events = (block.events ?? []).map((event) => (block.disabled ? { ...event, disabled: true } : event));
  return inserted(without(sheet, [pointer]), gapBefore(pointer), events);
}

/** The selected steps that can become a function: adjacent ones in one list, or all those of a selected top-level block. */
export function runOfSteps(sheet: Sheet, pointers: readonly string[]): string[] | undefined {
  const items = outermost(sheet, pointers);
  const [first] = items;
  if (first === undefined) return undefined;
  const isElse = itemKindAt(sheet, first) === 'else';
  if (isElse || first === topBlockOf(first)) {
    const list = isElse ? first : `${first}/do`;
    const steps = stepsAt(sheet, list).map((_, index) => itemAfter({ list, index }));
    return items.length === 1 && steps.length > 0 ? steps : undefined;
  }
  const { list, index } = gapBefore(first);
  const isRun = items.every((item, place) => item === itemAfter({ list, index: index + place }));
  return isRun && itemKindAt(sheet, first) !== 'condition' ? items : undefined;
}

/** Replaces a `runOfSteps` by a call, and puts the function after the top-level block. */
export function extractFunction(sheet: Sheet, run: readonly string[], call: string, made: FunctionBlock): Outcome {
  const [first] = run;
  if (first === undefined) return { refusal: 'Select the steps to make a function of.' };
  const calling = inserted(without(sheet, run), gapBefore(first), [call]);
  return inserted(calling.sheet, gapAfter(topBlockOf(first)), [made]);
}

/** Makes one condition of several in one event, which holds when any of them does. */
export function joinWithOr(sheet: Sheet, pointers: readonly string[]): Outcome {
  const items = outermost(sheet, pointers);
  const [first = ''] = items;
  const operands = items.flatMap((item) => {
    const isBeside = itemKindAt(sheet, item) === 'condition' && parentOf(item) === parentOf(first);
    const parsed = parseExpression(lineAt(sheet, item) ?? '');
    return isBeside && parsed.ok ? [parsed.syntax] : [];
  });
  if (operands.length < Math.max(2, items.length)) {
    return { refusal: 'Select two or more conditions of one event. They must be enabled and readable.' };
  }
  const either = operands.reduce((left, right): Expression => ({
    kind: 'binary',
    operator: 'or',
    left,
    right,
    start: 0,
    end: 0,
  }));
  return inserted(without(sheet, items), gapBefore(first), [printLine(either)]);
}
