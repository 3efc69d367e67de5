import { ProjectError } from '../../../../sheets/diagnostic.ts';
import { paste, type Cargo } from '../../../../sheets/edits/clipboard.ts';
import { stepsInText } from '../../../../sheets/edits/pasted-text.ts';
import type { Step } from '../../../../sheets/project.ts';
import { notingLostComments } from '../../../core/commands/pasted-comments.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { toast } from '../../../ui/toasts.tsx';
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

export function pasteText(session: SheetSession, text: string): void {
  try {
    const steps = stepsInText(text);
    if (steps.length === 0) return toast('There is nothing to paste.');
    const outcome = paste(session.sheet, session.state.cursor, cargoFrom(steps, session));
    notingLostComments(text, () => session.apply('Paste', outcome));
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    toast(`The clipboard holds no events or lines. ${error.message}`, { tone: 'error' });
  }
}
