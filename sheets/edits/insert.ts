import { isEvent, kindOf } from '../blocks.ts';
import type { Sheet, Step } from '../project.ts';
import { withValue, type Edited, type Outcome } from './outcome.ts';
import { eventAt, isTopList, keyOf, parentOf, stepsAt, type Gap } from './places.ts';

const TOP_ONLY: Partial<Record<string, string>> = { group: 'A group', function: 'A function', include: 'An include' };

/** The reason why a step cannot stand in a list, or undefined if it can. */
function whyNotIn(list: string, step: Step): string | undefined {
  if (typeof step === 'string') return isTopList(list) ? 'A line can stand only inside an event.' : undefined;
  if (keyOf(list) === 'if') return 'Only conditions can stand here.';
  if (isTopList(list)) return undefined;
  const what = isEvent(step) && step.on !== undefined ? 'An event with a trigger' : TOP_ONLY[kindOf(step)];
  return what && `${what} can stand only at the top of a sheet or in a group.`;
}

export function whyNotAllIn(list: string, steps: readonly Step[]): string | undefined {
  return steps.map((step) => whyNotIn(list, step)).find((reason) => reason !== undefined);
}

export function inserted(sheet: Sheet, { list, index }: Gap, steps: readonly Step[]): Edited {
  const before = stepsAt(sheet, list);
  return {
    sheet:
      steps.length > 0 ? withValue(sheet, list, [...before.slice(0, index), ...steps, ...before.slice(index)]) : sheet,
    selection: steps.map((_, place) => `${list}/${index + place}`),
  };
}

export function whyNoTrigger(sheet: Sheet, event: string): string | undefined {
  if (!isTopList(parentOf(event))) return 'Only a top-level event can have a trigger.';
  const block = eventAt(sheet, event);
  if (!block) return 'Only an event can have a trigger.';
  return block.on === undefined ? undefined : 'This event has a trigger already.';
}

/** Sets a line, a block, or a part of an event such as its `once`, and selects it. */
export function setItem(sheet: Sheet, pointer: string, value: Step | true): Edited {
  return { sheet: withValue(sheet, pointer, value), selection: [pointer] };
}

export function addElse(sheet: Sheet, event: string): Outcome {
  const block = eventAt(sheet, event);
  if (!block) return { refusal: 'Only an event can have an else.' };
  const pointer = `${event}/else`;
  return { sheet: withValue(sheet, pointer, block.else ?? []), selection: [pointer] };
}
