import { createScanner, printParseErrorCode, stripComments, visit } from 'jsonc-parser';
import { ReadError } from './diagnostic.ts';
import { withPlainSpaces } from './json-tokens.ts';
import { DOCUMENT_LIMITS } from './limits.ts';
import { positionsIn } from './locate.ts';
import { toPointer } from './pointer.ts';
import { TOO_DEEP } from './mismatches.ts';

export interface JsonText {
  value: unknown;
  hasComments: boolean;
  /** The keys of each object in the file's order, where JavaScript orders them otherwise (it puts "1" first). */
  keyOrder: Map<object, string[]>;
}

const CAUSES: Record<string, string> = {
  InvalidNumberFormat: 'This is not a number that JSON can read.',
  PropertyNameExpected: 'Expected a name in double quotes.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected ":" after the name.',
  CommaExpected: 'Expected "," before this.',
  CloseBraceExpected: 'Expected "}".',
  CloseBracketExpected: 'Expected "]".',
  EndOfFileExpected: 'Expected the end of the file, but there is more.',
  UnexpectedEndOfComment: 'This comment has no closing "*/".',
  UnexpectedEndOfString: 'This text has no closing double quote on its line.',
  UnexpectedEndOfNumber: 'This number is not complete.',
  InvalidUnicode: 'This text has a "\\u" without four hexadecimal digits.',
  InvalidEscapeCharacter: 'This text has a backslash that JSON cannot read. Write two for one.',
  InvalidCharacter: 'This text holds a tab or another control character. Write "\\t" for a tab.',
};

function causeOf(code: string, found: string, isAtEnd: boolean): string {
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(found))
    return 'This is the marker of a merge conflict. Resolve the conflict first.';
  // A word processor may have curled only the quote that closes a text.
  if (/^['‘’“”„«]/.test(found) || (code === 'UnexpectedEndOfString' && !isAtEnd && /[“”]/.test(found)))
    return 'JSON needs straight double quotes round names and text.';
  if (found.startsWith('<')) return 'This is XML or HTML, not JSON.';
  if (found.startsWith('#')) return 'A comment starts with "//", not "#".';
  if (found.startsWith('```')) return 'This line of backticks is no part of the JSON. Remove it.';
  if (found.startsWith('\0')) return 'The file has zero bytes here. It is damaged, or partly in UTF-16.';
  if (isAtEnd) return 'The file ends before its JSON does. It may have been cut off.';
  return CAUSES[code] ?? `JSON cannot read "${found.slice(0, 20)}". Names and text go in double quotes.`;
}

interface Open {
  key: string;
  items: unknown[] | Map<string, unknown>;
}

/** The lines of pasted text that hold anything, trimmed. */
export function filledLines(text: string): string[] {
  return text.split(/[\r\n]/).flatMap((line) => line.trim() || []);
}

/** Whether pasted text starts as JSON does, after any comments. */
export function startsAsJson(text: string): boolean {
  const scanner = createScanner(withPlainSpaces(text), true);
  scanner.scan();
  return /[[{"]/.test(text.charAt(scanner.getTokenOffset()));
}

/** In plain lines, `//` switches a line off, and is kept. */
export function isJsonWithComments(text: string): boolean {
  return startsAsJson(text) && stripComments(text) !== text;
}

/** Reads JSON as people save it, with comments, trailing commas and odd spaces. Throws a `ReadError` at the first mistake. */
export function parseJsonText(text: string): JsonText {
  const result: JsonText = { value: undefined, hasComments: false, keyOrder: new Map() };
  const open: Open[] = [];

  function refuse(message: string, offset: number): never {
    const path = toPointer(open.slice(0, -1).map(({ key, items }) => (items instanceof Map ? key : items.length)));
    throw new ReadError([{ severity: 'error', message, path, ...positionsIn(text)(offset) }]);
  }
  function add(value: unknown): void {
    const parent = open.at(-1);
    if (!parent) result.value = value;
    else if (parent.items instanceof Map) parent.items.set(parent.key, value);
    else parent.items.push(value);
  }
  function begin(items: Open['items'], offset: number): void {
    if (open.length >= DOCUMENT_LIMITS.nesting) refuse(TOO_DEEP, offset);
    open.push({ key: '', items });
  }
  function end(): void {
    const items = open.pop()?.items;
    if (!(items instanceof Map)) return add(items);
    const object = Object.fromEntries(items);
    const keys = [...items.keys()];
    if (keys.some((key) => /^\d+$/.test(key))) result.keyOrder.set(object, keys);
    add(object);
  }

  if (text.trim() === '') refuse('This file is empty.', 0);
  const contentEnd = text.trimEnd().length;
  visit(
    withPlainSpaces(text),
    {
      onObjectBegin: (offset) => begin(new Map(), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onObjectProperty(key, offset) {
        const parent = open.at(-1);
        if (!(parent?.items instanceof Map)) return;
        if (parent.items.has(key)) refuse(`"${key}" stands twice in this object, so one would be lost.`, offset);
        parent.key = key;
      },
      onComment() {
        result.hasComments = true;
      },
      onError(code, offset, length) {
        const name = printParseErrorCode(code);
        const isUnfinished = name.startsWith('UnexpectedEnd') || (name.startsWith('Invalid') && open.length > 0);
        const isAtEnd = offset >= contentEnd || (isUnfinished && offset + length >= contentEnd);
        if (name === 'ValueExpected' && isAtEnd && open.length === 0) refuse('This file is empty but for comments.', 0);
        refuse(causeOf(name, text.slice(offset, offset + length), isAtEnd), Math.min(offset, contentEnd));
      },
    },
    { allowTrailingComma: true },
  );
  return result;
}
