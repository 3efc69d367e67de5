/** The history as the dialog that saves a part of it sees it. Looking at a tick moves the game, so never do it while rendering. */
import type { Json } from '../../../sheets/project.ts';
import type { Watched } from '../replay/travel.ts';
import { changesBetween, readingsOf } from '../replay/capture.ts';

export interface Choice {
  readonly tick: number;
  readonly expression: string;
  readonly value: Json;
  /** Its value when the test begins. */
  readonly was?: Json;
  readonly isChosen: boolean;
}

export type Past = ReturnType<typeof pastOf>;

const MOST_CHOSEN_AT_FIRST = 6;

/** `recordingFrom` is the place in the history at which Record was pressed. */
export function pastOf({ watcher, game }: Watched, recordingFrom: number | undefined) {
  const { history } = watcher;
  const { start, played, shift, changes } = history;
  const now = Math.min(game.tick, played);

  /** Leaves the game where it was. */
  function at<Result>(tick: number, look: () => Result): Result {
    watcher.seek(tick);
    try {
      return look();
    } finally {
      watcher.seek(now + shift - history.shift);
    }
  }

  function suggest(from: number, tick: number, { choosesSome }: { choosesSome: boolean }): Choice[] {
    const readAt = (each: number) => at(each, () => readingsOf(game));
    return changesBetween(readAt(from), readAt(tick)).map(({ isPlace, ...change }, place) => ({
      ...change,
      tick,
      isChosen: choosesSome && place < MOST_CHOSEN_AT_FIRST && (!isPlace || place === 0),
    }));
  }

  // By default the test starts after the last edit, since the ticks before it may now play differently.
  const usual = recordingFrom === undefined ? changes.findLast((tick) => tick < now) : recordingFrom - shift;
  const first = Math.min(now, Math.max(start, usual ?? start));
  return { game, history, start, played, changes, first, now, at, suggest };
}

/** Merges two lists in order of time. Where both have the same expression and tick, the first list wins. */
export function merged(first: readonly Choice[], second: readonly Choice[]): Choice[] {
  const isNew = (choice: Choice) =>
    !first.some(({ tick, expression }) => tick === choice.tick && expression === choice.expression);
  return [...first, ...second.filter(isNew)].toSorted((one, other) => one.tick - other.tick);
}
