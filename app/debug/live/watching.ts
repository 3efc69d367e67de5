import { debug } from '../../../engine/debug/index.ts';
import type { Game } from '../../../engine/index.ts';
import { useDocument } from '../../core/document/store.ts';
import { useView } from '../../core/document/view.ts';
import { liveIdAt } from '../../core/game/live-place.ts';
import { useGame } from '../../core/game/running.ts';
import { recount, startsWithLiveValues, stopWatchingIfSlow } from './live-values.tsx';
import { refreshLiveValues, useWatcher } from '../../core/game/watcher.ts';

const MS_BETWEEN_LOOKS = 100;

let timer: ReturnType<typeof setTimeout> | undefined;

/** A paused game is looked at after each step, and a running one ten times a second. */
function lookSoon(): void {
  if (timer !== undefined) return;
  timer = setTimeout(
    () => {
      timer = undefined;
      refreshLiveValues();
    },
    useGame.getState().isPaused ? 0 : MS_BETWEEN_LOOKS,
  );
}

function followFocus(): void {
  const { watcher } = useWatcher.getState();
  const focus = liveIdAt(useView.getState().inspected[0]);
  if (!watcher || watcher.focus === focus) return;
  watcher.focus = focus;
  recount(watcher);
}

function watch(game: Game | undefined): void {
  const watcher = game && debug(game, { watchLines: startsWithLiveValues(game.project) });
  if (watcher) stopWatchingIfSlow(watcher);
  for (const topic of ['tick', 'stopped', 'travelled'] as const) watcher?.subscribe(topic, lookSoon);
  useWatcher.setState({ watcher });
}

/** Gives each new game its debugger, before its first tick. */
export function watchGames(): void {
  watch(useGame.getState().game);
  useGame.subscribe((now, before) => (now.game === before.game ? refreshLiveValues() : watch(now.game)));
  useView.subscribe(followFocus);
  useDocument.subscribe(lookSoon);
}
