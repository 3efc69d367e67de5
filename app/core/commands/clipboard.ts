import { ClipboardPaste, Copy, Scissors } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { describeShortcut, matchesShortcut } from '../../ui/keys.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';

/** A view whose selection goes to the clipboard as text. */
export interface ClipboardTarget {
  hasFocus(): boolean;
  hasSelection(): boolean;
  /** `remove` finishes a cut. It may be called later, and does nothing if the document has changed by then. */
  copy(): { text: string; remove: () => void };
  paste(text: string): void;
}

export const CLIPBOARD_KEYS = { cut: 'Mod+X', copy: 'Mod+C', paste: 'Mod+V' } as const;

/** The keys reach the clipboard through the browser's own events, which need no permission. Returns what stops this. */
export function listenToClipboard(clipboardTarget: ClipboardTarget): () => void {
  function handle(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (!clipboardTarget.hasFocus() || !clipboardData) return;
    event.preventDefault();
    if (type === 'paste') return clipboardTarget.paste(clipboardData.getData('text/plain'));
    if (!clipboardTarget.hasSelection()) return;
    const { text, remove } = clipboardTarget.copy();
    clipboardData.setData('text/plain', text);
    if (type === 'cut') remove();
  }
  const listening = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, handle, { signal: listening.signal });
  return () => listening.abort();
}

/** Lets the browser handle Ctrl+C, X and V. If a command took these keys, the browser would send no clipboard event. */
export function leaveClipboardKeys(event: KeyboardEvent): void {
  if (Object.values(CLIPBOARD_KEYS).some((keys) => matchesShortcut(event.nativeEvent, keys))) event.stopPropagation();
}

/**
 * Copies, cuts or pastes from a menu. No clipboard event comes with a click, so this uses the asynchronous clipboard
 * API.
 */
async function run(clipboardTarget: ClipboardTarget, what: keyof typeof CLIPBOARD_KEYS): Promise<void> {
  const copied = what === 'paste' ? undefined : clipboardTarget.copy();
  let text = '';
  try {
    if (copied) await navigator.clipboard.writeText(copied.text);
    else text = await navigator.clipboard.readText();
  } catch {
    return toast(
      `The browser keeps the clipboard from menus. Press ${describeShortcut(CLIPBOARD_KEYS[what])} instead.`,
    );
  }
  if (what === 'paste') clipboardTarget.paste(text);
  if (what === 'cut') copied?.remove();
}

export function clipboardItems(clipboardTarget: ClipboardTarget): MenuItem[] {
  const isEnabled = () => clipboardTarget.hasSelection();
  return [
    { label: 'Cut', icon: Scissors, keys: [CLIPBOARD_KEYS.cut], isEnabled, run: () => run(clipboardTarget, 'cut') },
    { label: 'Copy', icon: Copy, keys: [CLIPBOARD_KEYS.copy], isEnabled, run: () => run(clipboardTarget, 'copy') },
    { label: 'Paste', icon: ClipboardPaste, keys: [CLIPBOARD_KEYS.paste], run: () => run(clipboardTarget, 'paste') },
  ];
}
