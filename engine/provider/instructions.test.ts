import { expect, test } from 'vitest';
import { action, defineBehavior, defineProvider, input } from '../index.ts';

test('a declaration with only an id gets its title and its sentence from that', () => {
  const playSound = action({ id: 'playSound', inputs: [input.text('name'), input.number('volume')], run() {} });
  const quit = action({ id: 'quit', title: 'Leave', run() {} });
  expect(defineProvider({ id: 'myGame', instructions: [playSound, quit] })).toMatchObject({
    title: 'My game',
    help: '',
    instructions: [
      { title: 'Play sound', sentence: 'Play sound {name}, {volume}', help: '' },
      { sentence: 'Leave', inputs: [] },
    ],
  });
});

test('a behavior needs only an id too', () => {
  expect(defineBehavior({ id: 'heatShield' })).toEqual({
    id: 'heatShield',
    title: 'Heat shield',
    help: '',
    settings: [],
  });
});

test.each([
  [{}, 'A provider needs an id.'],
  [{ id: 'mine', instructions: [{ id: 'shout', run() {} }] }, '"shout" of the provider "mine" must be made by action'],
])('a declaration in plain JavaScript that lacks a part is told which', (declaration, message) => {
  expect(() => defineProvider(declaration)).toThrow(message);
});
