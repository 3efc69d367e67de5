import { readFileSync } from 'node:fs';
import { withAssetFiles } from '../loader/asset-files.ts';
import { describeDiagnostics, onOneLine } from '../cli/report.ts';
import { messageOf } from '../engine/internal.ts';
import { createChecker, type CheckedProject, type Provider } from '../index.ts';
import { providersFor } from '../loader/library.ts';
import { withImportHints } from '../providers/heavy.ts';
import { filesOf } from '../sheets/assets/places.ts';
import { decodeText } from '../sheets/decode.ts';
import { isError, ReadError, type LocatedDiagnostic } from '../sheets/diagnostic.ts';
import { locate } from '../sheets/locate.ts';
import { parseProject } from '../providers/read-project.ts';

/** An error in the form that Vite shows. Its columns count from 1 here. */
export interface Problem {
  readonly message: string;
  readonly id: string;
  readonly loc?: { readonly file: string; readonly line: number; readonly column: number };
  readonly frame?: string;
}

export type Reading = {
  /** The paths of the files that the project names, unless it could not be read at all. */
  readonly files?: readonly string[];
} & (
  | { readonly json: string; readonly checked: CheckedProject; readonly warnings?: string; readonly problem?: never }
  | { readonly problem: Problem }
);

/** How many characters to show on each side of an error, since a line may hold a whole file or an image. */
const FRAME_REACH = 60;

function frameOf(text: string, { line, column }: LocatedDiagnostic): string {
  const start = Math.max(0, column - 1 - FRAME_REACH);
  const written = text.split(/\r\n?|\n/)[line - 1] ?? '';
  const excerpt = onOneLine(written.slice(start, column + FRAME_REACH).replaceAll('\t', ' '));
  return `${line} | ${excerpt}\n${' '.repeat(String(line).length)} | ${' '.repeat(column - 1 - start)}^`;
}

function problemOf(file: string, text: string | undefined, errors: readonly LocatedDiagnostic[]): Problem {
  const [first] = errors.toSorted((one, other) => one.line - other.line || one.column - other.column);
  return {
    message: describeDiagnostics(file, errors),
    id: file,
    loc: first && { file, line: first.line, column: first.column },
    frame: first && text !== undefined ? frameOf(text, first) : undefined,
  };
}

export async function readProject(file: string, ownProviders: readonly Provider[]): Promise<Reading> {
  let text: string | undefined;
  try {
    text = decodeText(readFileSync(file));
    const written = parseProject(text);
    const files = filesOf(written);
    const { project, missing } = withAssetFiles(file, written);
    const providers = await providersFor(project, ownProviders);
    const checked = createChecker({ providers }).check(project);
    const diagnostics = locate(text, [...missing, ...withImportHints(checked.diagnostics, providers)]);
    if (diagnostics.some(isError)) return { files, problem: problemOf(file, text, diagnostics.filter(isError)) };
    return {
      files,
      checked,
      json: JSON.stringify(project),
      warnings: describeDiagnostics(file, diagnostics) || undefined,
    };
  } catch (error) {
    if (error instanceof ReadError) return { problem: problemOf(file, text, error.diagnostics) };
    return { problem: { message: `${file}: error: ${messageOf(error)}`, id: file } };
  }
}
