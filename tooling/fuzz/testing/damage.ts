/** Ways to spoil a sound input a little, so that much of it still gets past the first checks. */
import type { Dice } from './fuzz.ts';

export const ODD_NUMBERS = [0, -1, 1, 0.5, -0.5, 1e-9, 1e-320, 255, 65536, 1e9, 2 ** 32, -1e15, 1e308, -1e308];
export const ODD_TEXTS = [
  '',
  ' ',
  '__proto__',
  'constructor',
  '*',
  '.',
  '..',
  '/',
  '~1',
  '`',
  '\\',
  '{',
  '\0',
  '\ud800',
  '😀',
  'é',
  '1',
];
const SIGNS = [...Array.from('()[]{}"\'`,.:=-\\/\n\r;#&^%$?'), '\ufeff', '/*', '//', ...ODD_TEXTS];
const WORD = /[\p{L}_]\w*|-?\d[\d.]*/gu;

/** Cuts, doubles, inserts or repeats a piece, or puts another word or number in the place of one. */
export function damageText(dice: Dice, text: string, words: readonly string[] = []): string {
  const start = dice.below(text.length + 1);
  const end = start + dice.below(dice.pick([2, 8, 80]));
  const [before, piece, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const found = [...text.matchAll(WORD)];
  if (found.length > 0 && dice.chance(0.65)) {
    const { 0: word, index } = dice.pick(found);
    const others = /^[-\d]/.test(word) ? ODD_NUMBERS : dice.pick([ODD_TEXTS, words, words, [dice.pick(found)[0]]]);
    return text.slice(0, index) + String(dice.pick(others) ?? '') + text.slice(index + word.length);
  }
  return dice.pick([
    () => before,
    () => before + after,
    () => before + piece + piece + after,
    () => before + piece.slice(0, 8).repeat(dice.pick([70, 5000])) + after,
    () => before + dice.pick(SIGNS) + piece + after,
    () => before + dice.pick(SIGNS).repeat(dice.pick([70, 5000])) + piece + after,
  ])();
}

export function damageBytes(dice: Dice, text: string): Uint8Array {
  const bytes = Buffer.from(text, dice.pick(['utf8', 'utf16le', 'latin1'] as const));
  for (let count = dice.below(3); count > 0; count--) bytes[dice.below(dice.pick([4, bytes.length]))] = dice.below(256);
  return dice.chance(0.3) ? bytes.subarray(0, dice.below(bytes.length)) : bytes;
}

function placesIn(holder: object): [holder: object, key: string][] {
  return Object.entries(holder).flatMap(([key, part]): [object, string][] => [
    [holder, key],
    ...(typeof part === 'object' && part !== null ? placesIn(part) : []),
  ]);
}

function put(holder: object, key: string, value: unknown): void {
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Changes, removes, renames or grafts one part of a JSON value, in place. */
export function damageJson(dice: Dice, root: object, words: readonly string[]): void {
  const places = placesIn(root);
  if (places.length === 0) return;
  const [holder, key] = dice.pick(places);
  const value = holder[key];
  const copyFrom = ([other, otherKey]) => structuredClone(other[otherKey]);
  const isAlike = ([other, otherKey]) => typeof other[otherKey] === typeof value;
  const remove = () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key]);
  if (typeof value === 'number' && dice.chance(0.8)) return put(holder, key, dice.pick(ODD_NUMBERS));
  if (typeof value === 'string' && dice.chance(0.6)) return put(holder, key, damageText(dice, value, words));
  dice.pick([
    remove,
    () => put(holder, key, dice.pick([null, true, [], {}, [[]], dice.pick(ODD_NUMBERS), dice.pick(ODD_TEXTS)])),
    () => put(holder, key, copyFrom(dice.pick(places.filter(isAlike)))),
    () => put(holder, key, copyFrom(dice.pick(places.filter(([, otherKey]) => otherKey === key)))),
    () => {
      if (Array.isArray(holder)) return holder.push(structuredClone(value));
      const other = dice.pick(places);
      return put(holder, other[1], copyFrom(other));
    },
    () => {
      remove();
      if (!Array.isArray(holder)) put(holder, dice.pick(dice.pick([ODD_TEXTS, words])), value);
    },
  ])();
}
