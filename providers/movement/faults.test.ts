import { describe, expect, test } from 'vitest';
import { runTest } from '../../engine/debug/index.ts';
import { createChecker, parseProject } from '../../index.ts';

const sources = import.meta.glob('./testing/faults/*.json', { query: '?raw', import: 'default', eager: true });

describe.each(Object.entries(sources))('%s', (_, source) => {
  const checked = createChecker().check(parseProject(source));
  test.each(Object.entries(checked.project.tests))('%s', (_title, each) => {
    expect(runTest(checked, each)).toMatchObject({ passed: true, failures: [], faults: [] });
  });
});
