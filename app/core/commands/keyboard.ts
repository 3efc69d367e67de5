import { commandForKey, type Command } from './command.ts';
import { activeCommands } from './registry.ts';
import { isDialogOpen } from '../../ui/dialogs.tsx';

const OVERLAYS = '[role="dialog"], [role="menu"]';
const TEXT_FIELDS =
  'input:not([type="checkbox"], [type="color"], [type="range"]), textarea, [contenteditable], .monaco-editor';
/** Elements that use every plain key themselves. The game's canvas is marked `data-takes-keys`. */
const KEY_TAKERS = 'select, input, [data-takes-keys]';
const BUTTONS = 'button, a[href], summary';

/** Which commands a key may reach from the element that has the focus. */
function reachFrom(target: Element, event: KeyboardEvent): (command: Command) => boolean {
  // While a dialog is open the keys are its own, even before it has taken the focus or after it has lost it.
  if (target.closest(OVERLAYS) || isDialogOpen()) return () => false;
  if (target.closest(TEXT_FIELDS)) {
    const isSettled = target.matches('[data-draft="none"]');
    return ({ inFields }) => inFields === 'always' || (inFields === 'settled' && isSettled);
  }
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && !/^F\d+$/.test(event.key);
  const isPress = (event.key === 'Enter' || event.key === ' ') && target.matches(BUTTONS);
  return () => !(isPlain && (isPress || target.closest(KEY_TAKERS)));
}

/** Runs the command of a key that nothing nearer to the focus has used. */
export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || !(event.target instanceof Element)) return;
  const command = commandForKey(activeCommands().filter(reachFrom(event.target, event)), event);
  if (!command) return;
  event.preventDefault();
  void command.run();
}
