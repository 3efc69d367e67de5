import { useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Trail } from '../../../engine/debug/index.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { readingsOf } from './readings.ts';
import { useProbes, type Probe } from './store.ts';
import { TrailView } from './trail-view.tsx';
import { useTagPlacement } from './use-tag-placement.ts';

interface Row {
  readonly probe: Probe;
  /** The id of the node that it follows, or 0 for the corner of the game. */
  readonly id: number;
  readonly shown: Trail | string;
}

/** Above a node, `Enemy.hp` need only say "hp". */
const shortened = (expression: string): string => /^[^\s.(]+\.([^\s(]+)$/.exec(expression)?.[1] ?? expression;

function Rows({ rows }: { rows: readonly Row[] }) {
  return rows.map(({ probe, id, shown }) => (
    <div key={probe.id} className="probe-trail">
      <span className="probe-name truncated">{id === 0 ? probe.expression : shortened(probe.expression)}</span>
      {typeof shown === 'string' ? (
        <span className="probe-problem truncated">{shown}</span>
      ) : (
        <TrailView trail={shown} width={id === 0 ? 60 : 30} />
      )}
    </div>
  ));
}

function Tags({ probes }: { probes: readonly Probe[] }) {
  const rows =
    useWatched(
      (watcher) =>
        probes.flatMap((probe): Row[] => {
          const { trails, problem } = readingsOf(probe, watcher);
          if (problem !== undefined) return [{ probe, id: 0, shown: problem }];
          return trails.map((trail) => ({ probe, id: trail.reading.node?.id ?? 0, shown: trail }));
        }),
      [probes],
    ) ?? [];
  const rowsOf = (id: number) => rows.filter((row) => row.id === id);
  const layer = useRef<HTMLDivElement>(null);
  const leaders = useRef<SVGPathElement>(null);
  useTagPlacement(layer, leaders);
  return (
    <div ref={layer} className="probe-layer" role="group" aria-label="Probes in the game">
      <svg className="probe-leaders" aria-hidden>
        <path ref={leaders} />
      </svg>
      {Array.from(new Set(rows.map(({ id }) => id)), (id) =>
        id === 0 ? (
          <div key={id} className="probe-corner">
            <Rows rows={rowsOf(id)} />
          </div>
        ) : (
          <div key={id} className="probe-tag" data-node={id}>
            <Rows rows={rowsOf(id)} />
          </div>
        ),
      )}
    </div>
  );
}

/** Each instance's values follow it; those of no node stand in a corner. Clicks go through to the game. */
export function GameProbes() {
  const probes = useProbes(useShallow(({ pins }) => pins.filter(({ showsInGame }) => showsInGame)));
  return probes.length > 0 && <Tags probes={probes} />;
}
