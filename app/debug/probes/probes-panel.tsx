import { Gamepad2, Pencil, X } from 'lucide-react';
import { describeBlock } from '../../../sheets/block-names.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { timeAgo } from '../live/words.ts';
import { useProject } from '../../core/document/store.ts';
import { inspect } from '../../core/document/view.ts';
import { livePlaceOf } from '../../core/game/live-place.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { showProbeDialog } from './dialogs.tsx';
import { readingsOf } from './readings.ts';
import { pinProbe, unpinProbe, useProbes, type Probe } from './store.ts';
import { TrailView } from './trail-view.tsx';

function Instances({ probe }: { probe: Probe }) {
  const readings = useWatched((watcher, { tick }) => ({ ...readingsOf(probe, watcher), now: tick }), [probe]);
  if (!readings) return null;
  const { trails, problem, whyEmpty, now } = readings;
  if (problem !== undefined) return <span className="probe-problem">{problem}</span>;
  if (trails.length === 0) return <span className="muted">{whyEmpty}</span>;
  return trails.map((trail) => {
    const { node } = trail.reading;
    return (
      <span key={node?.id ?? 0} className="probe-trail probe-instance">
        {node && (
          <button type="button" className="probe-link truncated" onClick={() => inspect(livePlaceOf(node.id))}>
            {node.label}
          </button>
        )}
        <TrailView trail={trail} width={trails.length > 1 ? 60 : 180} />
        {probe.readsWithLine && <span className="muted">{timeAgo(now - trail.tick)}</span>}
      </span>
    );
  });
}

function ProbeRow({ probe }: { probe: Probe }) {
  const { expression, path, showsInGame } = probe;
  const where = useProject((project) => (path === undefined ? undefined : describeBlock(project, path)));
  return (
    <li className="probe-row" aria-label={expression}>
      <div className="probe-heading">
        <span className="probe-name truncated" title={expression}>
          {expression}
        </span>
        {path !== undefined && (
          <button type="button" className="probe-link truncated" onClick={() => reveal({ path })}>
            {where}
          </button>
        )}
      </div>
      <div className="probe-instances">
        <Instances probe={probe} />
      </div>
      <IconButton
        icon={Gamepad2}
        label="Show in the game"
        aria-pressed={showsInGame}
        onClick={() => pinProbe({ ...probe, showsInGame: !showsInGame })}
      />
      <IconButton icon={Pencil} label="Edit" onClick={() => showProbeDialog(probe)} />
      <IconButton icon={X} label="Unpin" onClick={() => unpinProbe(probe)} />
    </li>
  );
}

export function ProbesPanel() {
  const probes = useProbes(({ pins }) => pins);
  if (probes.length === 0) {
    return (
      <EmptyState title="No probes yet">
        A probe shows a value as the game runs. Select a line and press P, or pin any expression here.
      </EmptyState>
    );
  }
  return (
    <ul aria-label="Probes">
      {probes.map((probe) => (
        <ProbeRow key={probe.id} probe={probe} />
      ))}
    </ul>
  );
}
