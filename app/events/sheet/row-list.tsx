import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import { isEvent } from '../../../sheets/blocks.ts';
import { idOfItem } from './dragging.ts';
import type { SheetNotes } from './notes.ts';
import { RowView } from './row-view.tsx';
import { rowIndexOf, type Row } from './rows.ts';
import { useSheetState, type SheetSession } from './session.ts';

const LINE_HEIGHT = 26;
const ROW_MARGINS = 18;
const PADDING = 10;
/** Room to scroll the last rows clear of the bottom edge. */
const END_PADDING = 80;
/** Rows that come into sight are measured, which moves the cursor's row, so it is brought into sight again. */
const SETTLING_FRAMES = 3;

function heightGuess(row: Row | undefined): number {
  if (row?.number === undefined && row?.kind !== 'else') return LINE_HEIGHT + 8;
  const { block, actions } = row;
  const heads = isEvent(block) ? (block.if?.length ?? 0) + Number(block.on !== undefined) : 1;
  return ROW_MARGINS + LINE_HEIGHT * Math.max(1, heads, actions.length);
}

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

interface RowListProps {
  session: SheetSession;
  notes: SheetNotes;
  scroller: HTMLElement;
}

/** Renders the rows that are in sight, and the cursor's wherever it is. */
export function RowList({ session, notes, scroller }: RowListProps) {
  const rows = useSheetState(session, (state) => state.rows);
  const cursor = useSheetState(session, (state) => state.cursor);
  const kept = useMemo(() => rowIndexOf(rows, cursor), [rows, cursor]);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    getItemKey: useCallback((index: number) => rows[index]?.pointer ?? index, [rows]),
    estimateSize: (index) => heightGuess(rows[index]),
    rangeExtractor: useCallback(
      (range: Range) => {
        const shown = defaultRangeExtractor(range);
        return kept < 0 || shown.includes(kept) ? shown : [...shown, kept].toSorted((one, other) => one - other);
      },
      [kept],
    ),
    initialOffset: session.scrollTop,
    overscan: 3,
    paddingStart: PADDING,
    paddingEnd: rows.length > 1 ? END_PADDING : 0,
  });
  useCursorInSight(session);

  return (
    <div className="sheet-rows" style={{ height: virtualizer.getTotalSize() }}>
      {virtualizer.getVirtualItems().map(({ key, index, start }) => {
        const row = rows[index];
        return (
          row && (
            <div
              key={key}
              ref={virtualizer.measureElement}
              className="sheet-slot"
              data-index={index}
              style={{ top: start }}
            >
              <RowView session={session} notes={notes} row={row} />
            </div>
          )
        );
      })}
    </div>
  );
}
