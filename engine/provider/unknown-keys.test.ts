import { afterEach, expect, test, vi } from 'vitest';
import {
  action,
  checkProject,
  defineBehavior,
  defineProvider,
  input,
  setting,
  standardProviders,
} from '../../index.ts';
import { unknownKeyWarnings } from './unknown-keys.ts';

afterEach(() => void vi.restoreAllMocks());

const run = () => {};

test.each([
  [{ hooks: { move() {} } }, '"hooks" means nothing in the provider "mine". Write "move" directly'],
  [{ hooks: { mvoe() {} } }, 'Did you mean "move"? Write it directly'],
  [{ behaviours: [] }, 'Did you mean "behaviors"?'],
  [
    { behaviors: [defineBehavior({ id: 'b', setings: [] })] },
    'the behavior "b" of the provider "mine". Did you mean "settings"?',
  ],
  [
    { behaviors: [defineBehavior({ id: 'b', settings: [setting.number('s', { default: 0, mni: 0 })] })] },
    'the setting "s"',
  ],
  [
    { instructions: [action({ id: 'a', input: [], run })] },
    'the action "a" of the provider "mine". Did you mean "inputs"?',
  ],
  [
    { instructions: [action({ id: 'a', inputs: [input.number('n', { defualt: 1 })], run })] },
    'Did you mean "default"?',
  ],
])('an unknown key is warned of in the console and by the checker: %#', (parts, expected) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const provider = defineProvider({ id: 'mine', ...parts });
  expect(warn.mock.calls).toEqual([[expect.stringContaining(expected)]]);
  expect(checkProject({ playsheet: 1 }, { providers: [provider] })).toEqual([
    { severity: 'warning', message: expect.stringContaining(expected), path: '' },
  ]);
});

test('the standard providers have no unknown keys', () => {
  expect(standardProviders.flatMap(unknownKeyWarnings)).toEqual([]);
});
