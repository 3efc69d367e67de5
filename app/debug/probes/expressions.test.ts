import { expect, test } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createChecker, standardProviders } from '../../../index.ts';
import { afterRename, needOfLine, siteOf, suggestionsAt } from './expressions.ts';
import { plotOf } from './sparkline.ts';

const checked = createChecker({ providers: standardProviders }).check(
  projectOf({
    variables: { score: 0, 'top score': 0 },
    types: { Enemy: { variables: { hp: 3 } }, Player: {} },
    events: [{ if: ['Enemy.hp <= 0'], do: ['let bonus = Enemy.x / 2', 'score += bonus * 2'] }],
  }),
);
const siteAt = (line) => siteOf(checked, 'Main', line && `/sheets/Main/events/0/${line}`);

test('a line offers its values first, and no constants', () => {
  expect(suggestionsAt(siteAt('if/0'))).toEqual(['Enemy.hp', 'Enemy.hp <= 0', 'Enemy.position']);
  expect(suggestionsAt(siteAt('do/1'))).toEqual(['score', 'bonus * 2', 'bonus']);
});

test('a local must be read with its line, and a pair of names had better be', () => {
  const needs = ['bonus', 'Enemy.x - Player.x', 'Enemy.hp + count(Player)'].map((text) =>
    needOfLine(text, siteAt('do/1')),
  );
  expect(needs).toEqual(['needs', 'prefers', undefined]);
});

test('a rename reaches names that it broke, and no text', () => {
  expect(afterRename("'best' + best", 'best', 'top score', siteAt())).toBe("'best' + `top score`");
  expect(afterRename('score', 'score', 'top score', siteAt())).toBe('score');
});

test('a sparkline shows a spike of one tick, and a gap for what is not known', () => {
  expect(plotOf([0, 0, 9, 0, null, null, 0, 0], 4, 12)).toEqual({
    path: 'M0 11.0L1 11.0L2 1.0L2 11.0M3 11.0L4 11.0',
    least: 0,
    most: 9,
  });
});
