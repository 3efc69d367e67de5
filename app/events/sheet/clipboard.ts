import { ProjectError } from '../../../sheets/diagnostic.ts';
import { copyText, paste, stepsInText, type Cargo } from '../../../sheets/edits/clipboard.ts';
import { removeItems } from '../../../sheets/edits/remove.ts';
import type { Step } from '../../../sheets/project.ts';
import type { Clipper } from '../../commands/clipboard.ts';
import { getChecked } from '../../document/checked.ts';
import { toast } from '../../ui/toasts.tsx';
import { productOfLine } from '../forms/read-line.ts';
import type { SheetSession } from './session.ts';

function cargoFrom(steps: readonly Step[], session: SheetSession): Cargo {
  const environment = session.home.environmentIn(getChecked());
  const cargo: Cargo = { triggers: [], conditions: [], steps: [] };
  for (const step of steps) {
    const product = typeof step === 'string' ? productOfLine(step, environment) : 'action';
    if (typeof step !== 'string' || product === 'action') cargo.steps.push(step);
    else cargo[product === 'trigger' ? 'triggers' : 'conditions'].push(step);
  }
  return cargo;
}

function pasteText(session: SheetSession, text: string): void {
  try {
    const steps = stepsInText(text);
    if (steps.length === 0) return toast('There is nothing to paste.');
    session.apply('Paste', paste(session.sheet, session.state.cursor, cargoFrom(steps, session)));
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    toast(`The clipboard holds no events or lines. ${error.message}`, { tone: 'error' });
  }
}

export function clipperOf(session: SheetSession): Clipper {
  return {
    hasFocus: () => document.activeElement === session.element,
    hasSelection: () => session.selected.length > 0,
    copy() {
      const { sheet, selected } = session;
      function remove(): void {
        if (session.sheet === sheet) session.apply('Cut', removeItems(sheet, selected));
      }
      return { text: copyText(sheet, selected), remove };
    },
    paste: (text) => pasteText(session, text),
  };
}
