import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkTests, runTest } from '../../engine/debug/index.ts';
import { createGame, formatProject } from '../../index.ts';
import { EXAMPLES } from './index.ts';
import { checkedWithProviders } from './testing/check.ts';

const files = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith('.playsheet.json'))
  .map((name) => readFileSync(`${import.meta.dirname}/${name}`, 'utf8'));

it('offers every example file', () => {
  expect(EXAMPLES).toHaveLength(files.length);
});

describe.each(EXAMPLES)('$title', ({ load }) => {
  it('has no error and no warning', async () => {
    expect((await checkedWithProviders(await load())).diagnostics).toEqual([]);
  });

  it('is stored in canonical form', async () => {
    expect(files).toContain(formatProject(await load()));
  });

  it('ships with tests that play it by input alone, and they pass', async () => {
    const checked = await checkedWithProviders(await load());
    const tests = Object.entries(checked.project.tests ?? {});
    expect([tests.length > 0, checkTests(checked)]).toEqual([true, []]);
    for (const [name, test] of tests) {
      expect([test.moment, test.scene, test.steps.filter((step) => step.run)]).toEqual([undefined, undefined, []]);
      expect(test.steps.at(-1)).toHaveProperty('expect');
      expect({ name, ...runTest(checked, test) }).toMatchObject({ name, failures: [], faults: [] });
    }
  });

  it('runs without a fault when left alone', async () => {
    const game = createGame(await checkedWithProviders(await load()));
    game.step(120);
    expect(game.faults).toEqual([]);
  });
});
