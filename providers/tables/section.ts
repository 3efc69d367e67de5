/** A project's `tables`: rows of values under named columns, as in a spreadsheet. */
import { defineSection, isArray, isObject, schema, type Dictionary } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    tables?: Dictionary<Table>;
  }
}

export const COLUMN_TYPES = ['text', 'number', 'boolean'] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

export interface Column {
  name: string;
  /** Without one it holds text, and the editor gives it the type of the first value that it gets. */
  type?: ColumnType;
}

/** An empty cell is `null`, or is left out at the end of its row. A sheet reads it as '', 0 or false. */
export type Cell = string | number | boolean | null;

export interface Table {
  columns: Column[];
  rows: Cell[][];
}

const isColumn = (column: unknown): boolean =>
  isObject(column) && typeof column.name === 'string' && COLUMN_TYPES.some((type) => type === (column.type ?? 'text'));
const isCell = (cell: unknown): boolean => cell === null || typeof cell !== 'object';

/** An older project may keep something of its own under `tables`, so each entry is tested before it is read. */
export function isTable(value: unknown): value is Table {
  if (!isObject(value) || !isArray(value.columns) || !isArray(value.rows)) return false;
  return value.columns.every(isColumn) && value.rows.every((row) => isArray(row) && row.every(isCell));
}

export function suits(cell: Cell | undefined, { type = 'text' }: Column): boolean {
  return cell === null || cell === undefined || typeof cell === (type === 'text' ? 'string' : type);
}

const tableSchema = schema.object(
  'a table',
  {},
  {
    columns: schema.list(
      schema.object('a column', { type: schema.oneOf(COLUMN_TYPES) }, { name: schema.text }),
      'columns',
    ),
    rows: schema.list(schema.list(schema.json, 'cells'), 'rows'),
  },
);

export const tablesSection = defineSection({
  key: 'tables',
  before: 'tests',
  schema: schema.described(
    schema.union([schema.dictionary(tableSchema, 'tables'), schema.json], 'tables'),
    'Tables, which sheets read as lists of records.',
  ),
  layout: {
    each: {
      order: ['columns', 'rows'],
      fields: {
        columns: { each: { order: ['name', 'type'], compact: true } },
        rows: { each: {} },
      },
    },
  },
  texts: ['*/rows/*/*'],
});
