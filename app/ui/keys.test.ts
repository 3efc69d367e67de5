import { expect, test } from 'vitest';
import { matchesShortcut } from './keys.ts';

const press = (key: string, more = {}) => ({
  key,
  code: '',
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...more,
});

test.each([
  ['E', press('e'), true],
  ['E', press('E'), true],
  ['E', press('E', { shiftKey: true }), false],
  ['E', press('e', { ctrlKey: true }), false],
  ['Mod+Z', press('z', { metaKey: true }), true],
  ['Mod+Z', press('Z', { ctrlKey: true, shiftKey: true }), false],
  ['Mod+Z', press('я', { ctrlKey: true, code: 'KeyZ' }), true],
  ['Mod+Z', press('y', { ctrlKey: true, code: 'KeyZ' }), false],
  ['Alt+W', press('∑', { altKey: true, code: 'KeyW' }), true],
  ['?', press('?', { shiftKey: true }), true],
  ['Mod++', press('+', { ctrlKey: true }), true],
  ['Space', press(' '), true],
])('%s and %o: %s', (shortcut, event, matches) => {
  expect(matchesShortcut(event, shortcut)).toBe(matches);
});
