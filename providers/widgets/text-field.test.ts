import { expect, test } from 'vitest';
import { textField } from './text-field.ts';

test.each([
  ['Zoë', 'Zoë'],
  ['', 'Your name'],
])('a field that holds "%s" writes "%s" clear of its edges', (text, written) => {
  const look = { text, width: 240, opacity: 1, get: () => 'Your name' };
  const drawn = [];
  textField.draw({ node: (changes) => drawn.push({ ...look, ...changes }) }, look);
  expect(drawn).toMatchObject([
    { text: '', width: 240 },
    { text: written, width: 228, shape: 'none' },
  ]);
});
