import { expect, test } from 'vitest';
import { parseNumber } from './fields.tsx';

test.each([
  [' 12 ', 12],
  ['-.5', -0.5],
  ['−3', -3],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['1e3', 1000],
])('reads "%s" as %d', (text, number) => expect(parseNumber(text)).toBe(number));

test.each(['', 'abc', '12px', '1,200', '0x10', '1e999', 'Infinity'])('refuses "%s"', (text) => {
  expect(parseNumber(text)).toBeUndefined();
});
