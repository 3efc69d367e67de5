/** What the end of a line says about the running game. */
import type { Debugger } from '../../../engine/debug/index.ts';
import type { Game } from '../../../engine/index.ts';
import { isRunning, type LineKind } from './places.ts';
import { timeAgo } from './words.ts';

export interface Pill {
  readonly tone: 'passed' | 'failed' | 'quiet';
  readonly text: string;
  /** Its tooltip. */
  readonly detail: string;
}

/** What happened within so many ticks counts as happening now: long enough for the eye to catch a single run. */
export const FRESH_TICKS = 30;

function conditionPill({ live }: Debugger, game: Game, pointer: string): Pill | undefined {
  const activity = live.condition(pointer);
  if (!activity) return undefined;
  const { tick, reached, passed, lastFailure } = activity;
  const when = timeAgo(game.tick - tick);
  const saw = lastFailure?.saw.join(', ');
  const about = lastFailure?.about.length ? ` for ${lastFailure.about.join(' and ')}` : '';
  const detail = `${reached} reached it ${when}, and ${passed} passed.${saw ? ` It failed${about}: ${saw}.` : ''}`;
  if (game.tick - tick <= FRESH_TICKS)
    return { tone: passed > 0 ? 'passed' : 'quiet', text: `${passed} of ${reached}`, detail };
  // Old counts would not add up with those of the conditions above.
  if (passed > 0) return { tone: 'quiet', text: `passed ${when}`, detail };
  return { tone: 'failed', text: `not met ${when}${saw ? `: ${saw}` : ''}`, detail };
}

function triggerPill({ live }: Debugger, game: Game, pointer: string): Pill | undefined {
  const tick = live.firedAt(pointer);
  if (tick === undefined) return undefined;
  const isFresh = game.tick - tick <= FRESH_TICKS;
  const when = timeAgo(game.tick - tick);
  return { tone: isFresh ? 'passed' : 'quiet', text: isFresh ? 'fired' : when, detail: `It last fired ${when}.` };
}

function valuePill({ live }: Debugger, game: Game, pointer: string): Pill | undefined {
  const activity = live.line(pointer);
  if (activity?.text === undefined) return undefined;
  const { value, text, ranAt } = activity;
  return {
    tone: game.tick - ranAt <= FRESH_TICKS ? 'passed' : 'quiet',
    text: typeof value === 'number' ? String(Number(value.toFixed(2))) : text,
    detail: `It set ${text} ${timeAgo(game.tick - ranAt)}.`,
  };
}

const PILLS = { trigger: triggerPill, condition: conditionPill, assignment: valuePill, other: () => undefined };

export function pillOf(watcher: Debugger, game: Game, pointer: string, kind: LineKind): Pill | undefined {
  if (!isRunning(game, pointer)) return undefined;
  const fault = game.faults.find(({ path }) => path === pointer);
  if (fault) return { tone: 'failed', text: `fault: ${fault.message}`, detail: fault.message };
  return watcher.watchesLines ? PILLS[kind](watcher, game, pointer) : undefined;
}
