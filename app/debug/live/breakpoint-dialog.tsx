import { useState } from 'react';
import { isError } from '../../../sheets/diagnostic.ts';
import { holderAt, sheetOf } from '../../../sheets/holders.ts';
import { eventAt } from '../../../sheets/edits/places.ts';
import { fromPointer, toPointer, withValueAt } from '../../../sheets/pointer.ts';
import { problemsOf, type LineContext } from '../../logic/code/language/context.ts';
import { FormulaField } from '../../logic/events/forms/formulas/formula-field.tsx';
import { getChecked } from '../../core/document/checked.ts';
import { homeOf } from '../../logic/events/sheet/home.ts';
import { SheetNotes } from '../../logic/events/sheet/notes.ts';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { breakpointAt, setBreakpoint } from './breakpoints.ts';
import { eventNameAt } from './words.ts';

/** The condition sees what a sub-event of the event would. */
function contextIn(pointer: string): LineContext {
  const checked = getChecked();
  const [, name = '', ...keys] = fromPointer(pointer);
  const holder = holderAt(pointer) ?? { section: 'sheets', name };
  const sheet = sheetOf(checked.project, holder) ?? {};
  const steps = eventAt(sheet, toPointer(keys))?.do ?? [];
  const draft = withValueAt(sheet, [...keys, 'do'], [...steps, { if: [''] }]);
  const line = toPointer([...keys, 'do', steps.length, 'if', 0]);
  return new SheetNotes(checked, homeOf(holder), draft, true).contextAt(line);
}

export function BreakpointDialog({ pointer, onClose }: { pointer: string; onClose: () => void }) {
  const [context] = useState(() => contextIn(pointer));
  const [text, setText] = useState(breakpointAt(pointer)?.condition ?? '');
  const isSound = text.trim() === '' || !problemsOf(text, context).some(isError);
  return (
    <FormDialog
      title={`Stop at ${eventNameAt(pointer).toLowerCase()} only if…`}
      description="The condition can use the nodes that the event runs for. Left empty, the game stops every time."
      onClose={onClose}
      action="Set the breakpoint"
      isReady={isSound}
      onAccept={() => {
        setBreakpoint(pointer, text.trim());
        onClose();
      }}
    >
      <FormulaField label="Condition" value={text} context={context} onChange={setText} autoFocus />
    </FormDialog>
  );
}
