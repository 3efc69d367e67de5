import type { Debugger, PinnedProbe, Trail } from '../../../engine/debug/index.ts';
import { refreshLiveValues, useWatcher } from '../../core/game/watcher.ts';
import { useGame } from '../../core/game/running.ts';
import { sceneFor } from './expressions.ts';
import { useProbes, type Probe } from './store.ts';

/** How far back a sparkline reaches. */
const TICKS_SHOWN = 180;

/** The running probes, keyed by what each reads, so that a probe keeps its history when its line merely moves. */
let running = new Map<string, PinnedProbe>();
let runningIn: Debugger | undefined;

const keyOf = ({ id, readsWithLine, expression }: Probe): string => `${id} ${readsWithLine} ${expression}`;

function pinAll(): void {
  const { watcher } = useWatcher.getState();
  const earlier = watcher === runningIn ? running : new Map<string, PinnedProbe>();
  running = new Map();
  runningIn = watcher;
  if (!watcher) return;
  for (const probe of useProbes.getState().pins) {
    const pinned = earlier.get(keyOf(probe)) ?? watcher.pin(probe.expression);
    pinned.line = probe.readsWithLine ? probe.path : undefined;
    running.set(keyOf(probe), pinned);
  }
  for (const [key, pinned] of earlier) if (!running.has(key)) pinned.unpin();
  refreshLiveValues();
}

/** Has the debugger of each game read all probes in every tick. */
export function keepProbesRunning(): void {
  pinAll();
  useProbes.subscribe(pinAll);
  useWatcher.subscribe((now, before) => now.watcher !== before.watcher && pinAll());
}

export interface Readings {
  /** The inspected node's first. */
  readonly trails: readonly Trail[];
  readonly problem?: string;
  /** What to say if there are no trails, and no problem. */
  readonly whyEmpty: string;
}

function isOfAnotherScene({ expression }: Probe): boolean {
  const { game, logic } = useGame.getState();
  return logic !== undefined && sceneFor(expression, logic, game?.scene) !== game?.scene;
}

export function readingsOf(probe: Probe, { focus }: Debugger): Readings {
  const found = running.get(keyOf(probe))?.read(TICKS_SHOWN) ?? { trails: [] };
  const whyEmpty = probe.readsWithLine ? 'not reached yet' : 'no instances';
  if ('problem' in found)
    return isOfAnotherScene(probe)
      ? { trails: [], whyEmpty: 'not in this scene' }
      : { trails: [], whyEmpty, problem: found.problem };
  const isFocus = ({ reading }: Trail) => Number(focus !== undefined && reading.node?.id === focus);
  return { trails: found.trails.toSorted((one, other) => isFocus(other) - isFocus(one)), whyEmpty };
}
