import type { Span } from '../../../sheets/lines/syntax.ts';
import { tokenize } from '../../../sheets/lines/tokens.ts';

export interface Word extends Span {
  readonly text: string;
}

const QUOTES = '\'"`';

/** Splits at spaces, except within quotes and brackets. An apostrophe within a word, as in "don't", is no quote. */
export function wordsOf(line: string): Word[] {
  const words: Word[] = [];
  let start: number | undefined;
  let quote: string | undefined;
  let depth = 0;
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = undefined;
    } else if (depth === 0 && /\s/.test(character)) {
      if (start !== undefined) words.push({ start, end: at, text: line.slice(start, at) });
      start = undefined;
    } else {
      if (QUOTES.includes(character) && (start === undefined || depth > 0)) quote = character;
      else if ('([{'.includes(character)) depth++;
      else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
      start ??= at;
    }
  }
  return start === undefined ? words : [...words, { start, end: line.length, text: line.slice(start) }];
}

/** A word without its quotes or backticks, if it is wholly within them. */
export function unquoted(word: string): string {
  const [first, second] = tokenize(word);
  return (first?.kind === 'text' || first?.kind === 'name') && second?.kind === 'end' ? first.value : word;
}

export function isNumber({ text }: Word): boolean {
  return /^-?(\d+(\.\d+)?|\.\d+),?$/.test(text);
}
