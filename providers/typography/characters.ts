/** What layout needs to know of characters. It asks the host nothing, since hosts have different versions of Unicode. */
import bidiFactory from 'bidi-js';

export const bidi = bidiFactory();

const ZERO_WIDTH_JOINER = 0x200d;

function within(code: number, from: number, to: number): boolean {
  return code >= from && code <= to;
}

function isFlagLetter(code: number): boolean {
  return within(code, 0x1f1e6, 0x1f1ff);
}

export function isEmoji(code: number): boolean {
  return within(code, 0x1f000, 0x1faff) || within(code, 0x2600, 0x27bf) || within(code, 0x2b50, 0x2b55);
}

/** Whether a character belongs to the one before it, as an accent, a vowel sign or a skin tone does. */
function extendsCluster(character: string, code: number): boolean {
  if (code < 0x300) return false;
  // The scripts of India keep their signs at the same places in their blocks.
  const isIndicSign = within(code, 0x900, 0xd7f) && (within(code % 0x80, 1, 3) || within(code % 0x80, 0x3e, 0x4d));
  return (
    isIndicSign ||
    within(code, 0x200c, ZERO_WIDTH_JOINER) ||
    within(code, 0x1160, 0x11ff) ||
    within(code, 0x1f3fb, 0x1f3ff) ||
    within(code, 0xe0020, 0xe007f) ||
    isMark(character)
  );
}

export function isMark(character: string): boolean {
  return bidi.getBidiCharTypeName(character) === 'NSM';
}

/** Splits text into clusters, which are what readers take for single characters. */
export function clustersOf(text: string): string[] {
  const clusters: string[] = [];
  let previous = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    const last = clusters.at(-1);
    const joins =
      extendsCluster(character, code) ||
      (previous === ZERO_WIDTH_JOINER && isEmoji(code)) ||
      (isFlagLetter(code) && isFlagLetter(previous) && last?.length === 2);
    if (joins && last !== undefined && last !== '\n') clusters[clusters.length - 1] = last + character;
    else clusters.push(character);
    previous = code;
  }
  return clusters;
}

const JOINS_BEFORE = /^[\u0620\u0622-\u064a\u066e-\u066f\u0671-\u06d3\u06d5\u06ee\u06ef\u06fa-\u06ff\u0750-\u077f]/;
const NEVER_JOINS_AFTER =
  /^[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06ef]/;

/** Whether two clusters are Arabic letters that are written joined. */
export function areJoined(first: string, second: string): boolean {
  return (
    JOINS_BEFORE.test(first) && JOINS_BEFORE.test(second) && !NEVER_JOINS_AFTER.test(first) && !first.includes('\u200c')
  );
}

/** Whether a text may hold anything that is written from right to left. */
export function mayRunLeftward(text: string): boolean {
  return /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(
    text,
  );
}
