/** Finds a table's header and rows in a file: its encoding, its separator, and what stands above and below. */
import { decodeText, type FileContent } from '../../sheets/decode.ts';
import { ReadError, refuseFile } from '../../sheets/diagnostic.ts';
import { excerpt, type Inquiry } from './questions.ts';
import { parseRecords, type CsvRecord } from './records.ts';
import { flagIn, numberIn } from './values.ts';

const CODE_PAGES = Object.entries({
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
  'utf-8': 'UTF-8, with damage',
});

function textOf(content: FileContent, inquiry: Inquiry): string {
  try {
    return decodeText(content);
  } catch (error) {
    if (!(error instanceof ReadError) || typeof content === 'string') throw error;
    const bytes = content instanceof Uint8Array ? content : new Uint8Array(content);
    if (/^(PK|\xd0\xcf)/.test(String.fromCharCode(...bytes.subarray(0, 2))))
      refuseFile(
        'This is a workbook or an archive. In the spreadsheet, save the table as CSV, or copy its cells and paste them.',
      );
    const [first] = error.diagnostics;
    if (!first || !/is not UTF-8|middle of a character/.test(first.message) || bytes.includes(0)) throw error;
    // Text in a code page hardly ever holds a valid UTF-8 letter, so a file that has several is only damaged.
    const letters = new TextDecoder().decode(bytes).match(/[^\0-\x7f]/g) ?? [];
    const guess =
      letters.filter((letter) => letter === '\ufffd').length * 3 < letters.length ? 'utf-8' : 'windows-1252';
    const doubt = `Line ${first.line} has letters that are not UTF-8, and the file does not say what they are. Choose what makes them look right.`;
    return decodeText(new TextDecoder(inquiry.ask('encoding', 'Alphabet', CODE_PAGES, guess, doubt)).decode(bytes));
  }
}

const SEPARATORS = new Map([
  ['\t', 'Tab'],
  [';', 'Semicolon'],
  [',', 'Comma'],
  ['|', 'Bar'],
  ['', 'None: one column'],
]);
/** How many records are looked at to find the separator and the header. */
const SAMPLE = 200;

const filledIn = ({ cells }: CsvRecord): number => cells.filter((cell) => cell !== '').length;

function commonest(numbers: readonly number[]): [number: number, times: number] {
  const times = new Map<number, number>();
  for (const number of numbers) times.set(number, (times.get(number) ?? 0) + 1);
  return [...times].toSorted((one, other) => other[1] - one[1] || other[0] - one[0])[0] ?? [0, 0];
}

/** From 0 to 2, by how many records a separator splits, and how evenly. */
function fitOf(text: string, separator: string): number {
  if (!text.includes(separator)) return 0;
  try {
    const { records, strayQuotes } = parseRecords(text, separator);
    const widths = records
      .filter(filledIn)
      .slice(0, SAMPLE)
      .map(({ cells }) => cells.length);
    const split = widths.filter((width) => width > 1);
    if (split.length < 2 ? split.length < widths.length : split.length * 3 < widths.length) return 0;
    return Math.max(
      0.01,
      (split.length + commonest(split)[1]) / Math.max(1, widths.length) - strayQuotes / Math.max(1, records.length),
    );
  } catch {
    // Reading it in earnest says where the quote is.
    return 0.01;
  }
}

function recordsOf(whole: string, inquiry: Inquiry): { records: CsvRecord[]; separator: string } {
  // Excel reads a first line such as "sep=;" as the name of the separator.
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const [best, second] = ['\t', ';', ',', '|']
    .map((separator) => ({ separator, fit: fitOf(text, separator) }))
    .toSorted((one, other) => other.fit - one.fit);
  let guess = declared ?? (best?.fit ? best.separator : '');
  let doubt: string | undefined;
  if (declared === undefined && guess !== '' && guess !== '\t' && second?.fit === best?.fit)
    doubt = `Both “${guess}” and “${second?.separator}” split the lines evenly.`;
  if (
    declared === undefined &&
    guess === ',' &&
    /^[^,\r\n]+(?:[\r\n]+-?\d+(?:,\d+)?)+\s*$/.test(text.slice(0, 2000).replace(/,$/, ''))
  )
    [guess, doubt] = ['', 'The commas may stand between columns, or before decimals.'];
  const choices = SEPARATORS.has(guess) ? SEPARATORS : new Map([...SEPARATORS, [guess, guess]]);
  const separator = inquiry.ask('separator', 'Between cells', choices, guess, doubt);
  return { records: parseRecords(text, separator, hint === '' ? 1 : 2).records.filter(filledIn), separator };
}

const isValue = (cell: string): boolean => (numberIn(cell, '.') ?? numberIn(cell, ',') ?? flagIn(cell)) !== undefined;
const summaryOf = ({ cells }: CsvRecord): string => excerpt(cells.filter(Boolean).join(', '));
const NO_HEADER = 'none';
const DROP_OR_KEEP = Object.entries({ drop: 'Leave it out', keep: 'Keep it as a row' });

