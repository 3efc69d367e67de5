import { expect, test } from 'vitest';
import { diagnosticsOf, onStart, play, projectOf } from '../../engine/testing/games.ts';
import { createGame, formatProject, parseProject } from '../../index.ts';

const columns = [{ name: 'kind' }, { name: 'hp', type: 'number' }, { name: 'flies', type: 'boolean' }];
const tables = {
  Foes: {
    columns,
    rows: [
      ['Bat', 3, true],
      ['Rat', null],
      ['Bat', 9],
    ],
  },
};

test('a table is a list of records, with blanks for its empty cells', () => {
  const game = createGame(projectOf({ tables }));
  expect(game.get("table('Foes')[1]")).toEqual({ kind: 'Rat', hp: 0, flies: false });
  expect(game.get("[tableRow('Foes', 'Bat').hp, hasTableRow('Foes', 'Cat'), tableColumn('Foes', 'hp')]")).toEqual([
    3,
    false,
    [3, 0, 9],
  ]);
  game.run("print(tableRow('Foes', 'Batt'))");
  expect(game.faults[0].message).toContain('The table "Foes" has no row "Batt". Did you mean');
});

test('changing a copy leaves the table alone, and an edit of the table reaches the running game', () => {
  const game = play({
    tables,
    variables: { own: [] },
    events: [onStart("own = table('Foes')", 'own[0].hp = 1', 'own += 2')],
  });
  expect(game.get("[own[0].hp, table('Foes')[0].hp, length(table('Foes'))]")).toEqual([1, 3, 3]);
  game.reload({ ...game.project, tables: { Foes: { columns, rows: [['Bat', 5]] } } });
  expect(game.get("table('Foes')[0].hp")).toBe(5);
});

test('a cell of the wrong type is an error at its place', () => {
  expect(diagnosticsOf({ tables: { Foes: { columns, rows: [['Bat', 'many']] } } })).toEqual([
    { severity: 'error', path: '/tables/Foes/rows/0/1', message: '"hp" holds a number, but row 1 has "many".' },
  ]);
});

test.each([[[1]], ['oak'], [{ en: 'x', pine: { legs: 4 } }]])(
  "a project's own %j under these keys is kept, and it runs",
  (own) => {
    const project = projectOf({ tables: own, translations: own, languages: ['en'] });
    expect(parseProject(formatProject(project))).toMatchObject({ tables: own, translations: own, languages: ['en'] });
    expect(diagnosticsOf(project)).toEqual([]);
  },
);
