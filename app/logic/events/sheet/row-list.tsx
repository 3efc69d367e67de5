import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { idOfItem } from './dragging.ts';
import type { SheetNotes } from './notes.ts';
import { noteHeight, rowAtHeight, topsOf } from './row-layout.ts';
import { RowView } from './row-view.tsx';
import { rowIndexOf } from './rows.ts';
import { useSheetState, type SheetSession } from './session.ts';

/** Rows within this many pixels of the view are rendered too. */
const MARGIN = 160;
/** Rows that come into sight are measured, which moves the cursor's row, so it is brought into sight again. */
const SETTLING_FRAMES = 3;

function useCursorInSight(session: SheetSession): void {
  const scrolls = useSheetState(session, (state) => state.scrolls);
  const handled = useRef(scrolls);
  useEffect(() => {
    if (handled.current === scrolls) return undefined;
    handled.current = scrolls;
    let frame = 0;
    function bring(framesLeft: number): void {
      document.getElementById(idOfItem(session.state.cursor ?? ''))?.scrollIntoView({ block: 'nearest' });
      if (framesLeft > 0) frame = requestAnimationFrame(() => bring(framesLeft - 1));
    }
    bring(SETTLING_FRAMES);
    return () => cancelAnimationFrame(frame);
  }, [session, scrolls]);
}

/** The stretch of the sheet that is in sight. */
function useViewport(session: SheetSession, scroller: HTMLElement): { top: number; height: number } {
  const [viewport, setViewport] = useState(() => ({ top: session.scrollTop, height: scroller.clientHeight }));
  const firstTop = useRef(viewport.top);
  useLayoutEffect(() => {
    const follow = () => setViewport({ top: scroller.scrollTop, height: scroller.clientHeight });
    function followAtOnce(): void {
      session.rememberScroll();
      // Within the scroll's own frame, so that no gap shows.
      flushSync(follow);
    }
    const sizes = new ResizeObserver(follow);
    scroller.scrollTo(0, firstTop.current);
    sizes.observe(scroller);
    scroller.addEventListener('scroll', followAtOnce);
    return () => {
      sizes.disconnect();
      scroller.removeEventListener('scroll', followAtOnce);
    };
  }, [session, scroller]);
  return viewport;
}

interface RowListProps {
  session: SheetSession;
  notes: SheetNotes;
  scroller: HTMLElement;
}

/**
 * Renders the rows that are in sight, and the cursor's wherever it is. They follow each other in the normal flow, so
 * the browser's scroll anchoring makes up for a wrong guess at a height.
 */
export function RowList({ session, notes, scroller }: RowListProps) {
  const rows = useSheetState(session, (state) => state.rows);
  const cursor = useSheetState(session, (state) => state.cursor);
  const kept = useMemo(() => rowIndexOf(rows, cursor), [rows, cursor]);
  const { top, height } = useViewport(session, scroller);
  const [layout, setLayout] = useState(() => ({ rows, tops: topsOf(rows) }));
  const tops = useMemo(() => (layout.rows === rows ? layout.tops : topsOf(rows)), [layout, rows]);
  const list = useRef<HTMLDivElement>(null);
  useCursorInSight(session);

  const [first, last] = [rowAtHeight(tops, top - MARGIN), rowAtHeight(tops, top + height + MARGIN)];
  const inSight = Array.from({ length: last - first + 1 }, (_, place) => first + place);
  const shown = kept < 0 || inSight.includes(kept) ? inSight : kept < first ? [kept, ...inSight] : [...inSight, kept];
  const topOf = (index: number): number => tops[index] ?? 0;

  useLayoutEffect(() => {
    const slots = list.current?.querySelectorAll<HTMLElement>(':scope > [data-index]') ?? [];
    const changed = [...slots].filter((slot) => {
      const row = rows[Number(slot.dataset.index)];
      return row && slot.offsetHeight > 0 && noteHeight(row, slot.offsetHeight);
    });
    if (changed.length > 0) setLayout({ rows, tops: topsOf(rows) });
  }, [rows, notes, first, last, kept, height]);

  return (
    <div ref={list} className="sheet-rows">
      <div className="sheet-spacer" style={{ height: topOf(first) }} />
      {shown.map((index) => {
        const row = rows[index];
        const isAside = index < first || index > last;
        return (
          row && (
            <div
              key={row.pointer}
              className={isAside ? 'sheet-aside' : undefined}
              data-index={index}
              style={isAside ? { top: topOf(index) } : undefined}
            >
              <RowView session={session} notes={notes} row={row} />
            </div>
          )
        );
      })}
      <div className="sheet-spacer" style={{ height: topOf(rows.length) - topOf(last + 1) }} />
    </div>
  );
}
