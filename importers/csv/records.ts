/** Delimited text, as RFC 4180 has it and as spreadsheets copy it. */
import { refuseFile } from '../../sheets/diagnostic.ts';

export interface CsvRecord {
  /** The line that it starts in, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Records {
  readonly records: CsvRecord[];
  /** How many quotes close in the middle of a cell, as they seem to when the separator is another. */
  readonly strayQuotes: number;
}

/**
 * A spreadsheet takes a cell that starts with one of these signs for a formula. One that splits at other separators
 * than ours starts cells in the middle of a text, so those places count too.
 */
const FORMULA = /(^|[,;\t\r\n])(?='*[ "]*[=+\-@＝＋－＠])|^(?='*[\t\r])/g;
const GUARD = /(^|[,;\t\r\n])'(?='*[ "]*[=+\-@＝＋－＠])|^'(?='*[\t\r])/g;
const LINE_END = /\r\n?|\n/g;

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Splits text into records. With an empty separator each has one cell. Throws a `ReadError` for a quote that never ends. */
export function parseRecords(text: string, separator: string, firstLine = 1): Records {
  const records: CsvRecord[] = [];
  const endsCell = (at: number): boolean => at >= text.length || `${separator}\r\n`.includes(text.charAt(at));
  const afterSpaces = (at: number): number => {
    let end = at;
    while (text[end] === ' ') end++;
    return end;
  };
  let [at, line, strayQuotes] = [0, firstLine, 0];

  function readCell(): string {
    const start = afterSpaces(at);
    if (text[start] === '"') {
      const close = closingQuote(text, start + 1);
      if (close < 0)
        refuseFile('A quote (") opens here and never closes. The file may have been cut off.', { line, column: 1 });
      if (endsCell(afterSpaces(close + 1))) {
        const quoted = text.slice(start + 1, close);
        at = afterSpaces(close + 1);
        line += quoted.match(LINE_END)?.length ?? 0;
        return quoted.replaceAll('""', '"').replace(LINE_END, '\n');
      }
      strayQuotes++;
    }
    for (at = start; !endsCell(at);) at++;
    return text.slice(start, at).trim();
  }

  while (at < text.length) {
    const cells: string[] = [];
    records.push({ line, cells });
    do cells.push(readCell().replace(GUARD, '$1'));
    while (text[at++] === separator);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    line++;
  }
  return { records, strayQuotes };
}

type Written = string | number | boolean | null | undefined;

function writeCell(cell: Written, separator: string): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const safe = cell.replace(FORMULA, "$1'");
  const needsQuotes = /["\t\r\n]|^\s|\s$/.test(safe) || (separator !== '\t' && /[,;|]/.test(safe));
  return needsQuotes ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A text that a spreadsheet would take for a formula gets an apostrophe before it, which `parseRecords` takes off again. */
export function writeRecords(rows: readonly (readonly Written[])[], separator: string): string {
  return rows.map((row) => row.map((cell) => writeCell(cell, separator)).join(separator)).join('\r\n');
}

/** The text of a CSV file. Without its byte-order mark, Excel would not read it as UTF-8. */
export function writeCsv(rows: readonly (readonly Written[])[]): string {
  return `\ufeff${writeRecords(rows, ',')}\r\n`;
}