/** `start` is the place of the first row among the records. */
function headerAmong(records: readonly CsvRecord[], inquiry: Inquiry): { start: number; header?: readonly string[] } {
  const sample = records.slice(0, SAMPLE);
  const [usual] = commonest(sample.map(filledIn).filter((count) => count > 1));
  const isNote = (record: CsvRecord): boolean => usual > 1 && filledIn(record) === 1 && record.cells[0] !== '';
  const isComment = (record: CsvRecord): boolean => /^(# |\/\/)/.test(record.cells[0] ?? '');
  const first = Math.max(
    0,
    sample.findIndex((record) => !isNote(record) && !isComment(record)),
  );
  // A short line above may be a title with a comma in it, or a header that leaves columns unnamed.
  const fuller = sample.findIndex((record, place) => place >= first && filledIn(record) >= usual);
  const place = fuller > first && fuller < 10 && !sample[fuller]?.cells.some(isValue) ? fuller : first;
  const [header, above] = [records[place], records[first]];
  if (!header || !above) return { start: 0 };

  const values = header.cells.filter(isValue);
  const isData = values.length > 0 && !values.every((cell) => /^(19|20)\d\d$/.test(cell));
  const doubt = isData
    ? `Line ${header.line} has ${excerpt(values[0] ?? '')}, so it may be a row and not the names of the columns.`
    : place > first
      ? `Line ${above.line}, ${summaryOf(above)}, is shorter than the rows, so it may be a title.`
      : undefined;
  const lines = records
    .slice(0, Math.max(10, place + 1))
    .map((record, at) => [String(at), `Line ${record.line}: ${summaryOf(record)}`] as const);
  const answer = inquiry.ask(
    'header',
    'Names of the columns',
    [...lines, [NO_HEADER, 'There are none']],
    isData ? NO_HEADER : String(place),
    doubt,
  );
  const skipped = records.slice(0, answer === NO_HEADER ? first : Number(answer));
  if (skipped[0])
    inquiry.notes.push(
      `What stands above the table is left out: ${summaryOf(skipped[0])}${skipped.length > 1 ? ' and more' : ''}.`,
    );
  return answer === NO_HEADER
    ? { start: first }
    : { start: Number(answer) + 1, header: records[Number(answer)]?.cells };
}

/** Some tables give units or descriptions in a line of their own below the names. */
function withoutUnits(rows: readonly CsvRecord[], inquiry: Inquiry): readonly CsvRecord[] {
  const [first, ...rest] = rows.slice(0, SAMPLE);
  if (!first || rest.length < 2 || first.cells.some(isValue)) return rows;
  const headsValues = first.cells.filter(
    (cell, place) => cell !== '' && rest.every(({ cells }) => isValue(cells[place] ?? '')),
  );
  if (headsValues.length < 2) return rows;
  const doubt = `Line ${first.line}, ${summaryOf(first)}, may give units, and not be a row.`;
  return inquiry.ask('units', 'The start', DROP_OR_KEEP, 'drop', doubt) === 'drop' ? rows.slice(1) : rows;
}

function withoutFooter(rows: readonly CsvRecord[], inquiry: Inquiry): readonly CsvRecord[] {
  const isTotal = ({ cells }: CsvRecord): boolean =>
    /^((grand |sub)?totals?|sum|summe|gesamt|totale|итого)\s*:?$/i.test(cells.find(Boolean) ?? '');
  const lastFull = rows.findLastIndex((row) => filledIn(row) > 1 && !isTotal(row));
  const first = rows[lastFull + 1];
  if (lastFull < 0 || !first) return rows;
  const isApart = first.line > (rows[lastFull]?.line ?? 0) + 1 || first.cells.length === 1;
  if (!isApart && !rows.slice(lastFull + 1).some(isTotal)) return rows;
  const doubt = `Line ${first.line}, ${summaryOf(first)}, may be a total or a note, and not a row.`;
  return inquiry.ask('footer', 'The end', DROP_OR_KEEP, 'drop', doubt) === 'drop' ? rows.slice(0, lastFull + 1) : rows;
}

export interface Layout {
  readonly separator: string;
  readonly header: readonly string[] | undefined;
  readonly rows: readonly CsvRecord[];
}

export function layoutOf(content: FileContent, inquiry: Inquiry): Layout {
  const { records, separator } = recordsOf(textOf(content, inquiry), inquiry);
  if (records.length === 0) refuseFile('This has no cells with anything in them.');
  const { start, header } = headerAmong(records, inquiry);
  const below = records.slice(start);
  const isRepeat = ({ cells }: CsvRecord): boolean =>
    header !== undefined && header.length > 1 && header.every((name, place) => name === cells[place]);
  const repeat = below.find(isRepeat);
  if (repeat) inquiry.notes.push(`Line ${repeat.line} repeats the names of the columns, and is left out.`);
  return {
    separator,
    header,
    rows: withoutFooter(
      withoutUnits(
        below.filter((row) => !isRepeat(row)),
        inquiry,
      ),
      inquiry,
    ),
  };
}
