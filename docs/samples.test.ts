import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../cli/testing/folder.ts';
import { PAGES, read, split } from './testing/pages.ts';
import { furnish, tryPage } from './testing/reader.ts';

function failuresOf(markdown: string, page = 'none') {
  const { folder } = temporaryFolder();
  furnish(folder, page);
  return tryPage(markdown, folder);
}

test.each(PAGES.filter((page) => split(read(page)).samples.length > 0))(
  'the samples of %s do what it says',
  async (page) => expect((await failuresOf(read(page), basename(page, '.md'))).join('\n\n')).toBe(''),
  180_000,
);

describe('a sample fails', () => {
  test.each([
    ['without a language', '', 'anything', 'needs from=FILE'],
    ['in a language that is not run', 'html', '<p>', 'needs from=FILE'],
    ['with a made-up option', 'js skip', '', 'no option "skip"'],
    ['that throws', 'js', 'missing();', 'missing is not defined'],
    ['that prints something else', 'js', 'console.log(1); // → 2', 'but it prints:\n1'],
    ['that prints more than it shows', 'js', 'console.log(1);', 'but it prints:\n1'],
    ['that is not in its file', 'js from=index.ts', 'export const missing = 1;', 'The file does not have'],
    ['with an unknown name', 'json at=/sheets/Main/events', '{ "do": ["Nobody.destroy()"] }', 'Nobody'],
    ['with a warning', 'json at=/sheets/Main/events', '{ "do": ["wait(1)"] }', 'every tick'],
    ['with a fault in play', 'json at=/sheets/Main/events', '{ "do": ["score = 1 / score"] }', 'divides by zero'],
    ['that is a fragment with no place', 'json', '{ "do": [] }', 'playsheet'],
    ['whose command fails', 'sh', 'exit 3', 'ends with 3'],
    ['whose command prints something else', 'sh', '$ echo one\ntwo', 'but it prints:\none'],
    ['that names a script which is gone', 'sh', 'npm run gone', 'none of npm'],
  ])('%s', async (_, fence, text, message) => {
    expect(await failuresOf(`- In a list:\n\n  ~~~${fence}\n${text.replaceAll(/^/gm, '  ')}\n  ~~~`)).toEqual([
      expect.stringContaining(message),
    ]);
  });
});
