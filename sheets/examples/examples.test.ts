import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkProject, createGame, formatProject } from '../../index.ts';
import { EXAMPLES } from './index.ts';

const files = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith('.playsheet.json'))
  .map((name) => readFileSync(`${import.meta.dirname}/${name}`, 'utf8'));

it('offers every example file', () => {
  expect(EXAMPLES).toHaveLength(files.length);
});

describe.each(EXAMPLES)('$title', ({ load }) => {
  it('has no error and no warning', async () => {
    expect(checkProject(await load())).toEqual([]);
  });

  it('is stored in canonical form', async () => {
    expect(files).toContain(formatProject(await load()));
  });

  it('runs without a fault when left alone', async () => {
    const game = createGame(await load());
    game.step(120);
    expect(game.faults).toEqual([]);
  });
});
