import { gzipSync } from 'node:zlib';
import chunks from 'virtual:page-chunks';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { onStart, projectOf } from '../engine/testing/games.ts';
import { action, createChecker, defineProvider, defineSection, schema, standardProviders } from '../index.ts';
import { exportPage } from './page.ts';
import { MINIMAL } from './testing/minimal.ts';
import { printedBy } from './testing/pages.ts';
import { providersUsed } from './usage.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const check = (parts, providers) => createChecker({ providers }).check(projectOf(parts));
function providersOf(parts) {
  const checked = check(parts);
  checked.refuseIfFaulty();
  return providersUsed(checked).map(({ id }) => id);
}

const htmlOf = async (parts) => (await exportPage(check(parts))).html;

test("a minimal game's page has no provider that it does not use, and is within 108 kB gzip", async () => {
  const html = await htmlOf(MINIMAL);
  const carried = standardProviders.filter(({ help }) => html.includes(help));
  expect(carried.map(({ id }) => id)).toEqual(['system', 'input']);
  expect(gzipSync(html).length).toBeLessThanOrEqual(108_000);
});

test('no chunk requires itself through others, which would run them in the wrong order', () => {
  for (const [name, { imports }] of Object.entries(chunks)) {
    const reached = new Set(imports);
    for (const each of reached) for (const next of chunks[each].imports) reached.add(next);
    expect(reached).not.toContain(name);
  }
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

  test("for an expression in a provider's section", () => {
    const sections = [defineSection({ key: 'sums', schema: schema.list(schema.text, 'sums'), expressions: ['*'] })];
    const project = { ...projectOf({}), sums: ['sin(1)'] };
    const checked = createChecker({ providers: [defineProvider({ id: 'mine', sections })] }).check(project);
    expect(providersUsed(checked).map(({ id }) => id)).toEqual(['math']);
  });

  test('in any case, if the game writes bindings as it runs', async () => {
    const events = [
      onStart("Label.bind.to = { x: 'ab' + 's(-7)' }"),
      { if: ['Label.x == 7'], once: true, do: ['print(Label.x)'] },
    ];
    expect(printedBy(await htmlOf({ nodes: [bound], events }))).toEqual(['7']);
  });
});

test('a page saves its game and goes back to it', async () => {
  const events = [
    { on: 'start()', do: ['saveGame()', 'wait(0.01)'] },
    { do: ['Hero.x += 1'] },
    { if: ['Hero.x == 3'], do: ['loadGame()'] },
    { on: 'gameLoaded()', do: ['print(Hero.x < 3)'] },
  ];
  expect(printedBy(await htmlOf({ nodes: [{ name: 'Hero' }], events }))).toContain('true');
});

test("users' text and names stay as they are in a page", async () => {
  const text = '</ScRiPt><!--<script>\u2028${`"\\';
  const variables = JSON.parse(`{ "__proto__": { "__proto__": [1, ${JSON.stringify(text)}] }, "constructor": -0.5 }`);
  const html = await htmlOf({
    name: text,
    variables,
    events: [onStart('print(__proto__.__proto__[1])', 'print(constructor)')],
  });
  expect(html).not.toMatch(/<\/ScRiPt|<!--/);
  expect(printedBy(html)).toEqual([text, '-0.5']);
});

test("a user's provider is refused without its module", async () => {
  const mine = defineProvider({ id: 'mine', instructions: [action({ id: 'shout', run() {} })] });
  await expect(exportPage(check({ events: [onStart('shout()')] }, [mine]))).rejects.toThrow(
    'the module of the provider "mine"',
  );
});
