import { describe, expect, test } from 'vitest';
import {
  action,
  createChecker,
  defineBehavior,
  defineProvider,
  defineState,
  expression,
  input,
  setting,
  trigger,
} from '../../index.ts';
import * as bare from '../../engine.ts';
import { gameWith, parts } from '../testing/boss.ts';
import { play, projectOf } from '../testing/games.ts';

describe("a host's own provider", () => {
  const charge = setting.number('charge', { default: 1, min: 0 });
  const battery = defineBehavior({ id: 'battery', title: 'Battery', help: '', settings: [charge] });
  const ledger = defineState('ledger', 'game', () => ({
    drained: new Map(),
    history: new Float32Array(2),
    best: -Infinity,
  }));
  const about = { title: '', help: '' };
  const empty = trigger({
    ...about,
    id: 'empty',
    sentence: '{target} is empty',
    inputs: [input.target(battery)],
    gives: [input.number('uses')],
  });
  const power = defineProvider({
    ...about,
    id: 'power',
    behaviors: [battery],
    state: [ledger],
    instructions: [
      empty,
      action({
        ...about,
        id: 'drain',
        sentence: 'Drain {target} by {amount}',
        inputs: [input.target(battery), input.number('amount', { default: 1 })],
        run(game, node, amount) {
          const { drained } = ledger.of(game);
          charge.set(node, charge.get(node) - amount);
          drained.set(node, (drained.get(node) ?? 0) + 1);
          if (charge.get(node) === 0) game.fire(empty, node, drained.get(node));
        },
      }),
      expression({
        ...about,
        id: 'broken',
        sentence: 'broken',
        inputs: [],
        returns: 'number',
        run: () => undefined.value,
      }),
    ],
    move: () => JSON.parse('{'),
  });

  test('has behaviors, triggers and state that snapshots hold; what it throws is a fault', () => {
    const events = [
      { do: ['Robot.drain()', 'n = broken()'] },
      { on: 'Robot.empty()', do: ['log += [event.uses, Robot.battery.charge]'] },
    ];
    const game = play({ ...parts, nodes: [{ name: 'Robot', behaviors: { battery: { charge: 3 } } }], events }, 4, {
      providers: [power],
    });
    expect(game.get('log')).toEqual([3, 0]);
    expect(game.faults.map(({ path }) => path)).toEqual([
      '/sheets/Main/events/0/do/1',
      '',
      '/sheets/Main/events/0/do/0',
    ]);
    expect(game.faults[1].message).toContain('The provider "power" failed');
  });

  test('can join a game that is running', () => {
    const game = gameWith();
    game.step();
    game.reload(createChecker({ providers: [power] }).check(game.project));
    game.step();
    expect(game.faults).toMatchObject([{ message: expect.stringContaining('The provider "power" failed') }]);
  });

  test('the checker says which behavior a target lacks', () => {
    expect(
      bare.checkProject(projectOf({ ...parts, events: [{ do: ['Enemy.drain()'] }] }), { providers: [power] }),
    ).toMatchObject([{ missing: { what: 'behavior', name: 'battery', owner: 'Enemy' } }]);
  });

  test('a declaration that contradicts itself is refused', () => {
    const instructions = [action({ ...about, id: 'go', sentence: 'Go {where}', inputs: [], run() {} })];
    expect(() => defineProvider({ ...about, id: 'mine', instructions })).toThrow('no input for the slot {where}');
  });
});
