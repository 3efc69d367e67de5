import { expect, it } from 'vitest';
import { printValue } from '../../../sheets/lines/print.ts';
import { parseLiteral } from './literal.ts';

it.each([[-1.5], ['12'], ["it's"], [true], [null], [[1, ['a']]], [JSON.parse('{"__proto__": {"two words": 1}}')]])(
  'reads back %j as it is shown',
  (value) => expect(JSON.stringify(parseLiteral(printValue(value)))).toBe(JSON.stringify(value)),
);

it('takes plain words for text', () => {
  expect(['rusty key', 'score', '1 + 1'].map(parseLiteral)).toEqual(['rusty key', 'score', '1 + 1']);
});

it.each(['[1, 2', '[score]', '{a: }', "'open"])('refuses %s', (text) => expect(parseLiteral(text)).toBeUndefined());
