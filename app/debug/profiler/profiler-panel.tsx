import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useState } from 'react';
import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import { headLinesOf } from '../../../sheets/blocks.ts';
import { isObject } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer, valueAt } from '../../../sheets/pointer.ts';
import { wordsAt } from '../live/words.ts';
import { getChecked } from '../../core/document/checked.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { useProject } from '../../core/document/store.ts';
import { useGame } from '../../core/game/running.ts';
import '../../core/problems/messages.css';
import { reveal } from '../../core/shell/reveal.ts';
import { countOf } from '../../ui/count-of.ts';
import './profiler.css';
import { useProfiling, type Measured } from './profiling.ts';
import { durationOf, KIND_NAMES, rowsOf, sorted, timeOf, type Order, type Row } from './rows.ts';
import { useIsProfiling } from '../live/unwatched.ts';

const MOST_LISTED = 100;

const COLUMNS = [
  { by: 'title', label: 'Part' },
  { by: 'kind', label: 'Kind' },
  { by: 'milliseconds', label: 'Time in a tick' },
] as const;

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

function providerTitle(id: string): string {
  return getChecked().vocabulary.providers.find((provider) => provider.id === id)?.title ?? id;
}

/** An event's first line, so that it can be told from the others without going there. */
function Opening({ pointer }: { pointer: string }) {
  const block = useProject((project) => valueAt(project, fromPointer(pointer)));
  const words = useMemo(() => {
    const head = isObject(block) ? headLinesOf(block)[0] : undefined;
    return wordsAt(pointer + toPointer(head?.path ?? ['do', 0]));
  }, [block, pointer]);
  return <span className="muted"> {words}</span>;
}

function PartRow({ row, place }: { row: Row; place: string | undefined }) {
  return (
    <tr data-kind={row.kind}>
      <th scope="row" className="truncated">
        {place === undefined ? (
          row.title
        ) : (
          <button type="button" className="truncated" onClick={() => reveal({ path: place })}>
            {row.title}
            {row.kind === 'event' && <Opening pointer={place} />}
          </button>
        )}
      </th>
      <td className="muted">{KIND_NAMES[row.kind]}</td>
      <td className="profiler-number" title={`Give or take ${durationOf(row.margin)}`}>
        {timeOf(row)}
      </td>
      <td className="profiler-share">
        <span className="profiler-number">{percent(row.share)}</span>
        <span className="profiler-bar">
          <span style={{ width: percent(row.share) }} />
        </span>
      </td>
    </tr>
  );
}

function Parts({ measured: { profile, project } }: { measured: Measured }) {
  const [order, setOrder] = useState<Order>({ by: 'milliseconds', descending: true });
  const edited = useProject((whole) => whole);
  const rows = sorted(rowsOf(profile.parts.slice(0, MOST_LISTED), project, providerTitle), order);
  const more = profile.parts.length - rows.length;
  const Arrow = order.descending ? ArrowDown : ArrowUp;
  return (
    <>
      <table className="profiler-table" aria-label="Time by part">
        <thead>
          <tr>
            {COLUMNS.map(({ by, label }) => (
              <th
                key={by}
                scope="col"
                aria-sort={order.by !== by ? undefined : order.descending ? 'descending' : 'ascending'}
              >
                <button
                  type="button"
                  onClick={() =>
                    setOrder({ by, descending: order.by === by ? !order.descending : by === 'milliseconds' })
                  }
                >
                  {label}
                  {order.by === by && <Arrow aria-hidden />}
                </button>
              </th>
            ))}
            <th scope="col">Share of a tick</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <PartRow
              key={row.kind + row.name}
              row={row}
              place={row.hasPlace ? followPlace(project, edited, row.name) : undefined}
            />
          ))}
        </tbody>
      </table>
      {more > 0 && <p className="messages-empty">Left out: {countOf(more, 'quicker part')}.</p>}
    </>
  );
}

export function ProfilerPanel() {
  const isOn = useIsProfiling();
  const { measured } = useProfiling();
  const isPaused = useGame((state) => state.isPaused);
  if (!measured) {
    const waiting = isPaused ? 'The game is paused. Play it, and its times will show here.' : 'Measuring…';
    return (
      <p className="messages-empty" role="status">
        {isOn
          ? waiting
          : 'Press Measure and play, to see which events, groups, rule lists and providers take the time.'}
      </p>
    );
  }
  const { profile, wasWatched } = measured;
  return (
    <div className="profiler" role="region" aria-label="Times" tabIndex={0}>
      <p className="profiler-summary">
        <strong>{durationOf(profile.milliseconds)} a tick</strong>, which is{' '}
        {percent((profile.milliseconds * TICKS_PER_SECOND) / 1000)} of a frame, over {countOf(profile.ticks, 'tick')}.{' '}
        {wasWatched ? (
          <span className="profiler-warning">
            These times are too high: a breakpoint or the live values slowed events down.
          </span>
        ) : (
          isOn && (
            <span className="muted">Live values and “why not” are off meanwhile, since they slow events down.</span>
          )
        )}
      </p>
      <Parts measured={measured} />
    </div>
  );
}
