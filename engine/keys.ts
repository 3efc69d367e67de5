import { didYouMean } from '../sheets/suggest.ts';
import { Fault } from './fault.ts';

const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
const DIGITS = Array.from('0123456789');
const NAMED = `Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown CapsLock Shift Control Alt Meta
  ArrowLeft ArrowRight ArrowUp ArrowDown Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Backquote Comma
  Period Slash NumpadAdd NumpadSubtract NumpadMultiply NumpadDivide NumpadDecimal NumpadEnter
  NumpadEqual NumpadComma IntlBackslash IntlRo IntlYen Convert NonConvert KanaMode Lang1 Lang2 Lang3 Lang4 Lang5
  ContextMenu Pause PrintScreen ScrollLock NumLock
  MouseLeft MouseMiddle MouseRight`.split(/\s+/);

/** Buttons are named by their place on an Xbox pad, and listed in the order of the browser's standard layout. */
export const PAD_BUTTONS: readonly string[] = `PadA PadB PadX PadY PadLB PadRB PadLT PadRT PadBack PadStart PadLeftStick
  PadRightStick PadUp PadDown PadLeft PadRight`.split(/\s+/);

/** Both directions of each stick's axes, the negative one first, in the order of the standard layout. */
export const STICK_DIRECTIONS: readonly string[] = ['LeftStick', 'RightStick'].flatMap((stick) =>
  ['Left', 'Right', 'Up', 'Down'].map((side) => stick + side),
);

const PAD_KEYS = new Set([...PAD_BUTTONS, ...STICK_DIRECTIONS]);

/** Keys go by their place, named as on a US keyboard, so that WASD has its shape on every layout. Pointer and pad buttons are keys too. */
export const KEY_NAMES: readonly string[] = [
  ...NAMED,
  ...LETTERS,
  ...DIGITS,
  ...DIGITS.map((digit) => `Numpad${digit}`),
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ...PAD_KEYS,
];

const SPELLINGS: [spelling: string, key: string][] = [
  ...KEY_NAMES.map((key): [string, string] => [key, key]),
  ...LETTERS.map((letter): [string, string] => [`Key${letter}`, letter]),
  ...DIGITS.map((digit): [string, string] => [`Digit${digit}`, digit]),
  ...['Left', 'Right', 'Up', 'Down'].map((side): [string, string] => [side, `Arrow${side}`]),
  ...['Shift', 'Control', 'Alt', 'Meta'].flatMap((key): [string, string][] => [
    [`${key}Left`, key],
    [`${key}Right`, key],
  ]),
  [' ', 'Space'],
  ['Esc', 'Escape'],
  ['Return', 'Enter'],
  ['Ctrl', 'Control'],
];
const KEY_BY_SPELLING = new Map(SPELLINGS.map(([spelling, key]) => [spelling.toLowerCase(), key]));

/**
 * Returns a key's canonical name, given that name in any case, a `KeyboardEvent.code` or a common short form.
 * @example keyNamed('KeyA'); // 'A'
 */
export function keyNamed(spelling: string): string | undefined {
  return KEY_BY_SPELLING.get(spelling.toLowerCase());
}

/**
 * Like `keyNamed`, but throws a `Fault` if there is no such key.
 * @example requireKey('esc'); // 'Escape'
 */
export function requireKey(spelling: string): string {
  const name = keyNamed(spelling);
  if (name === undefined) throw new Fault(`There is no key "${spelling}".${didYouMean(spelling, KEY_NAMES)}`);
  return name;
}

/**
 * Tells whether a key, given by its canonical name, is a gamepad's button or stick direction.
 * @example isPadKey('PadA'); // true
 */
export function isPadKey(key: string): boolean {
  return PAD_KEYS.has(key);
}

// prettier-ignore
const PRINTS = new Map(Object.entries({
  Minus: '-', Equal: '=', BracketLeft: '[', BracketRight: ']', Backslash: '\\', Semicolon: ';', Quote: "'", Backquote: '`',
  Comma: ',', Period: '.', Slash: '/', IntlBackslash: '<', IntlRo: 'ろ', IntlYen: '¥',
}));

/**
 * The character on a key of a US keyboard, or the commonest one on a key that it lacks. Keys that show the same on all
 * layouts, such as Space and the digits, have none.
 * @example usPrintOf('Semicolon'); // ';'
 */
export function usPrintOf(key: string): string | undefined {
  return LETTERS.includes(key) ? key : PRINTS.get(key);
}
