import { useEffect, useState } from 'react';
import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import { useWatched, useWatcher } from '../../core/game/watcher.ts';
import { useGame } from '../../core/game/running.ts';
import { Button } from '../../ui/button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { loopCommand, replayCommand, takeOverCommand } from './commands.tsx';
import { durationOf, useMode } from '../replay/mode.ts';
import './timeline.css';
import { Tracks } from './tracks.tsx';
import { useTravel } from '../replay/travel.ts';

const ZOOMS = [
  { value: '10', label: '10 s' },
  { value: '60', label: '1 min' },
  { value: 'Infinity', label: 'All' },
];

const megabytesOf = (characters: number): number => Number((characters / 1e6).toFixed(1));

function Kept() {
  const kept = useWatched(
    ({ history: { start, end, size, memory, reach } }) => ({
      text: `${durationOf(end - start)} kept · ${megabytesOf(size)} of ${megabytesOf(memory)} MB`,
      help: `The last ${durationOf(reach)} are kept, in at most ${megabytesOf(memory)} MB of snapshots.`,
    }),
    [],
  );
  return (
    <span className="timeline-kept truncated" title={kept?.help}>
      {kept?.text}
    </span>
  );
}

function Controls() {
  const { kind, words } = useMode();
  const isLooping = useTravel((state) => state.loopFrom !== undefined);
  return (
    <>
      <span className="travel-mode truncated" role="status" aria-label="Whose input" data-mode={kind}>
        {words}
      </span>
      {(kind === 'past' || kind === 'replay') && (
        <>
          <Button
            icon={replayCommand.icon}
            title="Plays on with the keys that were pressed then, under the sheets as they are now"
            aria-pressed={kind === 'replay'}
            onClick={replayCommand.run}
          >
            Replay
          </Button>
          <Button
            icon={loopCommand.icon}
            title="Replays again and again while you edit"
            aria-pressed={isLooping}
            onClick={loopCommand.run}
          >
            Loop
          </Button>
          <Button
            icon={takeOverCommand.icon}
            title="Plays on with your own input, and forgets what came after"
            onClick={takeOverCommand.run}
          >
            Take over
          </Button>
        </>
      )}
    </>
  );
}

let isWarm = false;

/** A page's first restore takes twice as long as any later one, so it is done before the first scrub. It changes nothing. */
function warmUp(): void {
  const { watcher } = useWatcher.getState();
  if (isWarm || !watcher || watcher.stop) return;
  isWarm = true;
  watcher.recount();
}

export function TimelinePanel() {
  useEffect(() => {
    warmUp();
  }, []);
  const [zoom, setZoom] = useState('Infinity');
  const hasGame = useGame((state) => state.game !== undefined);
  if (!hasGame) return <p className="messages-empty">Once the game runs, its past is shown here to scrub through.</p>;
  return (
    <div className="timeline">
      <div className="timeline-head">
        <Controls />
        <Kept />
        <Segmented label="Time in sight" value={zoom} options={ZOOMS} onChange={setZoom} />
      </div>
      <Tracks length={Number(zoom) * TICKS_PER_SECOND} />
    </div>
  );
}
