import { expect, test } from 'vitest';
import { action, defineProvider, input } from '../index.ts';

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
