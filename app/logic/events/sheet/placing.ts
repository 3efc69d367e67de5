/** Where new things go, given the cursor, and the way from there to the picker. */
import { inserted, setItem } from '../../../../sheets/edits/insert.ts';
import type { Edited } from '../../../../sheets/edits/outcome.ts';
import {
  blockAround,
  blockAt,
  endOf,
  gapAfter,
  itemAfter,
  itemKindAt,
  TOP_LIST,
  topBlockOf,
  type Gap,
} from '../../../../sheets/edits/places.ts';
import type { Sheet, Step } from '../../../../sheets/project.ts';
import { toast } from '../../../ui/toasts.tsx';
import type { StepKind } from '../forms/recipe.ts';
import { askForLine, type LineRequest } from '../picker/line-dialog.tsx';
import { isFolded } from './folds.ts';
import type { Row } from './rows.ts';
import type { SheetSession } from './session.ts';

/** Puts a step into a sheet, and says at which pointer it then stands. */
export type Placement = (sheet: Sheet, step: Step, product: StepKind) => Edited & { readonly pointer: string };

/** A trigger or a condition gets a new event round it. */
export function intoGap(gap: Gap): Placement {
  return (sheet, step, product) => {
    const pointer = itemAfter(gap);
    if (typeof step !== 'string' || product === 'action') return { ...inserted(sheet, gap, [step]), pointer };
    return product === 'trigger'
      ? { ...inserted(sheet, gap, [{ on: step }]), pointer: `${pointer}/on` }
      : { ...inserted(sheet, gap, [{ if: [step] }]), pointer: `${pointer}/if/0` };
  };
}

/** An action gets a new event round it. A loop is a block already. */
export function intoNewEvent(gap: Gap): Placement {
  return (sheet, step, product) =>
    typeof step === 'string'
      ? { ...inserted(sheet, gap, [{ do: [step] }]), pointer: `${itemAfter(gap)}/do/0` }
      : intoGap(gap)(sheet, step, product);
}

export function intoHead(event: string, gap: Gap): Placement {
  return (sheet, step, product) => {
    if (product === 'once') return { ...setItem(sheet, `${event}/once`, true), pointer: `${event}/once` };
    if (product === 'trigger') return { ...setItem(sheet, `${event}/on`, step), pointer: `${event}/on` };
    return { ...inserted(sheet, gap, [step]), pointer: itemAfter(gap) };
  };
}

export function pickInto(
  session: SheetSession,
  request: Pick<LineRequest, 'title' | 'products' | 'draft'>,
  place: Placement,
): void {
  const { sheet, home } = session;
  session.focus();
  const whole: LineRequest = {
    ...request,
    destination: {
      sheet: home.sheet,
      environmentIn: (checked) => home.environmentIn(checked),
      inspect(checked, step, product) {
        const { sheet: draft, pointer } = place(sheet, step, product);
        const top = topBlockOf(pointer);
        return { notes: home.inspect(checked, blockAt(draft, top) ?? {}, top), pointer: pointer.slice(top.length) };
      },
    },
    onDone(step, product) {
      if (session.sheet === sheet) return session.apply(request.title, place(sheet, step, product));
      const text = typeof step === 'string' ? step : JSON.stringify(step);
      toast(`The sheet changed while the form was open, so this was not put in: ${text}`, { tone: 'error' });
    },
  };
  askForLine(whole);
}

/** After the top-level block at the cursor, or within the open group that it is on. */
export function gapForTopBlock({ sheet, state: { cursor } }: SheetSession): Gap {
  if (cursor === undefined) return endOf(sheet, TOP_LIST);
  const top = topBlockOf(cursor);
  const block = blockAt(sheet, top);
  return block && 'group' in block && !isFolded(block) ? endOf(sheet, `${top}/events`) : gapAfter(top);
}

/** After the action at the cursor, or else after the row's own actions, and so before its sub-events. */
export function gapForAction({ sheet, state: { cursor } }: SheetSession, row: Row): Gap | undefined {
  if (row.list === undefined || 'group' in row.block) return undefined;
  const isInRow = cursor?.startsWith(`${row.list}/`) && itemKindAt(sheet, cursor) === 'action';
  const gap = cursor !== undefined && isInRow ? gapAfter(cursor) : undefined;
  const end = row.firstAction + row.actions.length;
  return gap && gap.list === row.list && gap.index > row.firstAction && gap.index <= end
    ? gap
    : { list: row.list, index: end };
}

export function gapForCondition({ sheet, state: { cursor } }: SheetSession, event: string): Gap {
  const isOnOne =
    cursor !== undefined && itemKindAt(sheet, cursor) === 'condition' && blockAround(sheet, cursor) === event;
  return isOnOne ? gapAfter(cursor) : endOf(sheet, `${event}/if`);
}
