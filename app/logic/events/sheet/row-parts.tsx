import { ChevronDown, ChevronRight } from 'lucide-react';
import { countOf } from '../../../ui/count-of.ts';
import { Kbd } from '../../../ui/kbd.tsx';
import type { SheetNotes } from './notes.ts';
import type { Row } from './rows.ts';
import type { SheetSession } from './session.ts';

export interface RowProps {
  session: SheetSession;
  notes: SheetNotes;
  row: Row;
}

/** The sheet is one stop for Tab, so its buttons are for the pointer, and show the key that does the same. */
export function AddButton({ label, shortcut, onClick }: { label: string; shortcut: string; onClick: () => void }) {
  return (
    <button type="button" className="sheet-add" tabIndex={-1} onClick={onClick}>
      <span aria-hidden>+</span> {label} <Kbd shortcut={shortcut} />
    </button>
  );
}

export function FoldButton({ session, row: { block, isFolded } }: RowProps) {
  if (isFolded === undefined) return undefined;
  function toggle(): void {
    session.fold([block], !isFolded);
    session.focus();
  }
  return (
    <button
      type="button"
      className="sheet-fold"
      tabIndex={-1}
      aria-label={isFolded ? 'Expand' : 'Collapse'}
      onClick={toggle}
    >
      {isFolded ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
    </button>
  );
}

/** Says that a collapsed block holds more, and whether that has mistakes. */
export function FoldedNote({ notes, row: { block, pointer, isFolded } }: RowProps) {
  if (!isFolded) return undefined;
  const errors = notes.errorsWithin(pointer);
  return (
    <>
      <span className="sheet-pill">
        {'group' in block ? countOf(block.events?.length ?? 0, 'block') : 'more inside'}
      </span>
      {errors > 0 && <span className="sheet-pill sheet-pill-error">{countOf(errors, 'error')}</span>}
    </>
  );
}
