import {
  flagIn,
  formattedNumberIn,
  isAmbiguous,
  isCode,
  marksShownBy,
  numberIn,
  type DecimalMark,
} from '../../../importers/csv/values.ts';
import type { Cell, Column, ColumnType, Table } from '../../../providers/tables/section.ts';
import { freeName } from '../../core/document/names.ts';
import type { Spot } from '../cell-grid/selection.ts';

export const NEW_TABLE: Table = { columns: [{ name: 'name' }, { name: 'value' }], rows: [] };

const padded = (row: readonly Cell[], length: number): Cell[] =>
  Array.from({ length }, (_, place) => row[place] ?? null);

export function withColumn(table: Table, place: number, name: string): Table {
  const { columns, rows } = table;
  return {
    ...table,
    columns: columns.toSpliced(place, 0, { name }),
    rows: rows.map((row) => padded(row, columns.length).toSpliced(place, 0, null)),
  };
}

export function withoutColumn(table: Table, place: number): Table {
  return {
    ...table,
    columns: table.columns.toSpliced(place, 1),
    rows: table.rows.map((row) => row.toSpliced(place, 1)),
  };
}

export function withColumnsSwapped(table: Table, one: number, other: number): Table {
  const swapped = <Item>(items: readonly Item[]): Item[] =>
    items.flatMap((_, place) => {
      const from = place === one ? other : place === other ? one : place;
      return items.slice(from, from + 1);
    });
  return {
    ...table,
    columns: swapped(table.columns),
    rows: table.rows.map((row) => swapped(padded(row, table.columns.length))),
  };
}

/** Empty cells come last either way. */
export function sortedBy(table: Table, place: number, direction: 1 | -1): Table {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const rows = table.rows.toSorted(({ [place]: one = null }, { [place]: other = null }) => {
    if (one === null || other === null) return Number(one === null) - Number(other === null);
    return (
      direction *
      (typeof one === 'number' && typeof other === 'number' ? one - other : compare(String(one), String(other)))
    );
  });
  return { ...table, rows };
}

/** Gives `undefined` for a text that is no value of the type. */
function cellOf(text: string, type: ColumnType, mark: DecimalMark): Cell | undefined {
  if (text === '') return null;
  if (type === 'boolean') return flagIn(text) ?? (/^(yes|no|1|0)$/i.test(text) ? /^(yes|1)$/i.test(text) : undefined);
  return type === 'text' ? text : (formattedNumberIn(text, mark) ?? formattedNumberIn(text, mark === '.' ? ',' : '.'));
}

function typeOfTexts(texts: readonly string[]): ColumnType {
  if (texts.every((text) => flagIn(text) !== undefined)) return 'boolean';
  return texts.every((text) => !isCode(text) && (numberIn(text, '.') ?? numberIn(text, ',')) !== undefined)
    ? 'number'
    : 'text';
}

/** Changes a column's type. `lost` has the cells that are no values of it, which end up empty. */
export function withColumnType(table: Table, place: number, type: ColumnType): { table: Table; lost: string[] } {
  const texts = table.rows.map((row) => String(row[place] ?? ''));
  const cells = texts.map((text) => cellOf(text, type, marksShownBy([text])[0] ?? '.'));
  const columns = table.columns.map((column, at): Column => (at === place ? { ...column, type } : column));
  const rows = table.rows.map((row, at) => padded(row, columns.length).with(place, cells[at] ?? null));
  return { table: { ...table, columns, rows }, lost: texts.filter((_, at) => cells[at] === undefined) };
}

export type Writing =
  | { readonly table: Table }
  /** A text that does not suit its column. */
  | { readonly misfit: string; readonly column: number }
  /** A number that can be read in two ways, so the caller has to give a `mark`. */
  | { readonly ambiguous: string };

/** Writes typed or pasted texts into the cells from a corner on, and adds the rows and columns that they need. */
export function withTexts(
  table: Table,
  corner: Spot,
  texts: readonly (readonly string[])[],
  mark?: DecimalMark,
): Writing {
  const columns = [...table.columns];
  const width = texts.reduce((most, line) => Math.max(most, line.length), 0);
  while (columns.length < corner.column + width)
    columns.push({
      name: freeName(
        'column',
        columns.map(({ name }) => name),
      ),
    });
  const rows = [...table.rows];
  for (const [down] of texts.entries()) rows[corner.row + down] = padded(rows[corner.row + down] ?? [], columns.length);

  for (const [place, column] of columns.entries()) {
    const own = texts.map((line) => line[place - corner.column]);
    const filled = own.filter((text): text is string => Boolean(text));
    const isNew =
      column.type === undefined && filled.length > 0 && table.rows.every((row) => (row[place] ?? null) === null);
    const type = isNew ? typeOfTexts(filled) : (column.type ?? 'text');
    if (isNew) columns[place] = { ...column, type };
    // The editor shows numbers with a point, so one that is typed alone is taken to have one too.
    const [shown] = type === 'number' ? marksShownBy(filled) : ['.' as const];
    const ambiguous =
      (shown ?? mark)
        ? undefined
        : filled.find((text) => isAmbiguous(text) && (filled.length > 1 || text.includes(',')));
    if (ambiguous !== undefined) return { ambiguous };
    for (const [down, text] of own.entries()) {
      if (text === undefined) continue;
      const [row, cell] = [rows[corner.row + down], cellOf(text, type, shown ?? mark ?? '.')];
      if (cell === undefined) return { misfit: text, column: place };
      if (row) row[place] = cell;
    }
  }
  return { table: { ...table, columns, rows } };
}
