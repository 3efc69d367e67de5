import { create } from 'zustand';
import { useGame } from '../game/running.ts';

export interface Printed {
  id: number;
  text: string;
  /** The last tick in which it was printed. */
  tick: number;
  /** How many times in a row. */
  times: number;
}

const MOST_KEPT = 300;
const LONGEST = 2000;
const SHOWING_MS = 100;

export const usePrinted = create<{ lines: readonly Printed[] }>(() => ({ lines: [] }));

// A game may print thousands of lines a second, so they gather here and are shown in batches.
let lines: Printed[] = [];
let lastId = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function show(): void {
  timer = undefined;
  lines = lines.slice(-MOST_KEPT);
  usePrinted.setState({ lines: [...lines] });
}

function addPrinted(whole: string, tick: number): void {
  const text = whole.length > LONGEST ? `${whole.slice(0, LONGEST)}…` : whole;
  const last = lines.at(-1);
  if (last?.text === text) lines[lines.length - 1] = { ...last, tick, times: last.times + 1 };
  else lines.push({ id: ++lastId, text, tick, times: 1 });
  timer ??= setTimeout(show, SHOWING_MS);
}

export function clearPrinted(): void {
  lines = [];
  show();
}

/** Each run of the game starts with an empty console. */
export function collectPrinted(): void {
  useGame.subscribe(({ game }, before) => {
    if (game === before.game) return;
    clearPrinted();
    game?.subscribe('print', (text: string) => addPrinted(text, game.tick));
  });
}
