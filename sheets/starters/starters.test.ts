import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkTests, runTest } from '../../engine/debug/index.ts';
import { formatProject } from '../../index.ts';
import { checkedWithProviders } from '../examples/testing/check.ts';
import { STARTERS } from './index.ts';

const files = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith('.playsheet.json'))
  .map((name) => readFileSync(`${import.meta.dirname}/${name}`, 'utf8'));

it('offers every file, and each is in canonical form', async () => {
  const offered = await Promise.all(STARTERS.map(async ({ load }) => formatProject(await load())));
  expect(offered.toSorted()).toEqual(files.toSorted());
});

it.each(STARTERS)('$title has no warning, and its tests play it by keys and by touch', async ({ load }) => {
  const checked = await checkedWithProviders(await load());
  expect([checked.diagnostics, checkTests(checked)]).toEqual([[], []]);
  const tests = Object.values(checked.project.tests);
  expect(tests.map(({ steps }) => steps.some((step) => step.devices))).toEqual([false, true]);
  for (const test of tests) {
    expect(test.steps.at(-1)).toHaveProperty('expect');
    expect(runTest(checked, test)).toMatchObject({ failures: [], faults: [] });
  }
});
