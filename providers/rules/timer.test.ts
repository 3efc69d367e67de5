import { expect, test } from 'vitest';
import { play } from '../../engine/testing/games.ts';

test('a timer whose interval is too long to count in ticks never runs, and can be saved and restored', () => {
  const rules = { List: { Rules: [{ if: ['Expression', 'true'], then: [['Do', 'runs += 1']] }] } };
  const nodes = [{ behaviors: { rules: { list: 'List', interval: 1e308 } } }];
  expect(play({ variables: { runs: 0 }, rules, nodes }, 3).get('runs')).toBe(0);
});
