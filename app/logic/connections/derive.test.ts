import { describe, expect, test } from 'vitest';
import { debug } from '../../../engine/debug/index.ts';
import { checkProject, createChecker, createGame } from '../../../index.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { connectionsOf } from './derive.ts';
import { narrowed } from './map.ts';
import { withEventBetween } from './new-event.ts';

const BASE = {
  playsheet: 1,
  variables: { score: 0, alert: false },
  types: { Player: { variables: { hp: 3 } }, Coin: {}, Spark: {} },
  scenes: { Main: { nodes: [{ type: 'Player' }, { type: 'Coin' }] } },
};
const withEvents = (...events) => ({ ...BASE, sheets: { Main: { events } } });
const mapOf = (project) => connectionsOf(createChecker().check(project));

function arrows({ things, connections }) {
  const name = (id) =>
    things.map((thing) => (thing.id !== id ? '' : thing.kind === 'event' ? '*' : thing.label)).join('');
  return connections.map(({ source, target }) => `${name(source)} > ${name(target)}`).join(', ');
}

const EVERY_KIND = {
  ...withEvents(
    { on: 'Player.collides(Coin)', do: ['pay(2)'] },
    { function: 'pay(amount: number)', do: ['score += amount'] },
    { if: ['score > 9'], else: ['alert = true'] },
    { each: 'Coin', do: ['Coin.x += 1'] },
    { repeat: 2, do: ['Player.y += 0'] },
  ),
  types: {
    ...BASE.types,
    Player: { variables: { hp: 3 }, behaviors: { rules: { list: 'Mind', update: 'everyTick' } } },
    Coin: { behaviors: { stateMachine: { graph: 'Spin' } } },
  },
  rules: { Mind: { Rules: [{ name: 'Shout', if: ['Expression', 'alert'], then: [['EmitSignal', '.', 'help']] }] } },
  graphs: {
    Spin: { kind: 'stateMachine', nodes: { On: { blocks: [{ type: 'during', do: ['self.angle += score'] }] } } },
  },
};

describe('the map of connections', () => {
  test.each([
    [
      { on: 'Player.collides(Coin)', do: ['Coin.destroy()', 'score += 1'] },
      'Player > *, Coin > *, * > Coin, * > score',
    ],
    [{ do: ['Player.hp = score'] }, 'score > *, * > Player'],
    [
      { on: "signal('hit')", do: ['create(Spark, Player)', "emit('ouch')"] },
      'hit > *, * > Spark, Player > *, * > ouch',
    ],
    [{ on: 'start()', do: ["waitForSignal('go')", 'toggle(alert)'] }, 'go > *, * > alert'],
    [{ function: 'heal(who: Player)', do: ['who.hp += 1'] }, 'heal > Player'],
    [{ do: ['let near = Coin.x', '// score = 1', { disabled: true, do: ['alert = true'] }] }, 'Coin > *'],
    [{ group: 'Off', disabled: true, events: [{ do: ['score = 1'] }] }, ''],
  ])('%j', (block, expected) => {
    expect(
      arrows(mapOf(withEvents(block)))
        .split(', ')
        .toSorted(),
    ).toEqual(expected.split(', ').toSorted());
  });

  test('takes in rules and graphs, and narrows to one thing and its neighbours', () => {
    const map = mapOf(EVERY_KIND);
    expect(checkProject(EVERY_KIND).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(arrows(narrowed(map, 'variable score'))).toBe('pay > score, score > *, score > Spin');
    expect(arrows(narrowed(map, 'rule /rules/Mind/Rules/0'))).toBe(
      'alert > Mind: Shout, Mind: Shout > Player, Mind: Shout > help',
    );
    expect(narrowed(map, 'graph Spin').things.map(({ label }) => label)).toEqual(['Coin', 'score', 'Spin']);
    expect(map.things.filter(({ pointer }) => valueAt(EVERY_KIND, fromPointer(pointer)) === undefined)).toEqual([]);
  });

  test('hears from the game of every connection that fires, and of no other', () => {
    const game = createGame(EVERY_KIND);
    const ran = new Set();
    debug(game).subscribe('ran', (pointer) => ran.add(pointer));
    game.step(3);
    const { things, connections } = mapOf(EVERY_KIND);
    const dark = connections.filter(({ lines }) => !lines.some(({ runsWith }) => ran.has(runsWith)));
    expect(arrows({ things, connections: dark })).toBe('score > *');
  });

  test.each([
    [['Player', 'Coin'], 'Player.collides(Coin)'],
    [['Coin', 'Coin'], 'Coin.collides(Coin as OtherCoin)'],
  ])('starts an event between %j, and makes the sheet if there is none', (types, on) => {
    const { project, path } = withEventBetween(BASE, types);
    expect([valueAt(project, path), path]).toEqual([{ on }, ['sheets', 'Main', 'events', 0]]);
    expect(checkProject(project).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});
