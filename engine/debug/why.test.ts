import { describe, expect, test } from 'vitest';
import { createGame } from '../../index.ts';
import { onStart, projectOf } from '../testing/games.ts';
import { debug } from './index.ts';
import { at, parts, watched } from './testing/arena.ts';

describe('why not', () => {
  test.each([
    [{ disabled: true }, '', 'disabled', 'It is disabled.'],
    [
      { group: 'Late', active: false, events: [{ group: 'Inner', events: [{}] }] },
      '/events/0/events/0',
      'groupOff',
      'Its group "Late" is switched off.',
    ],
    [{ on: "keyPressed('A')" }, '', 'neverFired', "Its trigger, keyPressed('A'), has never fired."],
    [{ on: 'Player.collides(Ghost)' }, '', 'noSuchNode', 'There is no Ghost, so its trigger cannot fire.'],
    [{ if: ['n == 0', 'Ghost.x > 0'] }, '', 'noSuchNode', 'There is no Ghost.'],
    [
      { if: ['n == 0'], once: true },
      '',
      'once',
      '"Once" held it back: it ran 0.5 s ago, and its conditions have held ever since.',
    ],
    [
      { if: ['Enemy.hp > 2', 'Enemy.x + n < 100'] },
      '',
      'conditionFailed',
      'The condition Enemy.x + n < 100 failed for Enemy #4 just now: Enemy.x is 300, n is 0.',
    ],
    [
      { on: 'start()', if: ["Player.has('key')"] },
      '',
      'conditionFailed',
      "The condition Player.has('key') failed for Player 0.5 s ago: has 0.",
    ],
    [
      { if: ['Player.within(Enemy, 10)'] },
      '',
      'conditionFailed',
      'The condition Player.within(Enemy, 10) failed for Player and Enemy #2 just now: they are 150 px apart.',
    ],
    [
      { if: ['n > 0'], do: [{}] },
      '/do/0',
      'conditionFailed',
      'The block round it did not run. The condition n > 0 failed just now: n is 0.',
    ],
    [{ else: [{}] }, '/else/0', 'notReached', 'It is in the "else" of an event whose conditions held.'],
    [
      onStart('wait(9)', {}),
      '/do/1',
      'notReached',
      'The steps before it have not got that far: they are waiting, have returned, or have ended the loop or its round.',
    ],
    [{ for: 'item', in: 'log' }, '', 'notReached', 'log has had no items to go through.'],
    [{ for: 'item', in: '[1]' }, '', 'ran', 'It ran just now.'],
    [{ function: 'f()' }, '', 'notReached', 'Nothing has called this function.'],
    [{ on: 'every(0.25)' }, '', 'ran', 'It ran just now.'],
  ])('%j', (block, within, reason, message) => {
    expect(watched([block], 31).watcher.why(at(0) + within)).toMatchObject({ reason, message });
  });

  test('names the nearest miss, after it has passed', () => {
    const { watcher } = watched([{ if: ['tick == 5', "Player.has('key')"] }], 65);
    expect(watcher.why(at(0), undefined, (pointer) => pointer.at(-1)).message).toBe(
      'The condition 0 failed just now: tick is 65. When it came closest, 1 failed for Player 1.0 s ago: has 0.',
    );
  });

  test('says "never" only of what it has watched all along', () => {
    const events = [{ on: "keyPressed('A')" }, { on: "keyPressed('B')" }, { on: 'start()' }];
    const { game, watcher } = watched(events, 10);
    for (const ticks of [80, 10]) {
      game.input.press('A');
      game.step(ticks);
      game.input.release('A');
    }
    watcher.seek(70);
    expect([0, 1, 2].map((place) => watcher.why(at(place)).message)).toEqual([
      "Its trigger, keyPressed('A'), has not fired since tick 60.",
      "Its trigger, keyPressed('B'), has never fired.",
      'It ran 1.1 s ago.',
    ]);
    const late = debug(game);
    game.step();
    expect(late.why(at(2)).message).toBe('Its trigger, start(), has not fired since tick 70.');
  });

  test('a block of a graph waits for its state', () => {
    const blocks = [{ type: 'transition', if: ['n > 0'], to: 'Idle' }];
    const graphs = {
      G: {
        kind: 'stateMachine',
        start: 'Idle',
        nodes: { Idle: { blocks: [{ ...blocks[0], to: 'Busy' }] }, Busy: { blocks } },
      },
    };
    const nodes = [{ name: 'Robot', behaviors: { stateMachine: { graph: 'G' } } }];
    const game = createGame(projectOf({ variables: { n: 0 }, graphs, nodes, events: [] }));
    const watcher = debug(game);
    game.step(3);
    expect(['Idle', 'Busy'].map((state) => watcher.why(`/graphs/G/nodes/${state}/blocks/0`).message)).toEqual([
      'The condition n > 0 failed for Robot just now: n is 0.',
      'Nothing is at the state "Busy".',
    ]);
  });

  test("a dialogue's blocks are told by how their conditions would fare now", () => {
    const choices = [['n == 0', "Player.has('key')"], ['self.hp > 1'], ['chance(0.5)'], ['n == 0'], ['1 / n > 0']];
    const blocks = choices.map((conditions) => ({ type: 'choice', text: 'Go', if: conditions, to: 'End' }));
    const nodes = { Ask: { blocks }, End: { blocks: [{ type: 'say', text: 'Bye' }] } };
    const graphs = { Talk: { kind: 'dialogue', nodes } };
    const game = createGame(projectOf({ ...parts, graphs, events: [onStart("Player.startDialogue('Talk')")] }));
    const watcher = debug(game);
    const why = (place, id) => watcher.why(`/graphs/Talk/nodes/${place}`, id).message;
    game.step(2);
    const hash = game.hash();
    expect([0, 1, 2, 3].map((place) => why(`Ask/blocks/${place}`))).toEqual([
      "The condition Player.has('key') does not hold now: has 0.",
      'The condition self.hp > 1 is about self. Pick that node to be told whether it holds.',
      'The condition chance(0.5) is a matter of chance.',
      'No condition holds it back now.',
    ]);
    expect(why('Ask/blocks/1', 2)).toBe('The condition self.hp > 1 does not hold for Enemy #2 now: self.hp is 1.');
    expect(why('Ask/blocks/4')).toBe('The condition 1 / n > 0 does not hold now: n is 0.');
    expect(why('End/blocks/0')).toBe('Nothing is at the passage "End".');
    expect(game.hash()).toBe(hash);
  });

  test('does not answer about one node with the failure of another', () => {
    const { game, watcher } = watched([{ if: ['Player.within(Enemy, 10)'] }]);
    expect(watcher.why(at(0), 4).reason).toBe('notTried');
    watcher.focus = 4;
    game.step();
    expect(watcher.why(at(0), 4).saw).toEqual(['they are 350 px apart']);
  });

  test('for one node', () => {
    const { watcher } = watched([{ if: ['Enemy.hp > 2'] }, { if: ['n > 0', 'Enemy.hp > 0'] }]);
    expect([4, 2, 1].map((id) => watcher.why(at(0), id).message)).toEqual([
      'It ran for Enemy #4 just now.',
      'The condition Enemy.hp > 2 failed for Enemy #2 just now: Enemy.hp is 1.',
      'Player is none of the nodes that it is about: Enemy.',
    ]);
    expect(watcher.why(at(1), 2).path).toBe(at('1/if/0'));
  });
});

test.each([
  ['Enemy.within(Player, 10)', 'Enemy #4 and Player just now: they are 30 px apart.'],
  ['Player.within(Enemy, 10)', 'Player and Enemy #4 just now: they are 30 px apart.'],
])('%s is explained by the closest pair', (condition, answer) => {
  const { watcher } = watched([{ do: ['Player.x = 330'] }, { if: [condition], do: ['n += 1'] }]);
  expect(watcher.why(at(1)).message).toBe(`The condition ${condition} failed for ${answer}`);
});

test('a failure also says when the event last ran', () => {
  const { watcher } = watched([{ if: ['tick == 1'], do: ['n += 1'] }], 61);
  expect(watcher.why(at(0)).message).toBe(
    'The condition tick == 1 failed just now: tick is 61. It last ran 1.0 s ago.',
  );
});
