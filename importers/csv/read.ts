/** Reads a table from CSV or TSV as spreadsheets save it. What the file leaves in doubt becomes a question. */
import { LIMITS } from '../../engine/index.ts';
import type { Cell, Column, ColumnType, Table } from '../../providers/tables/section.ts';
import type { FileContent } from '../../sheets/decode.ts';
import { refuseFile } from '../../sheets/diagnostic.ts';
import { layoutOf, type Layout } from './layout.ts';
import { excerpt, Inquiry, type Answers, type Question } from './questions.ts';
import { flagIn, formattedNumberIn, isAmbiguous, isCode, marksShownBy, numberIn, type DecimalMark } from './values.ts';

export interface Reading {
  readonly table: Table;
  readonly questions: readonly Question[];
  /** What was left out or changed, in sentences. */
  readonly notes: readonly string[];
}

export interface ReadOptions {
  readonly answers?: Answers;
  /** The type that a column is known to have, as when a file replaces a table. */
  readonly typeOf?: (column: string) => ColumnType | undefined;
}

/** A column as the file has it. `cells` is parallel to the layout's rows. */
interface Source {
  readonly name: string;
  readonly cells: readonly string[];
}

const MOST_COLUMNS = 1000;

function sourcesOf({ header, rows }: Layout, inquiry: Inquiry): Source[] {
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    (header?.findLastIndex(Boolean) ?? 0) + 1,
  );
  if (width > MOST_COLUMNS || rows.length * (width + 1) > LIMITS.items)
    refuseFile(
      `A table can have at most ${MOST_COLUMNS} columns, and ${LIMITS.items} cells and rows in all. Split it.`,
    );
  const long = header && rows.find(({ cells }) => cells.findLastIndex(Boolean) >= header.length);
  if (long) {
    const doubt = `Line ${long.line} has more cells than there are names. A text there may hold a separator, and need quotes round it.`;
    inquiry.ask('extra', 'Extra cells', [['keep', 'Keep them in a column of their own']], 'keep', doubt);
  }
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, place) => place).flatMap((place) => {
    const given = header?.[place]?.replace(/\s+/g, ' ').trim() ?? '';
    // Excel users write ="007" to keep a code as text.
    const cells = rows.map((row) => (row.cells[place] ?? '').replace(/^="(\d*)"$/, '$1'));
    if (given === '' && !cells.some(Boolean)) return [];
    const wanted = given || `column${place + 1}`;
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    if (name !== wanted) inquiry.notes.push(`A second column named ${excerpt(wanted)} is called ${excerpt(name)}.`);
    taken.add(name);
    return [{ name, cells }];
  });
}

const looksNumeric = (cell: string): boolean =>
  (formattedNumberIn(cell, '.') ?? formattedNumberIn(cell, ',')) !== undefined;

function isMostlyNumbers({ cells }: Source): boolean {
  const filled = cells.filter(Boolean);
  return filled.length > 0 && filled.filter(looksNumeric).length * 2 >= filled.length;
}

/** The mark for the columns whose own numbers do not show one. */
function markOfFile(sources: readonly Source[], { separator, rows }: Layout, inquiry: Inquiry): DecimalMark {
  const shown = sources.map(({ cells }) => marksShownBy(cells));
  const [mark, rival] = new Set(shown.flat());
  const unsettled = sources.find(({ cells }, place) => shown[place]?.length !== 1 && cells.some(isAmbiguous));
  const guess = mark !== undefined && rival === undefined ? mark : separator === ';' ? ',' : '.';
  if (!unsettled) return guess;
  const row = unsettled.cells.findIndex(isAmbiguous);
  const cell = unsettled.cells[row] ?? '';
  // Where commas stand between cells, a point stands before decimals.
  const isSettled = mark === undefined ? separator === ',' && cell.includes('.') : rival === undefined;
  const [point, comma] = [formattedNumberIn(cell, '.'), formattedNumberIn(cell, ',')];
  const choices = Object.entries({ '.': `A point: ${cell} is ${point}`, ',': `A comma: ${cell} is ${comma}` });
  const doubt = isSettled ? undefined : `${excerpt(cell)} in line ${rows[row]?.line} may be ${point} or ${comma}.`;
  return inquiry.ask('decimal', 'Before decimals', choices, guess, doubt) === ',' ? ',' : '.';
}

function typeFor(
  source: Source,
  mark: DecimalMark,
  { rows }: Layout,
  inquiry: Inquiry,
  known: ColumnType | undefined,
): ColumnType {
  const { name, cells } = source;
  if (known === 'text' || !cells.some(Boolean)) return known ?? 'text';
  if (cells.every((cell) => cell === '' || flagIn(cell) !== undefined)) return 'boolean';
  if (!isMostlyNumbers(source) || (known !== 'number' && cells.some(isCode))) return 'text';
  const unreadable = cells.findIndex((cell) => cell !== '' && formattedNumberIn(cell, mark) === undefined);
  const row =
    unreadable >= 0 ? unreadable : cells.findIndex((cell) => cell !== '' && numberIn(cell, mark) === undefined);
  const cell = cells[row];
  if (cell === undefined) return 'number';
  const outcome = unreadable >= 0 ? 'left empty' : `read as ${formattedNumberIn(cell, mark)}`;
  const choices = Object.entries({
    number: `Numbers, with ${excerpt(cell)} ${outcome}`,
    text: 'Text, as it is written',
  });
  const doubt = `The column ${excerpt(name)} looks like numbers, but line ${rows[row]?.line} has ${excerpt(cell)}.`;
  return inquiry.ask(`type ${name}`, name, choices, unreadable >= 0 ? 'text' : 'number', doubt) === 'number'
    ? 'number'
    : 'text';
}

/** Throws a `ReadError`. A reading with a question in doubt is only a guess, until the user has seen that question. */
export function readTable(content: FileContent, { answers = new Map(), typeOf }: ReadOptions = {}): Reading {
  const inquiry = new Inquiry(answers);
  const layout = layoutOf(content, inquiry);
  const sources = sourcesOf(layout, inquiry);
  const numeric = sources.filter((source) => typeOf?.(source.name) !== 'text' && isMostlyNumbers(source));
  const usualMark = markOfFile(numeric, layout, inquiry);
  const read = sources.map((source): { column: Column; cells: Cell[] } => {
    const [own, rival] = marksShownBy(source.cells);
    const mark = own !== undefined && rival === undefined ? own : usualMark;
    const type = typeFor(source, mark, layout, inquiry, typeOf?.(source.name));
    const valueOf = (cell: string) =>
      type === 'number' ? formattedNumberIn(cell, mark) : type === 'boolean' ? flagIn(cell) : cell;
    return {
      column: { name: source.name, type },
      cells: source.cells.map((cell) => (cell === '' ? null : (valueOf(cell) ?? null))),
    };
  });
  const rows = layout.rows.map((_, place) => read.map(({ cells }) => cells[place] ?? null));
  return {
    table: { columns: read.map(({ column }) => column), rows },
    questions: inquiry.questions,
    notes: inquiry.notes,
  };
}
