/**
 * A shortcut is written as `E`, `?`, `Enter`, `Space` or `Mod+Shift+ArrowUp`, in which `Mod` is ⌘ on Apple's devices
 * and Ctrl elsewhere.
 */
export type Shortcut = string;

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const IS_APPLE = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);
const SYMBOLS = new Map([
  ['Mod', IS_APPLE ? '⌘' : 'Ctrl'],
  ['Alt', IS_APPLE ? '⌥' : 'Alt'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['Escape', 'Esc'],
  ['Delete', 'Del'],
]);

const partsOf = (shortcut: Shortcut) => shortcut.split(/\+(?!$)/);

export function describeShortcut(shortcut: Shortcut): string {
  return partsOf(shortcut)
    .map((part) => SYMBOLS.get(part) ?? part)
    .join(' ');
}

/** On a keyboard without Latin letters, a letter's shortcut is the key in that letter's place. */
function keyOf({ key, code }: KeyPress): string {
  if (key === ' ') return 'space';
  const isOtherScript = key.length === 1 && key > '~';
  return (isOtherScript && code.startsWith('Key') ? code.slice(3) : key).toLowerCase();
}

export function matchesShortcut(press: KeyPress, shortcut: Shortcut): boolean {
  const modifiers = partsOf(shortcut);
  const key = modifiers.pop() ?? '';
  // Whether a sign such as "?" needs Shift depends on the keyboard.
  const isSign = /^[^a-z0-9]$/i.test(key);
  return (
    keyOf(press) === key.toLowerCase() &&
    (press.ctrlKey || press.metaKey) === modifiers.includes('Mod') &&
    press.altKey === modifiers.includes('Alt') &&
    (isSign || press.shiftKey === modifiers.includes('Shift'))
  );
}
