import type { Block, Sheet, Step } from '../project.ts';
import { formatSteps } from '../write.ts';
import { inserted, whyNoTrigger, whyNotAllIn } from './insert.ts';
import { withValue, type Edited } from './outcome.ts';
import {
  blockAround,
  blockAt,
  endOf,
  eventAt,
  gapAfter,
  innerListOf,
  isTopList,
  itemKindAt,
  lineAt,
  outermost,
  parentOf,
  shifted,
  stepsAt,
  TOP_LIST,
  topBlockOf,
  type Gap,
} from './places.ts';

/** The copied items, grouped by the kind of list that they can be pasted into. */
export interface Cargo {
  readonly triggers: string[];
  readonly conditions: string[];
  readonly steps: Step[];
}

/** An item that is selected along with its parent comes once, within the parent. */
export function cargoOf(sheet: Sheet, pointers: readonly string[]): Cargo {
  const cargo: Cargo = { triggers: [], conditions: [], steps: [] };
  for (const item of outermost(sheet, pointers)) {
    const kind = itemKindAt(sheet, item);
    const [line, block] = [lineAt(sheet, item), blockAt(sheet, item)];
    if (kind === 'else') cargo.steps.push(...stepsAt(sheet, item));
    else if (block) cargo.steps.push(block);
    else if (line === undefined) continue;
    else if (kind === 'trigger') cargo.triggers.push(line);
    else cargo[kind === 'condition' ? 'conditions' : 'steps'].push(line);
  }
  return cargo;
}

export function copyText(sheet: Sheet, pointers: readonly string[]): string {
  const { triggers, conditions, steps } = cargoOf(sheet, pointers);
  return formatSteps([...triggers, ...conditions, ...steps]);
}

/** Puts each run of actions into an event of its own. */
function asBlocks(steps: readonly Step[]): Block[] {
  const blocks: Block[] = [];
  let actions: string[] | undefined;
  for (const step of steps) {
    if (typeof step !== 'string') blocks.push(step);
    else if (actions) actions.push(step);
    else blocks.push({ do: (actions = [step]) });
    if (typeof step !== 'string') actions = undefined;
  }
  return blocks;
}

/** The gap nearest to the cursor that can take these steps, or else a top-level one. */
function gapFor(sheet: Sheet, cursor: string | undefined, steps: readonly Step[]): Gap {
  const around = cursor === undefined ? undefined : blockAround(sheet, cursor);
  const block = around === undefined ? undefined : blockAt(sheet, around);
  if (cursor === undefined || around === undefined || !block) return endOf(sheet, TOP_LIST);
  const kind = itemKindAt(sheet, cursor);
  const inner = innerListOf(block, around);
  const startsWithAction = typeof steps[0] === 'string';
  const candidates = [
    ...(kind === 'action' && startsWithAction ? [gapAfter(cursor)] : []),
    ...(kind === 'else' ? [endOf(sheet, cursor)] : []),
    ...(inner !== undefined && startsWithAction ? [endOf(sheet, inner)] : []),
    gapAfter(around),
  ];
  return candidates.find(({ list }) => !whyNotAllIn(list, steps)) ?? gapAfter(topBlockOf(around));
}

function pasteSteps(sheet: Sheet, cursor: string | undefined, steps: readonly Step[]): Edited {
  const gap = gapFor(sheet, cursor, steps);
  return inserted(sheet, gap, isTopList(gap.list) ? asBlocks(steps) : steps);
}

/** Triggers and conditions join the event at the cursor if it can take them, and otherwise make a new one. */
export function paste(sheet: Sheet, cursor: string | undefined, { triggers, conditions, steps }: Cargo): Edited {
  if (triggers.length + conditions.length === 0) return pasteSteps(sheet, cursor, steps);
  const event = (cursor && blockAround(sheet, cursor)) ?? '';
  const [on, ...moreTriggers] = triggers;
  const isRefused = moreTriggers.length > 0 || (on !== undefined && whyNoTrigger(sheet, event) !== undefined);
  if (!eventAt(sheet, event) || isRefused) {
    const actions = steps.filter((step) => typeof step === 'string');
    const first = { ...(on !== undefined && { on }), if: conditions, do: actions };
    const others = [...moreTriggers.map((more) => ({ on: more })), ...steps.filter((step) => typeof step !== 'string')];
    return pasteSteps(sheet, cursor, [first, ...others]);
  }
  const isOnCondition = cursor !== undefined && itemKindAt(sheet, cursor) === 'condition';
  const gap = isOnCondition ? gapAfter(cursor) : endOf(sheet, `${event}/if`);
  const head = inserted(on === undefined ? sheet : withValue(sheet, `${event}/on`, on), gap, conditions);
  const body = pasteSteps(head.sheet, event, steps);
  return {
    sheet: body.sheet,
    selection: [...(on === undefined ? [] : [`${event}/on`]), ...head.selection, ...body.selection],
  };
}

/** Puts copies after the last selected item of each list. */
export function duplicateItems(sheet: Sheet, pointers: readonly string[]): Edited {
  const byList = new Map<string, { gap: Gap; copies: Step[] }>();
  for (const item of outermost(sheet, pointers)) {
    const gap = gapAfter(item);
    const step = stepsAt(sheet, parentOf(item))[gap.index - 1];
    if (step === undefined) continue;
    const copies = byList.get(gap.list)?.copies ?? [];
    // The editor tells blocks apart by object identity, so a copy must share no object with its original.
    copies.push(structuredClone(step));
    byList.delete(gap.list);
    byList.set(gap.list, { gap, copies });
  }
  if (byList.size === 0) return { sheet, selection: pointers };
  return [...byList.values()].reduceRight<Edited>(
    (later, { gap, copies }) => {
      const result = inserted(later.sheet, gap, copies);
      const moved = later.selection.map((pointer) => shifted(pointer, gap, copies.length));
      return { sheet: result.sheet, selection: [...result.selection, ...moved] };
    },
    { sheet, selection: [] },
  );
}
