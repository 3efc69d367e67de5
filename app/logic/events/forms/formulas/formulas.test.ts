import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseExpression } from '../../../../../sheets/lines/parse.ts';
import { notesWith } from '../../testing/sheets.ts';
import { BLANK } from '../recipe.ts';
import {
  afterNumber,
  startBuilding,
  withBrackets,
  withDigit,
  withNot,
  withOperator,
  withoutSelected,
  withValue,
} from './building.ts';
import { entriesOfResult, subjectsOf } from './entries.ts';
import { partsOfText, plainParts, sourceOfText, withTypedValues } from './text-parts.ts';

const OPERATORS = ['+', '-', '*', '>', '==', 'and', 'or'];
const KEYS = { '()': withBrackets, not: withNot, out: withoutSelected };

function click(building, key) {
  if (OPERATORS.includes(key)) return withOperator(afterNumber(building), key);
  if (/^[\d.±]$/.test(key)) return withDigit(building, key.replace('±', '-'));
  return KEYS[key]?.(building) ?? withValue(building, key.replaceAll('_', BLANK));
}

describe('clicks', () => {
  test.each([
    ['score + 2', 'score + 2'],
    ['score > 5 0 and alive', 'score > 50 and alive'],
    ['score + 1 () * . 5 ±', '(score + 1) * -0.5'],
    ['count(_) Enemy == 0', 'count(Enemy) == 0'],
    ['round(_) 2 . 5 + score', 'round(2.5) + score'],
    ['Enemy.distanceTo(_) Player > 9 not', 'not Enemy.distanceTo(Player) > 9'],
    ['alive and not alive', 'alive and not alive'],
    ['score + 1 out', 'score'],
  ])('%s make %s', (keys, formula) => expect(keys.split(' ').reduce(click, startBuilding('0')).text).toBe(formula));

  test('always leave a formula that parses', () => {
    const key = fc.constantFrom(
      ...OPERATORS,
      ...Object.keys(KEYS),
      '1',
      '.',
      '±',
      'a',
      '_.x',
      'f(_, _)',
      '(_ ? _ : _)',
    );
    const parses = (keys) => parseExpression(keys.reduce(click, startBuilding('')).text).ok;
    fc.assert(fc.property(fc.array(key, { maxLength: 12 }), parses), { seed: 1, numRuns: 500 });
  });
});

test('the browser has a node’s values, and the project’s functions that only give one', () => {
  const functions = [
    { function: 'price(level: number)', do: ['return level * 50'] },
    { function: 'pay()', do: ['score -= 1', 'return score'] },
  ];
  const subjects = subjectsOf(notesWith([{ do: ['score = 1'] }, ...functions]).surroundingsAt('/events/0/do/0'));
  const sourcesOf = (name) =>
    subjects
      .find(({ label }) => label === name)
      .entries()
      .map(({ source }) => source.replaceAll(BLANK, '_'));
  expect(sourcesOf('Functions')).toEqual(['price(_)']);
  expect(sourcesOf('Enemy')).toEqual(
    expect.arrayContaining(['Enemy.hp', 'count(Enemy)', 'count(Enemy, _)', 'Enemy.distanceTo(_)']),
  );
  expect(sourcesOf('Enemy').join()).not.toMatch(/destroy|pickNearest|spawnedTotal/);
});

test('a formula that gives a node leads on to that node’s values', () => {
  const surroundings = notesWith([{ do: ['score = 1'] }]).surroundingsAt('/events/0/do/0');
  const entries = entriesOfResult(surroundings, 'nearest(Enemy, Player)', { type: 'node', set: 'Enemy' });
  expect(entries[0].source).toBe('nearest(Enemy, Player).hp');
});

describe('a text with values', () => {
  test.each([
    ["'Money: ' + money", ['Money: ', ''], ['money']],
    ["a + b + ' left'", ['', ' left'], ['a + b']],
    ["'x' + (a + b) + c * 2", ['x', '', ''], ['a + b', 'c * 2']],
    ['text(a) + b', ['', '', ''], ['a', 'b']],
    ['text(a)', ['', ''], ['a']],
  ])('%s is read as chips', (source, words, values) => {
    expect(partsOfText(source)).toEqual({ words, values });
    expect(partsOfText(sourceOfText({ words, values }))).toEqual({ words, values });
  });

  test('a sum is no text', () => expect(partsOfText('a + b')).toBeUndefined());

  test.each([
    ['Money: {money}', "'Money: ' + money"],
    ['${a} of {{ Enemy.hp }}', "a + ' of ' + Enemy.hp"],
    ['"Money: " + money', "'Money: ' + money"],
    ['“Money: ” & money', "'Money: ' + money"],
    ['Salt + pepper {', "'Salt + pepper {'"],
  ])('typing %s means %s', (typed, source) =>
    expect(sourceOfText(withTypedValues(plainParts(typed)).meant)).toBe(source),
  );
});
