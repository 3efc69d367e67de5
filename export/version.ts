/** Raises a project's version, and writes it into the project's file without touching any other byte. */
import { createScanner, parseTree, type Node } from 'jsonc-parser';
import { encodingOf } from '../sheets/decode.ts';
import { ExportError } from './export-error.ts';

export const VERSION_PARTS = ['major', 'minor', 'patch'] as const;
export type VersionPart = (typeof VERSION_PARTS)[number];

const VERSION = /^(?<prefix>v?)(?<numbers>\d+(?:\.\d+){0,2})(?<prerelease>-[\w.-]+)?(?:\+[\w.-]+)?$/;

/** The next version, as npm counts: 1.2.9 is followed by 1.2.10, and 2.0.0-beta by 2.0.0. Throws an `ExportError`. */
export function raised(part: VersionPart, version: unknown = '0.0.0'): string {
  const { prefix = '', numbers, prerelease } = (typeof version === 'string' && VERSION.exec(version)?.groups) || {};
  if (numbers === undefined) {
    const shown = JSON.stringify(version).slice(0, 60);
    throw new ExportError(`The project's version is ${shown}, which cannot be raised. Make it text such as "1.0.0".`);
  }
  const before = VERSION_PARTS.map((_, place) => BigInt(numbers.split('.')[place] ?? 0));
  const at = VERSION_PARTS.indexOf(part);
  const isReachedAlready = prerelease !== undefined && before.slice(at + 1).every((number) => number === 0n);
  const after = before.map((number, place) =>
    place > at ? 0n : place < at || isReachedAlready ? number : number + 1n,
  );
  return prefix + after.join('.');
}

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Where a line ends, if a comma and comments are all that is left of it. */
function endOfLineAfterComma(text: string, from: number): number | undefined {
  const scanner = createScanner(text);
  scanner.setPosition(from);
  for (let hasComma = false; ;) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (/^[\r\n]/.test(token)) return hasComma ? scanner.getTokenOffset() : undefined;
    if (!/^[,/\s]/.test(token)) return undefined;
    hasComma ||= token === ',';
  }
}

/** A new field follows the name, on a line like the name's. */
function additionAfter(text: string, { offset, length }: Node, field: string): Replacement {
  const lineStart = /(\r\n|\r|\n)[ \t]*$/.exec(text.slice(0, offset))?.[0] ?? ' ';
  const lineEnd = lineStart === ' ' ? undefined : endOfLineAfterComma(text, offset + length);
  const start = lineEnd ?? offset + length;
  return { start, end: start, text: lineEnd === undefined ? `,${lineStart}${field}` : `${lineStart}${field},` };
}

function replacementIn(text: string, version: string): Replacement {
  const fields = parseTree(text, [], { allowTrailingComma: true })?.children ?? [];
  const named = (key: string) => fields.find(({ children }) => children?.[0]?.value === key);
  const old = named('version')?.children?.[1];
  if (old) return { start: old.offset, end: old.offset + old.length, text: `"${version}"` };
  const before = named('name') ?? named('playsheet');
  if (!before) throw new ExportError('This file is not a project.');
  return additionAfter(text, before, `"version": "${version}"`);
}

/** Gives the file with its version replaced. The file must be a readable project, and the version ASCII. */
export function withVersion(file: Uint8Array, version: string): Uint8Array {
  const encoding = encodingOf(file);
  const isWide = encoding.startsWith('utf-16');
  // One character for each unit of the file. All that is not ASCII stands within text or comments, or is a byte-order mark.
  const units = new TextDecoder(isWide ? encoding : 'latin1', { ignoreBOM: true }).decode(file);
  const { start, end, text } = replacementIn(units.replace(/[^\0-~]/g, ' '), version);
  const unitOf = (code: number) => (!isWide ? [code] : encoding === 'utf-16le' ? [code, 0] : [0, code]);
  const added = [...new TextEncoder().encode(text)].flatMap(unitOf);
  const width = isWide ? 2 : 1;
  const result = new Uint8Array(file.length - (end - start) * width + added.length);
  result.set(file.subarray(0, start * width));
  result.set(added, start * width);
  result.set(file.subarray(end * width), start * width + added.length);
  return result;
}
