import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { anchorsOf, linksOf, PAGES as PAGE_PATHS, read } from '../../docs/testing/pages.ts';
import { createChecker, defineBehavior, defineProvider } from '../../index.ts';
import { loadHeavyProvider } from '../../loader/library.ts';
import { HEAVY_PROVIDERS } from '../../providers/heavy-list.ts';
import { standardProviders } from '../../providers/standard.ts';
import { addressOfLink, chapterAt, PAGES, pictureAt } from './manual.ts';
import { BEHAVIORS, CONTENTS, LANGUAGE, PANELS, PROVIDERS, REFERENCE } from './places.ts';
import { searchManual } from './search-manual.ts';
import { answerFor, chapterOfPanel, chapterOfProvider } from './topics.ts';

test('every page is built in, with the anchors that its links expect, and with its pictures', () => {
  expect(PAGES.map(({ path }) => path)).toEqual(expect.arrayContaining(PAGE_PATHS));
  for (const page of PAGES) {
    expect(page.chapters.map(({ anchor }) => anchor)).toEqual(anchorsOf(read(page.path)));
    const links = linksOf(read(page.path)).filter((link) => !/^[a-z]+:/.test(link));
    const inDocs = links.filter((link) => addressOfLink(page, link).startsWith('docs/'));
    expect(inDocs.filter((link) => !chapterAt(addressOfLink(page, link)) && !pictureAt(page, link))).toEqual([]);
  }
});

test('every place that the editor names is in the manual', () => {
  const places = [CONTENTS, REFERENCE, ...[PANELS, PROVIDERS, BEHAVIORS, LANGUAGE].flatMap(Object.values)];
  expect(places.filter((place) => !chapterAt(place))).toEqual([]);
});

test('every provider has a page. If one is listed here, name a heading after it or add it to places.ts', async () => {
  const providers = [...standardProviders, ...(await Promise.all(HEAVY_PROVIDERS.map(loadHeavyProvider)))];
  const lacking = providers.filter((provider) => (chapterOfProvider(provider)?.page.name ?? REFERENCE) === REFERENCE);
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

test('every panel and tab has a place. If one is listed here, name a heading after it or add it to places.ts', () => {
  // The features are read as text, since loading the whole editor would take many seconds.
  const sources = readdirSync('app', { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => readFileSync(`app/${name}`, 'utf8'))
    .join('');
  const named = /bottomPanels: \[\s*\{\s*title: '(.+?)'|\{\s*section: '(\w+)',\s*label:|\{ panel: '(.+?)' \}\}/g;
  const names = Array.from(sources.matchAll(named), (match) => match.slice(1).join(''));
  expect(names).toEqual(expect.arrayContaining(['Timeline', 'sheets', 'sidebar']));
  expect(names.filter((name) => !chapterOfPanel(name))).toEqual([]);
});

const rain = defineBehavior({ id: 'rain' });
const checked = createChecker({ providers: [defineProvider({ id: 'drizzle', behaviors: [rain] })] }).check({
  playsheet: 1,
  types: { Bat: { behaviors: { steering: {} } } },
  sheets: { Main: { events: [{ on: 'every(1)', do: ['Bat.flee(nearest(Bat, pointer))', 'Bat.x = 3'] }] } },
  rules: { Hunt: { Rules: [{ if: ['Numeric', 0, 1, '^.', 'x'], then: [['CallMethod', '^.', 'wander', []]] }] } },
});

test.each([
  [{ line: '/sheets/Main/events/0/do/0' }, 'steering#actions', 'flee'],
  [{ line: '/sheets/Main/events/0/do/1' }, LANGUAGE.line, undefined],
  [{ line: '/sheets/Main/events/0' }, LANGUAGE.event, undefined],
  [{ line: '/rules/Hunt/Rules/0/then/0' }, 'steering#actions', 'wander'],
  [{ line: '/rules/Hunt/Rules/0/if' }, LANGUAGE.match, undefined],
  [{ behavior: 'bullet' }, BEHAVIORS.bullet, undefined],
  [{ behavior: 'rain' }, LANGUAGE.ownProvider, undefined],
  [{ behavior: 'Health' }, LANGUAGE.readyMade, undefined],
  [{ panel: 'Breakpoints' }, 'debugging#breakpoints', undefined],
])('%j leads to %s', (topic, place, first) => {
  const { chapter, instructions } = answerFor(checked, topic);
  expect([chapter.address, instructions?.[0]?.id]).toEqual([chapterAt(place).address, first]);
});

test.each([
  ['breakpoint', 'Breakpoints'],
  ['itch.io', 'itch.io'],
  ['audio', 'Sound'],
  ['parallax', 'Layers'],
])('a search for "%s" finds "%s" among the first three', (query, title) => {
  expect(
    searchManual(query)
      .slice(0, 3)
      .map(({ chapter }) => chapter.title),
  ).toContain(title);
});
