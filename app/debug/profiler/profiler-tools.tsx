import { Timer, TimerOff } from 'lucide-react';
import { useEffect } from 'react';
import { useWatcher } from '../../core/game/watcher.ts';
import { Button } from '../../ui/button.tsx';
import { resetProfile, startProfiling, stopProfiling } from './profiling.ts';
import { useIsProfiling } from '../live/unwatched.ts';

export function ProfilerTools() {
  const isOn = useIsProfiling();
  const hasGame = useWatcher((state) => state.watcher !== undefined);
  // Closing the panel stops the profiler. Otherwise live values would stay off with nothing in sight to say why.
  useEffect(() => stopProfiling, []);
  return (
    <>
      {isOn && (
        <Button variant="quiet" onClick={resetProfile}>
          Reset
        </Button>
      )}
      <Button
        variant="quiet"
        icon={isOn ? TimerOff : Timer}
        disabled={!hasGame && !isOn}
        onClick={isOn ? stopProfiling : startProfiling}
      >
        {isOn ? 'Stop' : 'Measure'}
      </Button>
    </>
  );
}
