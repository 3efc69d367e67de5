import { expect, test } from 'vitest';
import { searchCommands } from './search-commands.ts';

const commands = [
  { label: 'Open a file…', group: 'Project', keywords: ['import', 'sheet'] },
  { label: 'Add sheet…', group: 'Project' },
  { label: 'Sheet of the café', group: 'Go to' },
].map((command) => ({ ...command, run() {} }));

const find = (query: string) => searchCommands(commands, query).map(({ label }) => label);

test('puts the start of a label first, then its words, then keywords', () => {
  expect(find('sheet')).toEqual(['Sheet of the café', 'Add sheet…', 'Open a file…']);
});

test('needs every word, in any order, case or accent', () => {
  expect(find('CAFE sheet')).toEqual(['Sheet of the café']);
  expect(find('add file')).toEqual([]);
});
