import type { LocatedDiagnostic } from '../sheets/diagnostic.ts';
import { EXIT, Failure, type ExitStatus } from './failure.ts';

export function printResult(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printMessage(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A project's text may hold line breaks and terminal escapes, which must stay text. */
export function onOneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Formats diagnostics as `file:line:column: severity: message`, one a line, in the file's order. */
export function describeDiagnostics(file: string, diagnostics: readonly LocatedDiagnostic[]): string {
  return diagnostics
    .toSorted((one, other) => one.line - other.line || one.column - other.column)
    .map(({ line, column, severity, message }) => `${file}:${line}:${column}: ${severity}: ${onOneLine(message)}`)
    .join('\n');
}

/** Goes on to the next file when one fails, and gives the worst status. */
export async function forEachFile(
  files: readonly string[],
  handle: (file: string) => ExitStatus | Promise<ExitStatus>,
): Promise<ExitStatus> {
  let worst: ExitStatus = EXIT.fine;
  for (const file of files) {
    let status: ExitStatus;
    try {
      status = await handle(file);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printMessage(error.message);
      status = error.status;
    }
    if (status > worst) worst = status;
  }
  return worst;
}
