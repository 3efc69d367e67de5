/**
 * What earlier releases stored, which every later one must open. If a test here fails, mend the code or add a migration.
 * `e2e/frozen.spec.ts` opens `browser.json`.
 */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkTests, runTest } from '../../engine/debug/index.ts';
import { checkProject, createChecker, createGame, formatProject, parseProject } from '../../index.ts';

/** Add files for what is new. Never change or remove one: users have files just like it. */
const SHA_256 = {
  'format-1-tests/project.playsheet.json': '9e2ed9d9632c13833c005d7692341693f2df453a3764ad43209e6b0054be69a3',
  'format-1/browser.json': 'ea69f1b6b9594b4030e6ee92fcca2b587dd44665b23e1b3648b078b0b212676e',
  'format-1/playing-on.json': 'bb3804aa55e93f835eaf4d8b6bf3b9fec8e6bf5be1fce8762837b1226948676f',
  'format-1/project.playsheet.json': '26d646e16a46722d1490e7f6d2f01224c29b6a33e9ae780228bac34700bc57f0',
  'format-1/snapshot.json': '71ebd1b292f0b4e639914f200ff652ed5fe0914a1507ced8855a479671d1f3bb',
};

const bytesOf = (name) => readFileSync(`${import.meta.dirname}/${name}`);
const jsonOf = (name) => JSON.parse(bytesOf(name).toString());

test('no frozen file has been changed, removed or left off the list', () => {
  const names = readdirSync(import.meta.dirname, { recursive: true }).filter((name) => name.endsWith('.json'));
  const sums = names.map((name) => [name.replace('\\', '/'), createHash('sha256').update(bytesOf(name)).digest('hex')]);
  expect(Object.fromEntries(sums)).toEqual(SHA_256);
});

describe.each(['format-1', 'format-1-tests'])('the project of %s', (folder) => {
  const name = `${folder}/project.playsheet.json`;

  test('opens whole, and is written back byte for byte', () => {
    const project = parseProject(bytesOf(name));
    expect(project).toEqual(jsonOf(name));
    expect(checkProject(project)).toEqual([]);
    expect(formatProject(project)).toBe(bytesOf(name).toString());
  });

  test('passes its own tests', () => {
    const checked = createChecker().check(parseProject(bytesOf(name)));
    expect(checkTests(checked)).toEqual([]);
    const results = Object.values(checked.project.tests).map((each) => runTest(checked, each));
    for (const result of results) expect(result).toMatchObject({ passed: true, failures: [], faults: [] });
    expect(results.map(({ ticks }) => ticks)).toEqual(folder === 'format-1' ? [153] : [106, 106, 40]);
  });
});

describe('the snapshot of format 1', () => {
  function restored(options) {
    const game = createGame(parseProject(bytesOf('format-1/project.playsheet.json')), options);
    game.restore(jsonOf('format-1/snapshot.json'));
    return game;
  }

  test('is restored whole', () => {
    expect(restored().snapshot()).toMatchObject(jsonOf('format-1/snapshot.json'));
  });

  test('keeps its paused threads and what `once` has seen', () => {
    const game = restored();
    game.run("emit('closing')");
    game.step(100);
    expect(game.get('[rounds, motto, greetings]')).toEqual([[10, 21, 33, 46], 'Adieu', 2]);
  });

  // The values are those of the game that the snapshot was taken from. The last step loads the saved game within it.
  test.each([true, false])('plays on as its game did (fast paths: %s)', (fastPaths) => {
    const game = restored({ fastPaths });
    for (const { run = [], press = [], ticks, expect: values } of jsonOf('format-1/playing-on.json')) {
      for (const line of run) game.run(line);
      for (const key of press) game.input.press(key);
      game.step(ticks);
      expect(Object.fromEntries(Object.keys(values).map((each) => [each, game.get(each)]))).toEqual(values);
    }
    expect(game.faults).toEqual([]);
  });
});
