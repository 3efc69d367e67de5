import { describe, expect, test } from 'vitest';
import { createGame, watchRules } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { ALWAYS, enemies, partsOf, rule } from './testing/brain.ts';

describe('watching a node', () => {
  const rules = [
    rule(['AND', [['Distance', '.', 0, 99, '?e', ['Enemy']], ['Numeric', 5, 9, '?e', [], 'hp'], ALWAYS]]),
    rule([
      'OR',
      [
        ['AreaDetection', '.', '?w', ['Wall']],
        ['NOT', ['String', '', '.', 'said']],
      ],
    ]),
    rule(
      [
        'AND',
        [
          ['Expression', 'chance(0.99)'],
          ['Distance', '?d', '.', 0, 15, '?e', ['Enemy']],
        ],
      ],
      ['SetProperty', '?e', { x: 50 }],
    ),
    rule(['Expression', '1 / n > 0']),
  ];
  const start = () =>
    createGame(projectOf(partsOf(rules, { nodes: enemies(1, 2), settings: { update: 'timer', interval: 2 / 60 } })));

  test('tells which rules hold and with what, which was chosen, and what stopped the others', () => {
    const game = start();
    const watch = watchRules(game, game.nodes('Brain')[0].id);
    expect(watch.current()).toMatchObject({ list: 'L', chosen: [2] });
    game.step(3);
    expect(watch.current()).toMatchObject({
      tick: 2,
      chosen: [2],
      rules: [
        {
          satisfied: false,
          failed: ['/if/1/1'],
          matches: { '/if/1/0': { holds: true }, '/if/1/1': { holds: false, saw: 2 } },
        },
        { satisfied: false, failed: ['/if/1/0', '/if/1/1'] },
        { satisfied: true, failed: [], solutions: [{ d: 10, e: { type: 'Enemy', x: 10 } }] },
        { satisfied: false, failed: ['/if'] },
      ],
    });
    expect(watchRules(game, game.nodes('Enemy')[0].id).current()).toBeUndefined();
  });

  test('changes nothing', () => {
    const [watched, alone] = [start(), start()];
    const watch = watchRules(watched, 1);
    for (let tick = 0; tick < 3; tick++) {
      watch.current();
      for (const game of [watched, alone]) game.step();
    }
    expect(watched.snapshot()).toEqual(alone.snapshot());
  });
});
