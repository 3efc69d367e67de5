import type { NoteProps } from '../../core/shell/feature.ts';
import { useBreakpointAt } from './breakpoints.ts';
import './live.css';
import { FRESH_TICKS } from './pills.ts';
import { isRunning } from './places.ts';
import { useWatched } from '../../core/game/watcher.ts';

function BreakpointMark({ pointer }: NoteProps) {
  const breakpoint = useBreakpointAt(pointer);
  if (!breakpoint) return undefined;
  const { condition } = breakpoint;
  const label = condition === undefined ? 'Stops the game' : `Stops the game if ${condition}`;
  return <span className="live-breakpoint" data-conditional={condition !== undefined} title={label} />;
}

/** The glow of a block that has just run, and its breakpoint. */
export function BlockMark({ pointer }: NoteProps) {
  const hasRun = useWatched(
    ({ live, watchesLines }, game) => {
      const activity = watchesLines && isRunning(game, pointer) ? live.block(pointer) : undefined;
      return activity !== undefined && game.tick - activity.ranAt <= FRESH_TICKS;
    },
    [pointer],
  );
  return (
    <>
      <span className="live-glow" data-ran={hasRun} />
      <BreakpointMark pointer={pointer} />
    </>
  );
}
