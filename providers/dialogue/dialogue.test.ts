import { expect, test } from 'vitest';
import { diagnosticsOf, onStart, projectOf, restored } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';
import { currentLine } from './index.ts';

const SHOP = {
  Start: [
    { type: 'say', speaker: '{self.name}', text: 'You have {gold} coins {{and {count(Keeper) - 1} friends}}.' },
    {
      type: 'choice',
      text: 'Buy for {self.price}',
      if: ['gold >= self.price'],
      do: ['gold -= self.price'],
      to: 'Thanks',
    },
    { type: 'choice', text: 'Leave' },
    { type: 'say', text: 'Bye.' },
  ],
  Thanks: [
    { type: 'action', do: ['waitFrames(2)', 'log += tick'] },
    { type: 'say', text: 'A poor customer.', if: ['gold == 0'] },
    { type: 'jump', to: 'Start' },
  ],
};

function partsOf(
  passages,
  events = [{ on: "keyPressed('Space')", if: ['not inDialogue()'], do: ["Keeper.startDialogue('Shop')"] }],
) {
  const nodes = Object.fromEntries(Object.entries(passages).map(([name, blocks]) => [name, { blocks }]));
  return {
    variables: { gold: 7, log: [] },
    nodes: [{ name: 'Keeper', variables: { price: 5 } }],
    graphs: { Shop: { kind: 'dialogue', nodes } },
    events: [...events, { on: "dialogueEnded('Shop')", do: ['log += event.passage'] }],
  };
}

/** Each tap takes a tick, and the game is rebuilt from a snapshot after it. */
function player(parts) {
  let game = createGame(projectOf(parts));
  return {
    game: () => game,
    tap: (...keys) => {
      for (const key of keys) {
        if (key) game.input.press(key);
        if (key) game.input.release(key);
        game.step();
        game = restored(game);
      }
      expect(game.faults).toEqual([]);
      return currentLine(game.context);
    },
  };
}

test('a dialogue fills in its lines, offers the choices that hold, waits for steps, jumps and ends', () => {
  const { tap, game } = player(partsOf(SHOP));
  expect(diagnosticsOf(partsOf(SHOP))).toEqual([]);
  expect(tap('Space')).toEqual({
    dialogue: 'Shop',
    speaker: 'Keeper',
    text: 'You have 7 coins {and 0 friends}.',
    choices: ['Buy for 5', 'Leave'],
  });
  expect(tap('Enter', 'Enter')).toBeUndefined();
  expect(tap('')).toMatchObject({ text: expect.stringContaining('2 coins'), choices: ['Leave'] });
  expect(tap('2', '1')).toMatchObject({ speaker: '', text: 'Bye.', choices: [] });
  expect(tap('Space', '')).toBeUndefined();
  expect(game().get('log')).toEqual([4, 'Start']);
});

test('arrows and the pointer pick a choice, in a pause too', () => {
  const byKeys = player(partsOf(SHOP, [onStart('pause()', "Keeper.startDialogue('Shop')")]));
  expect(byKeys.tap('', 'ArrowUp', 'Space').text).toBe('Bye.');

  const byPointer = player(partsOf(SHOP));
  byPointer.tap('Space');
  const drawn = [];
  byPointer.game().sketch('draw', { box() {}, text: (text, at) => drawn.push({ text, ...at }) });
  expect(byPointer.tap('MouseLeft').choices).toHaveLength(2);
  const { x, y } = drawn.find(({ text }) => text === '2. Leave');
  byPointer.game().input.movePointer(x, y);
  expect(byPointer.tap('MouseLeft').text).toBe('Bye.');
});

test('a host can do without the box, and a sheet can wait for the end', () => {
  const { tap, game } = player(
    partsOf(SHOP, [
      onStart('useDialogueBox(false)', "Keeper.startDialogue('Shop')", 'waitForDialogue()', "log += 'over'"),
    ]),
  );
  expect(tap('', 'Enter').choices).toHaveLength(2);
  expect(game().get('[dialogueSpeaker, dialogueChoices[1]]')).toEqual(['Keeper', 'Leave']);
  for (const line of ['chooseInDialogue(1)', 'advanceDialogue()']) game().run(line);
  tap('');
  expect(game().get('log')).toEqual(['over', 'Start']);
});

test('a choice that no longer holds is not taken', () => {
  const { tap, game } = player(partsOf(SHOP));
  tap('Space');
  game().run('gold = 1');
  expect(tap('1').choices).toEqual(['Leave']);
  expect(game().get('gold')).toBe(1);
});

test('jumps that go round with nothing to show are a fault, not a hang', () => {
  const game = createGame(
    projectOf(partsOf({ Start: [{ type: 'jump', to: 'Start' }] }, [onStart("startDialogue('Shop')")])),
  );
  game.step();
  expect(game.faults).toMatchObject([{ path: '/graphs/Shop' }]);
  expect(game.get('inDialogue()')).toBe(false);
});

test.each([
  [{ type: 'say', text: 'You have {gld} coins' }, '/text', 'Did you mean "gold"?', { start: 10, end: 13 }],
  [{ type: 'say', text: 'Oh {gold' }, '/text', 'has no "}"', { start: 3, end: 8 }],
  [{ type: 'choice', text: 5 }, '/text', 'Expected text', undefined],
  [{ type: 'jump', to: 'Nowhere' }, '/to', 'There is no passage "Nowhere"', undefined],
])('the checker finds the mistake in %j', (block, path, message, span) => {
  expect(diagnosticsOf(partsOf({ Start: [block] }))).toEqual([
    expect.objectContaining({
      path: `/graphs/Shop/nodes/Start/blocks/0${path}`,
      message: expect.stringContaining(message),
      ...(span && { span }),
    }),
  ]);
});
