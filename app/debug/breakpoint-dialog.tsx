import { useId, useState } from 'react';
import { isError } from '../../sheets/diagnostic.ts';
import { entryOf } from '../../sheets/dictionary.ts';
import { blockAt, topBlockOf } from '../../sheets/edits/places.ts';
import { fromPointer, toPointer } from '../../sheets/pointer.ts';
import { lineInBlock, problemsOf, type LineContext } from '../code/language/context.ts';
import { LineEditor } from '../code/line-editor.tsx';
import { getChecked } from '../document/checked.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { breakpointAt, setBreakpoint } from './breakpoints.ts';
import { eventNameAt } from './words.ts';

/** The condition sees what a sub-event of the event would. */
function contextIn(pointer: string): LineContext {
  const checked = getChecked();
  const [, sheet = '', ...keys] = fromPointer(pointer);
  const top = topBlockOf(toPointer(keys));
  const block = blockAt(entryOf(checked.project.sheets, sheet) ?? {}, top) ?? {};
  const steps = blockAt(entryOf(checked.project.sheets, sheet) ?? {}, toPointer(keys));
  const end = steps && 'do' in steps ? (steps.do?.length ?? 0) : 0;
  return lineInBlock(checked, sheet, block, [...keys.slice(fromPointer(top).length), 'do', end, 'if', 0], 'condition');
}

export default function BreakpointDialog({ pointer, onClose }: { pointer: string; onClose: () => void }) {
  const id = useId();
  const [context] = useState(() => contextIn(pointer));
  const [text, setText] = useState(breakpointAt(pointer)?.condition ?? '');
  const isSound = text.trim() === '' || !problemsOf(text, context).some(isError);
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={!isSound}>
        Set the breakpoint
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Stop at ${eventNameAt(pointer).toLowerCase()} only if…`}
      description="The condition can use the nodes that the event runs for. Left empty, the game stops every time."
      onClose={onClose}
      footer={footer}
    >
      <form
        id={id}
        onSubmit={(event) => {
          event.preventDefault();
          if (!isSound) return;
          setBreakpoint(pointer, text.trim());
          onClose();
        }}
      >
        <LineEditor label="Condition" value={text} context={context} onChange={setText} autoFocus />
      </form>
    </Dialog>
  );
}
