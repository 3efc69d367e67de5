import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { parseRecords, writeRecords } from '../../../importers/csv/records.ts';
import { ReadError, type Diagnostic } from '../../../sheets/diagnostic.ts';
import {
  clipboardItems,
  leaveClipboardKeys,
  listenToClipboard,
  type ClipboardTarget,
} from '../../core/commands/clipboard.ts';
import { useReveal } from '../../core/shell/reveal.ts';
import { ContextMenu, Menu, type MenuEntry } from '../../ui/menu.tsx';
import { useLatest } from '../../ui/use-latest.ts';
import { CellEditor } from './cell-editor.tsx';
import './cell-grid.css';
import {
  isInRange,
  keptWithin,
  mapRange,
  rangeOf,
  spotAfter,
  type Range,
  type Selection,
  type Spot,
} from './selection.ts';

const ROW_HEIGHT = 30;
const GUTTER = 46;

export interface GridColumn {
  readonly title: string;
  /** Shown faintly after the title, such as its type. */
  readonly note: string;
  readonly width: number;
  readonly isNumeric?: boolean;
  readonly menu?: () => readonly MenuEntry[];
}

interface CellGridProps {
  label: string;
  /** The tab that it fills. */
  tab: string;
  columns: readonly GridColumn[];
  /** One more row is shown, in which typing adds one. */
  rowCount: number;
  /** What the last row says while it is empty. */
  prompt: string;
  valueAt: (spot: Spot) => string | number | boolean | null | undefined;
  problemAt: (spot: Spot) => Diagnostic | undefined;
  /** The cell that shows a place of the document. */
  spotOf: (path: string) => Spot | undefined;
  /** Puts rows of texts into the cells from a corner on. They may reach past the last row and column. */
  onWrite: (corner: Spot, texts: readonly (readonly string[])[]) => void;
  /** Gets the first chance at pasted text, and says whether it took it. */
  onPaste?: (text: string) => boolean;
  rowMenu: (range: Range) => readonly MenuEntry[];
}

function cellsIn(pasted: string): (readonly string[])[] {
  try {
    return parseRecords(pasted, '\t').records.map(({ cells }) => cells);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    // Some spreadsheets copy a lone quote as it is.
    return pasted
      .replace(/[\r\n]+$/, '')
      .split(/\r\n?|\n/)
      .map((line) => line.split('\t'));
  }
}

