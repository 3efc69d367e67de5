import { gzipSync } from 'node:zlib';
import library from 'virtual:player-library';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { onStart, projectOf } from '../../engine/testing/games.ts';
import { exportPage } from '../page.ts';
import { action, createChecker, defineProvider, ProjectError, standardProviders } from '../../index.ts';
import { instructionKey } from './library.ts';
import { PageCode } from './page-code.ts';
import { playerScript } from './script.ts';
import { MINIMAL } from './testing/minimal.ts';
import { headless, run, stubBrowser } from './testing/pages.ts';
import { usageOf } from './usage.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const check = (parts, providers) => createChecker({ providers }).check(projectOf(parts));
function providersOf(parts) {
  const checked = check(parts);
  checked.refuseIfFaulty();
  return usageOf(checked).providers.map(({ id }) => id);
}

/** What the game's script prints in its first ticks. */
async function printedBy(checked, bundle) {
  const script = await playerScript(checked, bundle);
  expect(script).not.toMatch(/<\/script|<!--/i);
  const print = vi.spyOn(console, 'log').mockImplementation(() => {});
  const browser = stubBrowser();
  run(script);
  browser.frames(6);
  return print.mock.calls.flat();
}

test("a minimal game carries neither the checker nor its declarations' descriptions", async () => {
  const script = await playerScript(check(MINIMAL));
  expect(providersOf(MINIMAL)).toEqual(['system', 'input']);
  expect(headless(check(MINIMAL)).hasChecker).toBe(false);
  const keyDown = check({}).vocabulary.named('keyDown')[0];
  const texts = [keyDown.help, keyDown.sentence, ...standardProviders.map(({ help }) => help)];
  expect(texts.filter((text) => script.includes(text))).toEqual([]);
});

test('the whole page of a minimal game, its keys for touch included, is within 35 kB gzip', async () => {
  const { html } = await exportPage(check(MINIMAL));
  expect(gzipSync(html).length).toBeLessThanOrEqual(35_000);
});

describe('a provider is carried', () => {
  const bound = { name: 'Label', behaviors: { bind: { to: { x: 'sin(time)' } } } };

  test.each([
    ['for a line in a function', { events: [{ function: 'f()', do: ['return sin(1)'] }] }, ['math']],
    ['for a sheet that no scene runs', { sheets: { Spare: { events: [{ do: ['let a = sin(1)'] }] } } }, ['math']],
    ['for the behavior of a type', { types: { Wall: { behaviors: { solid: {} } } } }, ['collision']],
    [
      'with those that it needs',
      { nodes: [{ behaviors: { topDown: {} } }] },
      ['controls', 'collision', 'solids', 'movement'],
    ],
    ['for a binding', { nodes: [bound] }, ['system', 'bind', 'math']],
    ['for a rule list', { rules: { Idle: { Rules: [] } } }, ['rules']],
    ['not for a disabled line', { events: [{ disabled: true, do: ['let a = sin(1)'] }] }, []],
  ])('%s', (_, parts, expected) => {
    expect(providersOf(parts)).toEqual(expected);
  });

  test('in any case, if the game writes bindings as it runs', async () => {
    const events = [
      onStart("Label.bind.to = { x: 'ab' + 's(-7)' }"),
      { if: ['Label.x == 7'], once: true, do: ['print(Label.x)'] },
    ];
    expect(await printedBy(check({ nodes: [bound], events }))).toEqual(['7']);
  });
});

test('each instruction can be carried without the others of its provider', () => {
  for (const provider of standardProviders) {
    const ids = provider.instructions?.map(({ id }) => id) ?? [];
    const unique = [...new Set(ids)];
    // Any two ids are parted in some round.
    for (let bit = 1; bit < unique.length * 2; bit *= 2) {
      for (const side of [0, bit]) {
        const wanted = unique.filter((_, place) => (place & bit) === side);
        const page = new PageCode(library, false);
        const name = page.provider(provider);
        for (const id of wanted) page.need(instructionKey(provider.id, id));
        const carried = run(`${page.code()}return ${name}.instructions`).map(({ id }) => id);
        const isWanted = (id) => wanted.includes(id);
        expect(carried.filter(isWanted)).toEqual(ids.filter(isWanted));
      }
    }
  }
});

test.each([
  ['program', {}],
  ['source', { rules: { Idle: { Rules: [] } } }],
])("users' text and names stay as they are in a page's %s", async (_, parts) => {
  const text = '</ScRiPt><!--<script>\u2028${`"\\';
  const variables = JSON.parse(`{ "__proto__": { "__proto__": [1, ${JSON.stringify(text)}] }, "constructor": -0.5 }`);
  const events = [onStart('print(__proto__.__proto__[1])', 'print(constructor)')];
  expect(await printedBy(check({ ...parts, name: text, variables, events }))).toEqual([text, '-0.5']);
});

describe("a user's own provider", () => {
  const shout = action({ id: 'shout', title: 'Shout', help: '', sentence: 'Shout', inputs: [], run() {} });
  const mine = defineProvider({ id: 'mine', title: 'Mine', help: '', instructions: [shout] });
  const checked = check({ events: [onStart('shout()')] }, [mine]);
  const bundleOf = (imports) => ({
    imports,
    script: `({ roots: [0], files: [[(module, exports, require) => {
      const { action, defineProvider } = require('playsheet');
      const run = (game) => game.print('</script> ' + require('playsheet/pathfinding').createGrid(3, 1).findPath({ x: 0, y: 0 }, { x: 2, y: 0 }).cost);
      exports.default = defineProvider({ id: 'mine', instructions: [action({ id: 'shout', sentence: '', inputs: [], run })] });
    }, []]] })`,
  });

  test.each([[['action', 'defineProvider']], ['all']])('runs with what it imports: %j', async (names) => {
    const bundle = bundleOf({ playsheet: names, 'playsheet/pathfinding': ['createGrid'] });
    expect(await printedBy(checked, bundle)).toEqual(['</script> 2']);
  });

  test('is refused without its module, or if it imports the debugger', async () => {
    await expect(playerScript(checked)).rejects.toThrow('the module of the provider "mine"');
    await expect(playerScript(checked, bundleOf({ 'playsheet/debug': 'all' }))).rejects.toThrow('cannot carry');
  });
});

test('a project with errors is refused', async () => {
  await expect(playerScript(check({ events: [{ do: ['nonsense()'] }] }))).rejects.toThrow(ProjectError);
});
