import { CircleDot, CircleOff } from 'lucide-react';
import type { NoteProps } from '../../core/shell/feature.ts';
import { Kbd } from '../../ui/kbd.tsx';
import { toggleBreakpoint, useBreakpointAt } from './breakpoints.ts';
import './live.css';
import { takesBreakpoint } from './places.ts';
import { askWhyNot } from './why-note.tsx';
import { isAmongEvents } from '../../../sheets/holders.ts';
import { isRulePointer } from '../../../sheets/rules.ts';

/** For the pointer, like the buttons that add lines. The keys do the same. */
export function RowButtons({ pointer }: NoteProps) {
  const hasBreakpoint = useBreakpointAt(pointer) !== undefined;
  const isRule = isRulePointer(pointer);
  if (!isRule && (!isAmongEvents(pointer) || pointer.endsWith('/else'))) return undefined;
  const label = hasBreakpoint ? 'Remove the breakpoint' : 'Stop the game here';
  return (
    <span className="live-buttons">
      <button type="button" className="sheet-add" tabIndex={-1} onClick={() => askWhyNot(pointer)}>
        Why not? <Kbd shortcut="W" />
      </button>
      {!isRule && takesBreakpoint(pointer) && (
        <button
          type="button"
          className="sheet-add"
          tabIndex={-1}
          aria-label={label}
          title={`${label} (F9)`}
          onClick={() => toggleBreakpoint(pointer)}
        >
          {hasBreakpoint ? <CircleOff aria-hidden /> : <CircleDot aria-hidden />}
        </button>
      )}
    </span>
  );
}
