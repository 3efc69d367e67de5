import { useEffect, useState } from 'react';
import { useWatcher } from '../../core/game/watcher.ts';
import { useGame } from '../../core/game/running.ts';

const GLOW_TICKS = 24;

/** The pointers of the blocks and rules that ran a moment ago, in game time, so that a paused game keeps them lit. */
export function usePulses(): ReadonlySet<string> {
  const watcher = useWatcher((state) => state.watcher);
  const [lit, setLit] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    const { game } = useGame.getState();
    if (!game || !watcher) return undefined;
    const ranAt = new Map<string, number>();
    let isChanged = false;
    const stopHearing = watcher.subscribe('ran', (pointer) => {
      isChanged ||= !ranAt.has(pointer);
      ranAt.set(pointer, game.tick);
    });
    const stopLooking = useWatcher.subscribe(() => {
      for (const [pointer, tick] of ranAt) {
        if (game.tick < tick || game.tick - tick > GLOW_TICKS) isChanged = ranAt.delete(pointer);
      }
      if (isChanged) setLit(new Set(ranAt.keys()));
      isChanged = false;
    });
    return () => {
      stopHearing();
      stopLooking();
      setLit(new Set());
    };
  }, [watcher]);
  return lit;
}
