import { useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { NodeOnCanvas } from '../../engine/canvas/index.ts';
import type { Trail } from '../../engine/debug/index.ts';
import { useWatched } from '../debug/watcher.ts';
import { useView } from '../document/view.ts';
import { liveIdAt } from '../game/live-place.ts';
import { canvasSize, locateNode, useAfterDraw } from '../game/player.ts';
import { reachOfRing } from '../halo/ring.ts';
import { readingsOf } from './readings.ts';
import { useProbes, type Probe } from './store.ts';
import { TrailView } from './trail-view.tsx';

/** In CSS pixels. */
const GAP_ABOVE_NODE = 3;
const ROW_HEIGHT = 16;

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

/** Above its node, or else below. Towards a side of the game it shifts, so as to stay in sight for as long as the node does. */
function placeTag(tag: HTMLElement, node: NodeOnCanvas, hasHalo: boolean): void {
  const reach = hasHalo ? reachOfRing(node) : node.height / 2 + GAP_ABOVE_NODE;
  const height = tag.childElementCount * ROW_HEIGHT;
  const top =
    node.y >= 0 && node.y - reach < height
      ? node.y + reach + (hasHalo ? ROW_HEIGHT + GAP_ABOVE_NODE : 0)
      : node.y - reach - height;
  const isWithin = node.x >= 0 && node.x <= canvasSize.width;
  const x = Math.round(node.x);
  tag.style.translate = `${isWithin ? `clamp(0px, ${x}px - 50%, ${canvasSize.width}px - 100%)` : `calc(${x}px - 50%)`} ${Math.round(top)}px`;
}

function NodeTag({ id, rows }: { id: number; rows: readonly Row[] }) {
  const tag = useRef<HTMLDivElement>(null);
  const hasHalo = useView((view) => liveIdAt(view.inspected[0]) === id);
  useAfterDraw(() => {
    const node = locateNode(id);
    if (tag.current && node) placeTag(tag.current, node, hasHalo);
  });
  return (
    <div ref={tag} className="probe-tag" data-node={id}>
      <Rows rows={rows} />
    </div>
  );
}

function Tags({ probes }: { probes: readonly Probe[] }) {
  const rows =
    useWatched((watcher) =>
      probes.flatMap((probe): Row[] => {
        const { trails, problem } = readingsOf(probe, watcher);
        if (problem !== undefined) return [{ probe, id: 0, shown: problem }];
        return trails.map((trail) => ({ probe, id: trail.reading.node?.id ?? 0, shown: trail }));
      }),
    ) ?? [];
  const rowsOf = (id: number) => rows.filter((row) => row.id === id);
  return (
    <div className="probe-layer" role="group" aria-label="Probes in the game">
      {Array.from(new Set(rows.map(({ id }) => id)), (id) =>
        id === 0 ? (
          <div key={id} className="probe-corner">
            <Rows rows={rowsOf(id)} />
          </div>
        ) : (
          <NodeTag key={id} id={id} rows={rowsOf(id)} />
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
