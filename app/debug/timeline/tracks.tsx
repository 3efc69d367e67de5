import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import { fromPointer, isWithin } from '../../../sheets/pointer.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { eventNameAt, gistAt } from '../live/words.ts';
import { setPaused } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { useTabs } from '../../core/shell/tabs.ts';
import { clamp } from '../../ui/clamp.ts';
import type { Spans } from '../replay/activity.ts';
import { eventLanes, inputMarks, nextMark, viewOf, type EventLane, type Stretch } from './lanes.ts';
import { durationOf } from '../replay/mode.ts';
import { useSelectedEvent } from './selected-event.ts';
import { scrubBy, scrubTo, useTravel } from '../replay/travel.ts';

const STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
  ['PageDown', -10 * TICKS_PER_SECOND],
  ['PageUp', 10 * TICKS_PER_SECOND],
]);
const HELP =
  'Drag to go back in time. Left and Right: a tick, or a second with Shift. Up and Down: the next and the last mark. Space: replay.';

const percentOf = (tick: number, { from, to }: Stretch): string =>
  `${(100 * (clamp(tick, from, to) - from)) / (to - from)}%`;

function Marks({ spans, view, kind }: { spans: Spans; view: Stretch; kind: string }) {
  if (spans.length === 0) return null;
  // Failures stand taller, so that colour is not all that tells them apart.
  const top = kind === 'failed' ? 0.2 : 0.34;
  const path = spans
    .map(([from, to]) => `M${from - view.from} ${top}H${to - view.from}V${1 - top}H${from - view.from}Z`)
    .join('');
  return (
    <svg data-marks={kind} viewBox={`0 0 ${view.to - view.from} 1`} preserveAspectRatio="none" aria-hidden>
      <path d={path} />
    </svg>
  );
}

function LaneName({ lane: { pointer, ran, failed }, isSelected }: { lane: EventLane; isSelected: boolean }) {
  const words = gistAt(pointer);
  const fates = [ran.length > 0 && 'ran', failed.length > 0 && 'was triggered but failed'].filter(Boolean);
  const { active } = useTabs();
  const isElsewhere = !active || !isWithin(pointer, active.pointer);
  const name = eventNameAt(pointer) + (isElsewhere ? ` of ${fromPointer(pointer)[1]}` : '');
  const description = `${name} ${fates.join(', and ') || 'has not run'}`;
  return (
    <button
      type="button"
      className="timeline-name truncated"
      aria-current={isSelected}
      aria-label={description}
      title={`${description}. ${words}`}
      onClick={() => reveal({ path: pointer })}
    >
      {name} <span className="muted">{words}</span>
    </button>
  );
}

/** The lanes, and the playhead over them. `length` is the most ticks in sight. */
export function Tracks({ length }: { length: number }) {
  const selected = useSelectedEvent();
  const { activity, heading, loopFrom, recordingFrom } = useTravel();
  // The range in sight is frozen during a drag, even one that crosses the loading of a saved game.
  const [held, hold] = useState<Stretch>();
  const shown = useWatched(
    ({ history }, game) => {
      const { start, end, played, shift, changes } = history;
      const now = heading ? heading.to - shift : game.tick;
      const view = held ? { from: held.from - shift, to: held.to - shift } : viewOf(history, now, length);
      const lanes = eventLanes(activity?.events ?? new Map(), history, view, selected);
      return { start, end, played, shift, changes, now, view, lanes, input: inputMarks(history, view) };
    },
    [heading, held, length, activity, selected],
  );
  if (!shown) return null;
  const { start, end, played, shift, changes, now, view, lanes, input } = shown;

  function drag({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = clamp((clientX - left) / width, 0, 1);
    scrubTo(Math.round(view.from + share * (view.to - view.from)));
  }

  function move(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const step = STEPS.get(key);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step !== undefined) scrubBy(shiftKey && Math.abs(step) === 1 ? step * TICKS_PER_SECOND : step);
    else if (key === 'Home' || key === 'End') scrubTo(key === 'Home' ? start : end);
    else if (key === 'ArrowUp' || key === 'ArrowDown') {
      const marked = lanes.filter(({ pointer }) => selected === undefined || pointer === selected);
      scrubTo(nextMark(marked, now, key === 'ArrowUp' ? 1 : -1) ?? now);
    } else if (key === ' ' || key === 'Enter') setPaused(!useGame.getState().isPaused);
    else return;
    event.preventDefault();
  }

  const between = (from: number, to: number) => ({
    left: percentOf(from, view),
    right: `calc(100% - ${percentOf(to, view)})`,
  });
  const since = loopFrom ?? recordingFrom;
  return (
    <div className="timeline-scroller">
      <div className="timeline-lanes">
        <div className="timeline-names">
          <span className="timeline-name">Input</span>
          {lanes.map((lane) => (
            <LaneName key={lane.pointer} lane={lane} isSelected={lane.pointer === selected} />
          ))}
        </div>
        <div
          className="timeline-tracks"
          role="slider"
          tabIndex={0}
          data-main-focus
          aria-label="Playhead"
          aria-valuemin={start}
          aria-valuemax={end}
          aria-valuenow={now}
          aria-valuetext={now < end ? `${durationOf(end - now)} in the past` : 'the present'}
          title={HELP}
          onKeyDown={move}
          onPointerDown={(event) => {
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            hold({ from: view.from + shift, to: view.to + shift });
            drag(event);
          }}
          onPointerMove={(event) => held && drag(event)}
          onLostPointerCapture={() => hold(undefined)}
        >
          {since !== undefined && <div className="timeline-range" style={between(since - shift, end)} />}
          {played < end && <div className="timeline-unplayed" style={between(played, end)} />}
          <div className="timeline-track">
            <Marks spans={input.held} view={view} kind="held" />
            <Marks spans={input.pressed} view={view} kind="pressed" />
          </div>
          {lanes.map(({ pointer, ran, failed }) => (
            <div key={pointer} className="timeline-track">
              <Marks spans={ran} view={view} kind="ran" />
              <Marks spans={failed} view={view} kind="failed" />
            </div>
          ))}
          {changes
            .filter((tick) => tick >= view.from && tick <= view.to)
            .map((tick) => (
              <div
                key={tick}
                className="timeline-change"
                title="Edited, or changed by hand"
                style={{ left: percentOf(tick, view) }}
              />
            ))}
          <div className="timeline-playhead" style={{ left: percentOf(now, view) }} />
        </div>
      </div>
    </div>
  );
}
