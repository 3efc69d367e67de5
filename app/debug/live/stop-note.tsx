import { OctagonPause, Play, StepForward } from 'lucide-react';
import { Fragment } from 'react';
import type { Stop } from '../../../engine/debug/index.ts';
import { CommandButton } from '../../core/commands/command-button.tsx';
import { setPaused, stepGame } from '../../core/game/player.ts';
import type { NoteProps } from '../../core/shell/feature.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { nextEventCommand, placeOfStop, showStop } from './breakpoints.ts';
import './live.css';
import { useWatched } from '../../core/game/watcher.ts';
import { eventNameAt } from './words.ts';

function Bindings({ bindings }: Pick<Stop, 'bindings'>) {
  return (
    <dl className="live-bindings" aria-label="Bound names">
      {bindings.map(({ name, text }) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd className="chip">{text}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** Under the event before whose actions the game stands. */
export function StopNote({ pointer }: NoteProps) {
  const stop = useWatched(
    (watcher) => (watcher.stop && placeOfStop(watcher.stop) === pointer ? watcher.stop : undefined),
    [pointer],
  );
  if (!stop) return undefined;
  return (
    <div className="live-note" data-tone="stopped" role="group" aria-label="Stopped here" data-own-pointer>
      <OctagonPause aria-hidden />
      <div>
        <p>
          Stopped before these actions, in tick {stop.tick.toLocaleString('en')}.
          {stop.problem && ` The breakpoint's condition is at fault: ${stop.problem}`}
        </p>
        {stop.bindings.length > 0 && <Bindings bindings={stop.bindings} />}
      </div>
    </div>
  );
}

/** Over the game. Its buttons stay in one place while stepping moves from event to event. */
export function StopBar() {
  const stop = useWatched((watcher) => watcher.stop, []);
  if (!stop) return undefined;
  return (
    <div className="live-stop-bar" role="group" aria-label="Breakpoint">
      <Button variant="quiet" icon={OctagonPause} onClick={() => showStop(stop)}>
        <span className="truncated">Stopped at {eventNameAt(placeOfStop(stop) ?? stop.path)}</span>
      </Button>
      <CommandButton command={nextEventCommand} />
      <IconButton icon={StepForward} label="Finish this tick" shortcut="F10" onClick={stepGame} />
      <IconButton icon={Play} label="Continue" shortcut="Mod+." onClick={() => setPaused(false)} />
    </div>
  );
}
