import { useShallow } from 'zustand/react/shallow';
import { useWatched } from '../../core/game/watcher.ts';
import type { NoteProps } from '../../core/shell/feature.ts';
import { showProbeDialog } from './dialogs.tsx';
import { readingsOf } from './readings.ts';
import { useProbes, type Probe } from './store.ts';
import { TrailView } from './trail-view.tsx';

const MOST_BESIDE_LINE = 3;

function LineProbe({ probe }: { probe: Probe }) {
  const readings = useWatched(
    (watcher) => {
      const { trails, problem, whyEmpty } = readingsOf(probe, watcher);
      const isNarrowed = watcher.focus !== undefined && trails[0]?.reading.node?.id === watcher.focus;
      return { trails: trails.slice(0, isNarrowed ? 1 : MOST_BESIDE_LINE), count: trails.length, problem, whyEmpty };
    },
    [probe],
  );
  const { trails = [], count = 0, problem, whyEmpty } = readings ?? {};
  return (
    <button
      type="button"
      className="probe-note"
      tabIndex={-1}
      title={problem ?? `Edit the probe ${probe.expression}`}
      onPointerDown={(event) => event.stopPropagation()}
      onDoubleClick={(event) => event.stopPropagation()}
      onClick={(event) => {
        event.stopPropagation();
        showProbeDialog(probe);
      }}
    >
      <span className="probe-name truncated">{probe.expression}</span>
      {problem !== undefined && <span className="probe-problem truncated">{problem}</span>}
      {problem === undefined && count === 0 && <span className="muted">{whyEmpty}</span>}
      {trails.map((trail) => (
        <span key={trail.reading.node?.id ?? 0} className="probe-trail">
          {count > 1 && <span className="muted">#{trail.reading.node?.id}</span>}
          <TrailView trail={trail} width={count > 1 ? 36 : 60} />
        </span>
      ))}
      {count > trails.length && <span className="muted">+{count - trails.length}</span>}
    </button>
  );
}

export function LineProbes({ pointer }: NoteProps) {
  const probes = useProbes(useShallow(({ pins }) => pins.filter(({ path }) => path === pointer)));
  if (probes.length === 0) return null;
  return (
    <div className="probe-notes">
      {probes.map((probe) => (
        <LineProbe key={probe.id} probe={probe} />
      ))}
    </div>
  );
}
