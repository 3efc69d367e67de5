import { useEffect, useState } from 'react';
import { debug } from '../../engine/debug/index.ts';
import { useGame } from '../game/running.ts';

const GLOW_TICKS = 24;
const TICKS_BETWEEN_LOOKS = 6;

/** The pointers of the blocks and rules that ran a moment ago, in game time, so that a paused game keeps them lit. */
export function usePulses(): ReadonlySet<string> {
  const game = useGame((state) => state.game);
  const [lit, setLit] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    if (!game) return undefined;
    const watcher = debug(game);
    const ranAt = new Map<string, number>();
    let isChanged = false;
    watcher.subscribe('ran', (pointer) => {
      isChanged ||= !ranAt.has(pointer);
      ranAt.set(pointer, game.tick);
    });
    watcher.subscribe('tick', () => {
      for (const [pointer, tick] of ranAt) if (game.tick - tick > GLOW_TICKS) isChanged = ranAt.delete(pointer);
      if (!isChanged || (game.tick % TICKS_BETWEEN_LOOKS !== 0 && !useGame.getState().isPaused)) return;
      isChanged = false;
      setLit(new Set(ranAt.keys()));
    });
    return () => {
      watcher.dispose();
      setLit(new Set());
    };
  }, [game]);
  return lit;
}