/** Cells that are selected, typed in, copied and pasted as in a spreadsheet. Only the rows in view are rendered. */
export function CellGrid(props: CellGridProps) {
  const { label, tab, columns, rowCount, prompt, valueAt, problemAt, spotOf, onWrite, onPaste, rowMenu } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<Selection>({ cursor: { row: 0, column: 0 }, corner: { row: 0, column: 0 } });
  const [typing, setTyping] = useState<string>();
  const last = { row: rowCount, column: columns.length - 1 };
  const [cursor, corner] = [keptWithin(chosen.cursor, last), keptWithin(chosen.corner, last)];
  const range = rangeOf({ cursor, corner });
  const filled = { ...range, height: Math.min(range.height, rowCount - range.top) };
  const textAt = (spot: Spot): string => String(valueAt(spot) ?? '');
  const idOf = ({ row, column }: Spot): string => `${id}-${row}-${column}`;
  const rows = useVirtualizer({
    count: rowCount + 1,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });

  function select(spot: Spot, extend = false): void {
    setChosen({ cursor: extend ? cursor : spot, corner: spot });
  }
  function moveTo(spot: Spot, extend = false): void {
    // An edit that has just been made may have added a row.
    const { row, column } = keptWithin(spot, { ...last, row: rowCount + 1 });
    select({ row, column }, extend);
    rows.scrollToIndex(Math.min(row, rowCount));
    scroller.current
      ?.querySelectorAll('[role="columnheader"]')
      [column + 1]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    scroller.current?.focus({ preventScroll: true });
  }
  const clear = (): void =>
    onWrite(
      { row: range.top, column: range.left },
      mapRange(filled, () => ''),
    );

  const clipboard: ClipboardTarget = {
    hasFocus: () => document.activeElement === scroller.current,
    hasSelection: () => filled.height > 0,
    copy: () => ({ text: writeRecords(mapRange(filled, valueAt), '\t'), remove: clear }),
    paste(text) {
      if (text === '' || onPaste?.(text)) return;
      const cells = cellsIn(text);
      const only = cells.length === 1 && cells[0]?.length === 1 ? cells[0][0] : undefined;
      onWrite({ row: range.top, column: range.left }, only === undefined ? cells : mapRange(range, () => only));
    },
  };
  const latest = useLatest(clipboard);
  useEffect(() => {
    const stop = listenToClipboard({
      hasFocus: () => latest.current.hasFocus(),
      hasSelection: () => latest.current.hasSelection(),
      copy: () => latest.current.copy(),
      paste: (text) => latest.current.paste(text),
    });
    return stop;
  }, [latest]);
  useReveal(tab, ({ path }) => moveTo(spotOf(path) ?? cursor));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== scroller.current) return;
    leaveClipboardKeys(event);
    const { key, shiftKey } = event;
    const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey;
    const next = spotAfter(
      key === 'Tab' ? (shiftKey ? 'ArrowLeft' : 'ArrowRight') : key,
      shiftKey && key !== 'Tab' ? corner : cursor,
      hasModifier,
    );
    // Past either end of a row, Tab leaves the grid.
    if (key === 'Tab' && !columns[next?.column ?? -1]) return;
    if (next) moveTo(keptWithin(next, last), shiftKey && key !== 'Tab');
    else if (key === 'Enter' || key === 'F2') setTyping(textAt(cursor));
    else if (key === 'Delete' || key === 'Backspace') clear();
    else if (hasModifier && key === 'a')
      setChosen({ cursor: { row: 0, column: 0 }, corner: { ...last, row: rowCount - 1 } });
    else if (!hasModifier && /^.$/u.test(key)) setTyping(key);
    else return;
    if (!next) rows.scrollToIndex(cursor.row);
    event.preventDefault();
  }

  function finishTyping(text: string | undefined, key: string | undefined): void {
    setTyping(undefined);
    if (text !== undefined && text !== textAt(cursor)) onWrite(cursor, [[text]]);
    if (key !== undefined) moveTo(spotAfter(key, cursor, false) ?? cursor);
  }

  /** A press first finishes what is being typed, while the cursor is still in its cell. */
  function press(event: PointerEvent, spot: Spot, other = spot): void {
    if (event.target instanceof HTMLTextAreaElement) return;
    scroller.current?.focus({ preventScroll: true });
    // A finger that is held opens the menu too.
    const mayOpenMenu = event.button === 2 || (event.pointerType === 'touch' && !event.shiftKey && other === spot);
    if (mayOpenMenu && isInRange(range, spot)) return;
    setChosen({ cursor: event.shiftKey ? cursor : spot, corner: other });
  }

  function renderCell(spot: Spot, { title, isNumeric }: GridColumn) {
    const isCursor = spot.row === cursor.row && spot.column === cursor.column;
    const problem = problemAt(spot);
    return (
      <div
        key={spot.column}
        id={idOf(spot)}
        role="gridcell"
        tabIndex={-1}
        aria-selected={isInRange(range, spot)}
        className="cell"
        data-cursor={isCursor || undefined}
        data-numeric={isNumeric || undefined}
        data-problem={problem?.severity}
        title={problem?.message}
        onPointerDown={(event) => press(event, spot)}
        onPointerEnter={(event) => event.buttons === 1 && typing === undefined && select(spot, true)}
        // Rows come and go as the grid scrolls, so the grid itself keeps the focus.
        onFocus={(event) => event.target === event.currentTarget && scroller.current?.focus({ preventScroll: true })}
        onDoubleClick={() => setTyping((before) => before ?? textAt(spot))}
      >
        <span className="truncated" dir="auto">
          {spot.row === rowCount && spot.column === 0 ? (
            <span className="muted">{prompt}</span>
          ) : (
            textAt(spot).replaceAll('\n', ' ↵ ')
          )}
        </span>
        {isCursor && typing !== undefined && (
          <CellEditor label={`${title}, row ${spot.row + 1}`} initial={typing} onDone={finishTyping} />
        )}
      </div>
    );
  }

  const tracks = {
    gridTemplateColumns: [GUTTER, ...columns.map(({ width }) => width)].map((width) => `${width}px`).join(' '),
    height: ROW_HEIGHT,
  };
  const shown = rows.getVirtualItems();
  const problem = problemAt(cursor);
  return (
    <>
      <ContextMenu entries={() => [...clipboardItems(clipboard), 'separator', ...rowMenu(filled)]}>
        <div
          ref={scroller}
          className="cell-grid"
          role="grid"
          aria-label={label}
          aria-rowcount={rowCount + 2}
          aria-multiselectable
          aria-activedescendant={shown.some(({ index }) => index === cursor.row) ? idOf(cursor) : undefined}
          tabIndex={0}
          data-main-focus
          onKeyDown={onKeyDown}
        >
          <div role="rowgroup" className="cell-rows" style={{ height: rows.getTotalSize() }}>
            <div role="row" aria-rowindex={1} className="cell-row cell-headers" style={tracks}>
              <div role="columnheader" className="cell cell-number">
                <span className="visually-hidden">Row</span>
              </div>
              {columns.map(({ title, note, menu }, column) => {
                const words = (
                  <>
                    <span className="truncated">{title}</span>
                    <span className="cell-note truncated muted">{note}</span>
                  </>
                );
                return (
                  <div key={column} role="columnheader" className="cell">
                    {menu ? (
                      <Menu entries={menu}>
                        <button type="button" aria-label={`Column ${title}`}>
                          {words}
                          <ChevronDown aria-hidden />
                        </button>
                      </Menu>
                    ) : (
                      words
                    )}
                  </div>
                );
              })}
            </div>
            {shown.map(({ index: row, start }) => (
              <div key={row} role="row" aria-rowindex={row + 2} className="cell-row" style={{ ...tracks, top: start }}>
                <div
                  role="rowheader"
                  className="cell cell-number"
                  onPointerDown={(event) => press(event, { row, column: 0 }, { ...last, row })}
                >
                  {row < rowCount ? row + 1 : '+'}
                </div>
                {columns.map((each, column) => renderCell({ row, column }, each))}
              </div>
            ))}
          </div>
        </div>
      </ContextMenu>
      <p className="cell-status" role="status" dir="auto" data-problem={problem?.severity}>
        {problem?.message ?? textAt(cursor)}
      </p>
    </>
  );
}
