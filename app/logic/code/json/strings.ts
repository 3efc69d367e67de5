import { visit } from 'jsonc-parser';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import type { Path } from '../../../../sheets/pointer.ts';

/** A string value in a JSON text. Its span is what stands between the quotes. */
export interface JsonString extends Span {
  readonly value: string;
  readonly path: Path;
}

/** Reads on past mistakes, so that a text that is being typed still gets help. */
export function stringsIn(text: string): JsonString[] {
  const strings: JsonString[] = [];
  visit(text, {
    onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
      if (typeof value !== 'string') return;
      const isClosed = length > 1 && text[offset + length - 1] === '"';
      strings.push({ value, path: pathOf(), start: offset + 1, end: offset + length - Number(isClosed) });
    },
  });
  return strings;
}

/** Where each character of the value stands in the text, in which escapes take more room; and last, where it ends. */
export function offsetsOf(text: string, { start, end }: Span): number[] {
  const offsets = [];
  for (let at = start; at < end; at += text[at] !== '\\' ? 1 : text[at + 1] === 'u' ? 6 : 2) offsets.push(at);
  return [...offsets, end];
}

/** The one stretch of `before` to replace, and its new text, to get `after`. */
export function differenceOf(before: string, after: string): Span & { text: string } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  // Never between the halves of one character.
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  if (tail > 0 && /[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
