import { create } from 'zustand';
import type { Game } from '../../../engine/index.ts';
import { useWatcher } from '../../core/game/watcher.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { useGame } from '../../core/game/running.ts';
import { Log, type Entry, type CommandEntry } from './log.ts';

const SHOWING_MS = 100;

export const useLog = create<{ entries: readonly Entry[]; standsAt: number | undefined }>(() => ({
  entries: [],
  standsAt: undefined,
}));

// A game may print thousands of lines a second, so they gather here and are shown in batches.
const log = new Log();
let timer: ReturnType<typeof setTimeout> | undefined;

function show(): void {
  clearTimeout(timer);
  timer = undefined;
  useLog.setState({ entries: log.entries(), standsAt: log.standsAt });
}

function showSoon(): void {
  timer ??= setTimeout(show, SHOWING_MS);
}

export function addTalk(kind: CommandEntry['kind'], message: string): void {
  log.addTalk(kind, message);
  show();
}

export function clearLog(): void {
  log.clear();
  show();
}

function listenTo(game: Game | undefined): void {
  if (game) log.restart();
  else log.clear();
  // A game can fail while it is being made, before anyone can listen.
  for (const fault of game?.faults ?? []) log.addTrace({ ...fault, level: 'error', tick: game?.tick ?? 0 });
  show();
  game?.subscribe('trace', (trace) => {
    log.addTrace(trace);
    showSoon();
  });
}

function followJourneys(): void {
  const { watcher } = useWatcher.getState();
  const { game } = useGame.getState();
  if (!watcher || !game) return;
  watcher.subscribe('travelled', () => {
    log.standsAt = game.tick;
    showSoon();
  });
  watcher.subscribe('tick', () => {
    if (log.standsAt === undefined) return;
    log.playOn(game.tick);
    showSoon();
  });
}

export function collectTraces(): void {
  listenTo(useGame.getState().game);
  followJourneys();
  useWatcher.subscribe((now, before) => now.watcher !== before.watcher && followJourneys());
  useGame.subscribe(({ game, logic }, before) => {
    if (game !== before.game) return listenTo(game);
    if (logic === before.logic) return;
    log.movePlaces((path) => followPlace(before.logic?.project, logic?.project, path));
    showSoon();
  });
}
