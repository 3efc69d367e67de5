import type { NoteProps } from '../shell/feature.ts';
import { toggleBreakpoint, useBreakpoints } from './breakpoints.ts';
import './live.css';
import { FRESH_TICKS } from './pills.ts';
import { isRunning, takesBreakpoint } from './places.ts';
import { useWatched } from './watcher.ts';

function BreakpointMark({ pointer }: NoteProps) {
  const breakpoint = useBreakpoints(({ pins }) => pins.find(({ path }) => path === pointer));
  const stops = breakpoint?.condition === undefined ? 'Stops the game' : `Stops the game if ${breakpoint.condition}`;
  return (
    <button
      type="button"
      className="live-breakpoint"
      tabIndex={-1}
      aria-label="Breakpoint"
      aria-pressed={breakpoint !== undefined}
      data-conditional={breakpoint?.condition !== undefined}
      title={breakpoint ? stops : 'Stop the game here (F9)'}
      onClick={() => toggleBreakpoint(pointer)}
    />
  );
}

/** The glow of a block that has just run, and its breakpoint. */
export function BlockMark({ pointer }: NoteProps) {
  const hasRun = useWatched(({ live, watchesLines }, game) => {
    const activity = watchesLines && isRunning(game, pointer) ? live.block(pointer) : undefined;
    return activity !== undefined && game.tick - activity.ranAt <= FRESH_TICKS;
  });
  return (
    <>
      <span className="live-glow" data-ran={hasRun} />
      {takesBreakpoint(pointer) && <BreakpointMark pointer={pointer} />}
    </>
  );
}
