import { expect, it } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { readTable } from '../../../importers/csv/read.ts';
import { writeCsv } from '../../../importers/csv/records.ts';
import { check, tryRename } from '../../logic/search/testing/projects.ts';
import * as translations from '../translations/edits.ts';
import { NEW_TABLE, sortedBy, withColumnsSwapped, withColumnType, withTexts } from './edits.ts';

const corner = { row: 0, column: 0 };
const { table } = withTexts(NEW_TABLE, corner, [
  ['Bat', '1,5', 'TRUE'],
  ['007', '', 'false'],
]);

it('gives new columns the types of what is pasted, and adds rows and columns', () => {
  expect(table).toEqual({
    columns: [
      { name: 'name', type: 'text' },
      { name: 'value', type: 'number' },
      { name: 'column', type: 'boolean' },
    ],
    rows: [
      ['Bat', 1.5, true],
      ['007', null, false],
    ],
  });
});

it('asks about what does not suit, or can be read in two ways', () => {
  const spot = { row: 2, column: 1 };
  expect(withTexts(table, spot, [['many']])).toEqual({ misfit: 'many', column: 1 });
  expect(withTexts(table, spot, [['1,234']])).toEqual({ ambiguous: '1,234' });
  expect(withTexts(table, spot, [['1,234']], '.').table.rows[2]).toEqual([null, 1234, null]);
  expect(withColumnType(table, 0, 'number').lost).toEqual(['Bat']);
});

it('sorts rows and moves columns', () => {
  expect(withColumnsSwapped(sortedBy(table, 0, 1), 0, 1).rows).toEqual([
    [null, '007', false],
    [1.5, 'Bat', true],
  ]);
});

const project = projectOf({
  tables: { Foes: table },
  languages: { en: {}, fr: {} },
  translations: { Play: { fr: '=Jouer' } },
  nodes: [{ text: 'Quit' }],
  events: [{ do: ["print(table('Foes'), translate('Play'))", "language = 'fr'"] }],
});

it('follows a new name of a table, a text or a language', () => {
  const after = (place, name) => tryRename(project, place, name).project;
  expect(after('/tables/Foes', 'Pests').sheets.Main.events[0].do[0]).toContain("table('Pests')");
  expect(after('/translations/Play', 'Start').sheets.Main.events[0].do[0]).toContain("translate('Start')");
  const canadian = after('/languages/fr', 'fr-CA');
  expect([canadian.translations, canadian.sheets.Main.events[0].do[1]]).toEqual([
    { Play: { 'fr-CA': '=Jouer' } },
    "language = 'fr-CA'",
  ]);
});

it('collects texts, and takes back the file that it gave to a translator', () => {
  const collected = translations.withCollected(check(project));
  const file = writeCsv(translations.rowsForFile(collected)).replace('Quit,', 'Quit,Quitter');
  const merged = translations.withMerged(project, readTable(file, { typeOf: () => 'text' }).table).project;
  expect(merged.translations).toEqual({ Play: { fr: '=Jouer' }, Quit: { fr: 'Quitter' } });
  expect(translations.withTexts(merged, { row: 2, column: 0 }, [['Quit']]).refusal).toContain('has a row already');
});
