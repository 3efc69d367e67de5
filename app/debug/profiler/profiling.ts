import { create } from 'zustand';
import type { Debugger, Profile } from '../../../engine/debug/index.ts';
import type { Project } from '../../../engine/index.ts';
import { recount } from '../live/live-values.tsx';
import { refreshLiveValues, useWatcher } from '../../core/game/watcher.ts';
import { useDocument } from '../../core/document/store.ts';
import { useGame } from '../../core/game/running.ts';
import { useIsProfiling } from '../live/unwatched.ts';

export interface Measured {
  readonly profile: Profile;
  /** The version of the project that its pointers lead into. */
  readonly project: Project;
  /** Whether lines were watched all the same, as for a breakpoint, which slows them down. */
  readonly wasWatched: boolean;
}

export const useProfiling = create<{ measured: Measured | undefined }>(() => ({ measured: undefined }));

/** Events are compiled anew when their watching ends, and run slowly at first. */
const WARM_UP_TICKS = 30;
const SHOWING_MS = 500;

let session: { end(): void; reset(): void } | undefined;
let stopFollowing: (() => void) | undefined;

function measure(watcher: Debugger): typeof session {
  const { watchesLines } = watcher;
  watcher.watchesLines = false;
  const profiler = watcher.profile(() => performance.now());
  profiler?.calibrate();
  let ticks = 0;
  let wasWatched = false;

  function show(): void {
    const project = useGame.getState().game?.project;
    if (!profiler || !project || ticks <= WARM_UP_TICKS || profiler.ticks === 0) return;
    useProfiling.setState({ measured: { profile: profiler.summary(), project, wasWatched } });
  }
  function reset(): void {
    profiler?.reset();
    wasWatched = false;
    useProfiling.setState({ measured: undefined });
  }
  const stopCounting = watcher.subscribe('tick', () => {
    if (++ticks === WARM_UP_TICKS) reset();
    wasWatched ||= watcher.isTracing;
  });
  const timer = setInterval(show, SHOWING_MS);
  return {
    reset,
    end() {
      clearInterval(timer);
      stopCounting();
      if (useWatcher.getState().watcher !== watcher) return;
      show();
      watcher.profile(undefined);
      watcher.watchesLines ||= watchesLines;
      recount(watcher);
    },
  };
}

function measureAnew(): void {
  session?.end();
  const { watcher } = useWatcher.getState();
  session = watcher && measure(watcher);
  useIsProfiling.setState(true);
  useProfiling.setState({ measured: undefined });
}

/** It goes on with each new game, until it is stopped. */
export function startProfiling(): void {
  measureAnew();
  stopFollowing ??= useWatcher.subscribe((now, before) => now.watcher !== before.watcher && measureAnew());
  refreshLiveValues();
}

export function stopProfiling(): void {
  if (!useIsProfiling.getState()) return;
  session?.end();
  stopFollowing?.();
  session = stopFollowing = undefined;
  useIsProfiling.setState(false);
}

export function resetProfile(): void {
  session?.reset();
}

useDocument.subscribe((now, before) => {
  if (now.opening !== before.opening) useProfiling.setState({ measured: undefined });
});
