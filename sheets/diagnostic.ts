import type { Span } from './lines/syntax.ts';

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  /** A JSON pointer into the document. */
  path: string;
  /** The characters at fault, when `path` leads to a line. */
  span?: Span;
  /** Something that the project lacks, which an editor can offer to add. */
  missing?: Missing;
  /** What was probably meant, which an editor can offer to write. */
  fix?: Fix;
}

export interface Fix {
  /** For a button. */
  label: string;
  /** What goes in place of the diagnostic's span. */
  text: string;
}

export type Missing =
  | { what: 'variable'; name: string; /** The type, group or node that lacks it. */ owner?: string }
  | { what: 'behavior'; name: string; owner: string };

/** Lines and columns count from 1. */
export interface LocatedDiagnostic extends Diagnostic {
  line: number;
  column: number;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

function describe(diagnostic: Diagnostic | LocatedDiagnostic): string {
  const place = 'line' in diagnostic ? `line ${diagnostic.line}, column ${diagnostic.column}` : diagnostic.path;
  return place ? `${place}: ${diagnostic.message}` : diagnostic.message;
}

const MOST_IN_MESSAGE = 5;

/** A document or a line that cannot be used, with every reason why. */
export class ProjectError extends Error {
  override readonly name = 'ProjectError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const more = diagnostics.length - MOST_IN_MESSAGE;
    const lines = diagnostics.slice(0, MOST_IN_MESSAGE).map(describe);
    super([...lines, ...(more > 0 ? [`…and ${more} more`] : [])].join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** A file that cannot be read. */
export class ReadError extends ProjectError {
  override readonly diagnostics: readonly LocatedDiagnostic[];

  constructor(diagnostics: readonly LocatedDiagnostic[]) {
    super(diagnostics);
    this.diagnostics = diagnostics;
  }
}

/** For a mistake of the file as a whole, which no pointer leads to. */
export function refuseFile(message: string, { line, column } = { line: 1, column: 1 }): never {
  throw new ReadError([{ severity: 'error', message, path: '', line, column }]);
}
