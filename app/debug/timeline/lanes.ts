/** What the timeline draws, as plain data. */
import type { History } from '../../../engine/internal.ts';
import { clipped, extend, type EventActivity, type Spans } from '../replay/activity.ts';

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface EventLane extends EventActivity {
  readonly pointer: string;
}

const SHORTEST_VIEW = 600;
const MOST_LANES = 8;
/** Marks that are closer than this fraction of the view's length (one column) are drawn as one. */
const COLUMNS = 400;

/**
 * The ticks in sight: the whole history if it fits, or else the page of `length` ticks, counted from the end, that
 * holds the playhead.
 */
export function viewOf({ start, end }: Pick<History, 'start' | 'end'>, now: number, length: number): Stretch {
  const shown = Math.min(length, Math.max(end - start, SHORTEST_VIEW));
  const pagesBack = Math.floor((end - now) / shown);
  const from = Math.max(start, end - (pagesBack + 1) * shown);
  return { from, to: from + shown };
}

/** Spans in the history's places, as the marks to draw in ticks. */
function marksOf(spans: Spans, shift: number, view: Stretch): Spans {
  const gap = (view.to - view.from) / COLUMNS;
  const marks: Spans = [];
  for (const [from, to] of spans) {
    const last = marks.at(-1);
    if (last && from - shift - last[1] <= gap) last[1] = to - shift;
    else marks.push([from - shift, to - shift]);
  }
  return marks;
}

/** When keys were held, and when anything was pressed, moved on a gamepad or a touch screen, or run from the console. */
export function inputMarks(history: History, view: Stretch): { held: Spans; pressed: Spans } {
  const [held, pressed]: [Spans, Spans] = [[], []];
  for (let tick = view.from + 1; tick <= Math.min(view.to, history.end); tick++) {
    const moment = history.inputBefore(tick);
    if (!moment) continue;
    const { input, lines } = moment;
    if (input.held.length > 0) extend(held, tick);
    if (lines.length > 0 || input.waitingDevices || input.waiting.some(({ down }) => down)) extend(pressed, tick);
  }
  return { held: marksOf(held, 0, view), pressed: marksOf(pressed, 0, view) };
}

const lastOf = (spans: Spans): number => spans.at(-1)?.[1] ?? -Infinity;
const lengthOf = (spans: Spans): number => spans.reduce((total, [from, to]) => total + to - from + 1, 0);
const inReadingOrder = new Intl.Collator('en', { numeric: true });

/** The selected event, and then those that failed or ran last. One that runs nearly all the time tells nothing. */
export function eventLanes(
  events: ReadonlyMap<string, EventActivity>,
  { played, shift }: Pick<History, 'played' | 'shift'>,
  view: Stretch,
  selected: string | undefined,
): EventLane[] {
  const [first, last] = [view.from + shift + 1, Math.min(view.to, played) + shift];
  const laneOf = (pointer: string): EventLane => {
    const { ran = [], failed = [] } = events.get(pointer) ?? {};
    return { pointer, ran: clipped(ran, first, last), failed: clipped(failed, first, last) };
  };
  const latestOf = ({ ran, failed }: EventLane): number => Math.max(lastOf(ran), lastOf(failed));
  const others = Array.from(events.keys(), laneOf)
    .filter((lane) => lane.pointer !== selected && latestOf(lane) > -Infinity)
    .filter(({ ran }) => lengthOf(ran) < 0.9 * (last - first + 1))
    .toSorted((one, other) => latestOf(other) - latestOf(one))
    .slice(0, MOST_LANES)
    // Lanes that changed places whenever an event ran could not be read.
    .toSorted((one, other) => inReadingOrder.compare(one.pointer, other.pointer));
  return [...(selected === undefined ? [] : [laneOf(selected)]), ...others].map(({ pointer, ran, failed }) => ({
    pointer,
    ran: marksOf(ran, shift, view),
    failed: marksOf(failed, shift, view),
  }));
}

/** The nearest tick before or after `now` at which a mark begins. */
export function nextMark(lanes: readonly EventActivity[], now: number, direction: 1 | -1): number | undefined {
  const ticks = lanes.flatMap(({ ran, failed }) => [...ran, ...failed].map(([from]) => from));
  return ticks
    .filter((tick) => (tick - now) * direction > 0)
    .toSorted((one, other) => (one - other) * direction)
    .at(0);
}
