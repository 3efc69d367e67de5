import { KEYWORDS, type Span } from './syntax.ts';

export interface Token extends Span {
  /** A `symbol` is punctuation or a keyword. A `mistake` is what cannot be read; its `value` says why. */
  kind: 'number' | 'text' | 'name' | 'symbol' | 'mistake' | 'end';
  value: string;
}

const PLAIN_NAME = /[\p{ID_Start}_][\p{ID_Continue}\u200c\u200d]*/uy;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SPACE = /\s/;
const SINGLE_SYMBOLS = new Set('()[]{},.:?%');
const SYMBOLS_WITH_EQUALS = new Map(
  ['+=', '-=', '*=', '/=', '<=', '>=', '==', '!='].map((symbol) => [symbol.charAt(0), symbol]),
);
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
]);

/** What people type from habit in other languages, or what a word processor made of their typing. */
const ADVICE = new Map([
  ['&', 'Write "+" to join texts, or "and" to join conditions.'],
  ['|', 'Write "or" to give a choice of conditions.'],
  ['!', 'Write "not" to turn a condition round.'],
  ['^', 'Write pow(a, b) to raise to a power.'],
  [';', 'A line holds one instruction, with no ";".'],
  ...['‘', '’', '“', '”'].map((quote): [string, string] => [quote, `Text goes in straight quotes, not ${quote}.`]),
]);

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Whether a name can be written without backticks. */
export function isPlainName(name: string): boolean {
  return name !== '' && nameEnd(name, 0) === name.length && !KEYWORDS.has(name);
}

function readQuoted(text: string, start: number, quote: string): Token {
  let value = '';
  for (let at = start + 1; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === quote) return { kind: quote === '`' ? 'name' : 'text', value, start, end: at + 1 };
    if (character === '\\') {
      const next = text.charAt(++at);
      // An unknown escape keeps its backslash, so that 'C:\games' stays as typed.
      value += ESCAPES.get(next) ?? ('\\\'"`'.includes(next) ? next : `\\${next}`);
    } else {
      value += character;
    }
  }
  const what = quote === '`' ? 'name' : 'text';
  return { kind: 'mistake', value: `This ${what} has no closing ${quote}.`, start, end: text.length };
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

/** Most names are ASCII, and need no look at the Unicode tables. */
function nameEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && (isAsciiLetter(text.charCodeAt(end)) || (end > start && isDigit(text.charCodeAt(end)))))
    end++;
  return end < text.length && text.charCodeAt(end) > 127 ? matchEnd(PLAIN_NAME, text, start) : end;
}

function readToken(text: string, start: number): Token {
  const end = nameEnd(text, start);
  if (end > start) {
    const value = text.slice(start, end);
    return { kind: KEYWORDS.has(value) ? 'symbol' : 'name', value, start, end };
  }
  const character = text.charAt(start);
  if (isDigit(text.charCodeAt(character === '.' && start + 1 < text.length ? start + 1 : start))) {
    const numberEnd = matchEnd(NUMBER, text, start);
    return { kind: 'number', value: text.slice(start, numberEnd), start, end: numberEnd };
  }
  if (SINGLE_SYMBOLS.has(character)) return { kind: 'symbol', value: character, start, end: start + 1 };
  const withEquals = text.startsWith('=', start + 1) ? SYMBOLS_WITH_EQUALS.get(character) : undefined;
  if (withEquals) return { kind: 'symbol', value: withEquals, start, end: start + 2 };
  if (character !== '!' && SYMBOLS_WITH_EQUALS.has(character))
    return { kind: 'symbol', value: character, start, end: start + 1 };
  if (character === "'" || character === '"' || character === '`') return readQuoted(text, start, character);

  const stray = String.fromCodePoint(text.codePointAt(start) ?? 0);
  if (text.startsWith('&&', start))
    return { kind: 'mistake', value: 'Write "and" to join conditions.', start, end: start + 1 };
  const value =
    ADVICE.get(stray) ?? `"${stray}" means nothing here. Text goes in quotes, an unusual name in backticks.`;
  return { kind: 'mistake', value, start, end: start + stray.length };
}

/** Never throws, so that an editor can colour and complete a half-typed line. The last token is `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === 32 || ((code < 32 || code > 127) && SPACE.test(text.charAt(at)))) {
      at++;
    } else {
      const token = readToken(text, at);
      tokens.push(token);
      at = token.end;
    }
  }
  tokens.push({ kind: 'end', value: '', start: text.length, end: text.length });
  return tokens;
}
