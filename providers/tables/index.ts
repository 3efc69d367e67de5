/** `playsheet/tables`: data that is kept in tables, and read as lists of records. */
import {
  condition,
  defineProvider,
  didYouMean,
  entriesOf,
  entryOf,
  expression,
  Fault,
  input,
  isObject,
  LIMITS,
  namesOf,
  toPointer,
  toText,
  type Diagnostic,
  type Fields,
  type GameContext,
  type Project,
  type Value,
} from '../../engine/index.ts';
import { isTable, suits, tablesSection, type Table } from './section.ts';

export type { Cell, Column, ColumnType, Table } from './section.ts';

const BLANKS = { text: '', number: 0, boolean: false };
const PHRASES = { text: 'text', number: 'a number', boolean: 'true or false' };
/** A pasted column of the wrong type should not bury the other problems. */
const MOST_PROBLEMS = 20;

interface Records {
  readonly all: Fields[];
  /** By the value in the first column. Of rows with one value there, the first counts. */
  readonly byKey: ReadonlyMap<Value, Fields>;
}

/** Games can share these, since a list is copied before it is changed. */
const recordsByTable = new WeakMap<Table, Records>();

function toRecords({ columns, rows }: Table): Records {
  const all = rows.map(
    (row): Fields => new Map(columns.map(({ name, type = 'text' }, place) => [name, row[place] ?? BLANKS[type]])),
  );
  const key = columns[0]?.name ?? '';
  return { all, byKey: new Map(all.toReversed().map((record) => [record.get(key) ?? null, record])) };
}

function recordsOf({ project }: GameContext, name: string): Records {
  const table = entryOf(project.tables, name);
  const known = table && recordsByTable.get(table);
  if (known) return known;
  if (!isTable(table)) throw new Fault(`There is no table "${name}".${didYouMean(name, namesOf(project.tables))}`);
  const records = toRecords(table);
  recordsByTable.set(table, records);
  return records;
}

/** The paths lead from the table. */
function problemsOf(table: Record<string, unknown>): Diagnostic[] {
  const error = (path: string, message: string): Diagnostic => ({ severity: 'error', path, message });
  if (!isTable(table)) {
    const message = `This is ignored: a table needs "columns", each with a "name" and perhaps a "type" of text, number or boolean, and "rows" that are lists of plain values.`;
    return 'columns' in table || 'rows' in table ? [{ severity: 'warning', path: '', message }] : [];
  }
  const { columns, rows } = table;
  const problems = columns.flatMap(({ name }, place) =>
    columns.findIndex((other) => other.name === name) < place
      ? [error(`/columns/${place}`, `There are two columns named "${name}".`)]
      : [],
  );
  if (rows.length * (columns.length + 1) > LIMITS.items)
    problems.push(error('', `A table can have at most ${LIMITS.items} cells and rows in all. Split it.`));
  for (const [place, row] of rows.entries()) {
    for (const [across, cell] of row.entries()) {
      const column = columns[across];
      if (problems.length >= MOST_PROBLEMS || (column ? suits(cell, column) : cell === null)) continue;
      const cause = column ? `"${column.name}" holds ${PHRASES[column.type ?? 'text']}` : 'There is no column here';
      problems.push(error(`/rows/${place}/${across}`, `${cause}, but row ${place + 1} has ${JSON.stringify(cell)}.`));
    }
  }
  return problems;
}

const problemsByTable = new WeakMap<object, Diagnostic[]>();

function checkTables({ tables: all }: Project): Diagnostic[] {
  return entriesOf<unknown>(isObject(all) ? all : {}).flatMap(([name, table]) => {
    if (!isObject(table)) return [];
    const problems = problemsByTable.get(table) ?? problemsOf(table);
    problemsByTable.set(table, problems);
    return problems.map((problem) => ({ ...problem, path: toPointer(['tables', name]) + problem.path }));
  });
}

const table = input.text('table', { refers: 'tables' });
const key = input.any('key', { help: "A value of the table's first column." });

export const tables = defineProvider({
  id: 'tables',
  title: 'Tables',
  help: 'Data in rows and columns, such as levels, prices or waves. To change it in play, put it into a variable.',
  icon: 'table',
  sections: [tablesSection],
  instructions: [
    expression({
      id: 'table',
      title: 'Rows of a table',
      help: "A list with a record for each row, whose fields are the table's columns.",
      sentence: 'the rows of {table}',
      inputs: [table],
      returns: 'list',
      reads: 'state',
      run: (game, name) => recordsOf(game, name).all,
    }),
    expression({
      id: 'tableRow',
      title: 'Row of a table',
      help: 'The record of the first row that has this value in its first column.',
      sentence: 'the row {key} of {table}',
      inputs: [table, key],
      returns: 'record',
      reads: 'state',
      run(game, name, value) {
        const { byKey } = recordsOf(game, name);
        const record = byKey.get(value);
        if (record) return record;
        const sought = toText(value).slice(0, 60);
        game.visit(byKey.size);
        throw new Fault(
          `The table "${name}" has no row "${sought}".${didYouMean(sought, Array.from(byKey.keys(), toText))}`,
        );
      },
    }),
    condition({
      id: 'hasTableRow',
      title: 'Table has a row',
      help: 'Whether some row has this value in its first column.',
      sentence: '{table} has the row {key}',
      inputs: [table, key],
      reads: 'state',
      run: (game, name, value) => recordsOf(game, name).byKey.has(value),
    }),
    expression({
      id: 'tableColumn',
      title: 'Column of a table',
      help: 'A list of the values in one column, from top to bottom.',
      sentence: 'the column {column} of {table}',
      inputs: [table, input.text('column')],
      returns: 'list',
      reads: 'state',
      run(game, name, column) {
        const { all } = recordsOf(game, name);
        if (all[0]?.has(column) === false)
          throw new Fault(`The table "${name}" has no column "${column}".${didYouMean(column, all[0].keys())}`);
        game.visit(all.length);
        return all.map((record) => record.get(column) ?? null);
      },
    }),
  ],
  check: checkTables,
});
