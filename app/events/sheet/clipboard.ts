import { ProjectError } from '../../../sheets/diagnostic.ts';
import { copyText, paste, stepsInText, type Cargo } from '../../../sheets/edits/clipboard.ts';
import { removeItems } from '../../../sheets/edits/remove.ts';
import type { Step } from '../../../sheets/project.ts';
import { getChecked } from '../../document/checked.ts';
import { describeShortcut } from '../../ui/keys.ts';
import { toast } from '../../ui/toasts.tsx';
import { productOfLine } from '../forms/read-line.ts';
import type { SheetSession } from './session.ts';

function cargoFrom(steps: readonly Step[], session: SheetSession): Cargo {
  const environment = getChecked().environmentOf(session.name);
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

/** The keys reach the clipboard through the browser's own events, which need no permission. Returns what stops this. */
export function listenToClipboard(session: SheetSession): () => void {
  function handle(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (document.activeElement !== session.element || !clipboardData) return;
    event.preventDefault();
    if (type === 'paste') return pasteText(session, clipboardData.getData('text/plain'));
    if (session.selected.length === 0) return;
    clipboardData.setData('text/plain', copyText(session.sheet, session.selected));
    if (type === 'cut') session.apply('Cut', removeItems(session.sheet, session.selected));
  }
  const listening = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, handle, { signal: listening.signal });
  return () => listening.abort();
}

export const CLIPBOARD_KEYS = { cut: 'Mod+X', copy: 'Mod+C', paste: 'Mod+V' } as const;

/** For menus, which have to ask the browser. */
export async function runClipboard(session: SheetSession, what: keyof typeof CLIPBOARD_KEYS): Promise<void> {
  const { sheet, selected } = session;
  let text = '';
  try {
    if (what === 'paste') text = await navigator.clipboard.readText();
    else await navigator.clipboard.writeText(copyText(sheet, selected));
  } catch {
    return toast(
      `The browser keeps the clipboard from menus. Press ${describeShortcut(CLIPBOARD_KEYS[what])} instead.`,
    );
  }
  if (what === 'paste') pasteText(session, text);
  if (what === 'cut' && session.sheet === sheet) session.apply('Cut', removeItems(sheet, selected));
}
