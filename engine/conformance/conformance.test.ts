import { describe, expect, test } from 'vitest';
import { restored, runCase } from '../testing/games.ts';
import rules from './rules.json';
import sheets from './sheets.json';

describe.each([...sheets, ...rules])('$name', (example) => {
  test('ends alike when run plainly, without fast paths, and with a restore or a reload after every tick', () => {
    const hash = runCase(example);
    expect(runCase(example, { fastPaths: false })).toBe(hash);
    expect(runCase(example, {}, restored)).toBe(hash);
    expect(runCase(example, {}, (game) => (game.restore(game.snapshot()), game))).toBe(hash);
    expect(runCase(example, {}, (game) => (game.reload(structuredClone(example.project)), game))).toBe(hash);
  });
});
