import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, linksOf, PAGES, read, ROOT } from './testing/pages.ts';

function localLinks(page: string, markdown = read(page)) {
  return linksOf(markdown)
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split('#');
      return { link, anchor, target: path ? posix.join(posix.dirname(page), path) : page };
    });
}

function brokenLinks(page: string, markdown?: string): string[] {
  return localLinks(page, markdown)
    .filter(
      ({ target, anchor }) => !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(read(target)).includes(anchor)),
    )
    .map(({ link }) => link);
}

test.each(PAGES)('every link and anchor of %s leads somewhere', (page) => expect(brokenLinks(page)).toEqual([]));

test('a missing page, anchor or picture is found', () => {
  const markdown = '[a](gone.md), [`b`](sheets.md#gone), ![c](gone.png), [d](sheets.md#a-tick) and `[e](code)`';
  expect(brokenLinks('docs/rules.md', markdown)).toEqual(['gone.md', 'sheets.md#gone', 'gone.png']);
});

test('the README lists every page', () => {
  const listed = localLinks('README.md').map(({ target }) => target);
  expect(PAGES.filter((page) => page !== 'README.md' && !listed.includes(page))).toEqual([]);
});

test('every picture is shown on a page', () => {
  const shown = PAGES.flatMap((page) => localLinks(page)).map(({ target }) => target);
  const pictures = readdirSync(join(ROOT, 'docs/images')).map((name) => `docs/images/${name}`);
  expect(pictures.filter((picture) => !shown.includes(picture))).toEqual([]);
});
