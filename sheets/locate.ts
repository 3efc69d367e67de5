import { parseTree, type Node } from 'jsonc-parser';
import type { Diagnostic, LocatedDiagnostic } from './diagnostic.ts';
import { withPlainSpaces } from './json-tokens.ts';
import type { Span } from './lines/syntax.ts';
import { fromPointer } from './pointer.ts';

/** Turns offsets in a text into lines and columns, which count from 1. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const lineStarts = [0];
  const lineEnd = /\r\n?|\n/g;
  return (offset) => {
    // Lines are looked for only as far as is asked, since a huge file is often refused near its start.
    while ((lineStarts.at(-1) ?? 0) <= offset) lineStarts.push(lineEnd.test(text) ? lineEnd.lastIndex : Infinity);
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 };
  };
}

function childAt(node: Node, key: string): Node | undefined {
  if (node.type === 'array') return node.children?.[Number(key)];
  return node.children?.find((property) => property.children?.[0]?.value === key)?.children?.[1];
}

/** Where a character of a string's value stands in the file, in which escapes take more room. */
function offsetInString(text: string, node: Node, index: number): number {
  let offset = node.offset + 1;
  for (let seen = 0; seen < index; seen++) {
    if (text[offset] === '\\') offset += text[offset + 1] === 'u' ? 6 : 2;
    else offset++;
  }
  return Math.min(offset, node.offset + node.length - 1);
}

/** Finds places in a JSON text. For a pointer to something that is missing, it gives the nearest parent that exists. */
export function spansIn(text: string): (place: Pick<Diagnostic, 'path' | 'span'>) => Span {
  const root = parseTree(withPlainSpaces(text), [], { allowTrailingComma: true });
  return ({ path, span }) => {
    if (!root) return { start: 0, end: 0 };
    let node = root;
    for (const key of fromPointer(path)) {
      const child = childAt(node, key);
      if (!child) break;
      node = child;
    }
    if (!span || node.type !== 'string') return { start: node.offset, end: node.offset + node.length };
    return { start: offsetInString(text, node, span.start), end: offsetInString(text, node, span.end) };
  };
}

/** Adds the line and column at which each diagnostic stands in the text that the document was read from. */
export function locate(text: string, diagnostics: readonly Diagnostic[]): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const spanOf = spansIn(text);
  const positionOf = positionsIn(text);
  return diagnostics.map((diagnostic) => ({ ...diagnostic, ...positionOf(spanOf(diagnostic).start) }));
}
