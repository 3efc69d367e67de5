import { entriesOf, isArray, isObject } from '../dictionary.ts';
import type { Span } from '../lines/syntax.ts';
import type { Path } from '../pointer.ts';

/** Puts `text` in place of the last key of the path, of the whole text there, or of a span of it. */
export interface Rewrite {
  readonly path: Path;
  readonly part: 'key' | 'value' | Span;
  readonly text: string;
  /** The span is one of the last key. */
  readonly isInKey?: boolean;
}

interface Branch {
  readonly rewrites: Rewrite[];
  readonly children: Map<string, Branch>;
}

function treeOf(rewrites: readonly Rewrite[]): Branch {
  const root: Branch = { rewrites: [], children: new Map() };
  for (const rewrite of rewrites) {
    let branch = root;
    for (const key of rewrite.path.map(String)) {
      const child = branch.children.get(key) ?? { rewrites: [], children: new Map<string, Branch>() };
      branch.children.set(key, child);
      branch = child;
    }
    branch.rewrites.push(rewrite);
  }
  return root;
}

function rewriteText(original: string, rewrites: readonly Rewrite[]): string {
  const stretches = rewrites.flatMap(({ part, text }) =>
    part === 'key' ? [] : [{ ...(part === 'value' ? { start: 0, end: original.length } : part), text }],
  );
  let [result, done] = ['', 0];
  for (const { start, end, text } of stretches.toSorted((first, second) => first.start - second.start)) {
    if (start < done) continue;
    result += original.slice(done, start) + text;
    done = end;
  }
  return result + original.slice(done);
}

function rewriteKey(key: string, rewrites: readonly Rewrite[]): string {
  const spans = rewrites.filter(({ isInKey }) => isInKey);
  return rewrites.find(({ part }) => part === 'key')?.text ?? rewriteText(key, spans);
}

function rewriteValue(value: unknown, branch: Branch | undefined): unknown {
  if (!branch) return value;
  const { children } = branch;
  const rewrites = branch.rewrites.filter(({ isInKey }) => !isInKey);
  if (typeof value === 'string') return rewriteText(value, rewrites);
  // A loop's count may be stored as a number, and reads as a line all the same.
  if (typeof value === 'number' && rewrites.some(({ part }) => part !== 'key'))
    return rewriteText(String(value), rewrites);
  if (children.size === 0) return value;
  if (isArray(value)) return value.map((item, index) => rewriteValue(item, children.get(String(index))));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    entriesOf(value).map(([key, entry]) => {
      const child = children.get(key);
      return [rewriteKey(key, child?.rewrites ?? []), rewriteValue(entry, child)];
    }),
  );
}

/** Makes all the rewrites in one pass, so each path is as in the given document. What they do not touch is shared. */
export function rewritten<Document>(document: Document, rewrites: readonly Rewrite[]): Document;
export function rewritten(document: unknown, rewrites: readonly Rewrite[]): unknown {
  return rewriteValue(document, treeOf(rewrites));
}
