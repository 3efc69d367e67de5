import { describe, expect, test } from 'vitest';
import { action, createGame, defineProvider, input } from '../../index.ts';
import { onStart, projectOf } from '../testing/games.ts';
import { link } from './index.ts';

const types = {
  Enemy: { groups: ['Hostile'], variables: { hp: 3, tags: ['a'], home: 0 }, behaviors: { steering: {} } },
  Trap: { groups: ['Hostile'], variables: { hp: 'none' } },
};
const projectWith = (events = [], rest = {}) => projectOf({ types, variables: { n: 0 }, events, ...rest });
const gameOf = (events, rest, options) => createGame(projectWith(events, rest), options);
const messagesOf = (game) => game.faults.map(({ message }) => message);

/** A host that draws whatever the sheet has. */
function spritesOf(game, options = { out: ['x'] }) {
  const log = [];
  const sprites = link(game, 'Enemy', {
    ...options,
    create: ({ id }) => (log.push(`make ${id}`), { id }),
    destroy: ({ id }) => log.push(`drop ${id}`),
  });
  return { sprites, log };
}

describe('copying', () => {
  test('goes in before a tick, and out before its signals are heard', () => {
    const game = gameOf([{ do: ['Enemy.hp = Enemy.x * 2', 'Enemy.x = -1', "emit('done')"] }]);
    const enemy = { body: { left: 1 } };
    link(game, 'Enemy', { in: { x: 'body.left' }, out: { hp: 'health' } }).add(enemy);
    const heard = [];
    game.on('done', () => heard.push(enemy.health));
    enemy.body.left = 21;
    game.step();
    enemy.health = 0;
    game.step();
    expect(heard).toEqual([42, 42]);
    expect(enemy.body.left).toBe(21);
  });

  test('both ways, the side that changed a value wins', () => {
    const game = gameOf();
    const enemy = { hp: 5, text: 'a' };
    const node = link(game, 'Enemy', { both: ['hp', 'text'] }).add(enemy);
    Object.assign(node, { hp: 6, text: 'b' });
    game.step();
    expect(enemy).toEqual({ hp: 6, text: 'b' });
    Object.assign(enemy, { hp: 7, text: 'c' });
    game.run('Enemy.hp += 1');
    expect([enemy.hp, node.text]).toEqual([8, 'c']);
  });

  test('a conversion that loses something does not wear the value down, and runs only on a change', () => {
    const game = gameOf([onStart('Enemy.angle = 100.5')]);
    const written = [];
    link(game, 'Enemy', {
      in: { angle: ({ quarters }) => quarters * 90 },
      out: { angle: (enemy, angle) => written.push((enemy.quarters = Math.round(angle / 90))) },
    }).add({ quarters: 0 });
    game.step(5);
    expect([game.get('Enemy.angle'), written]).toEqual([100.5, [0, 1]]);
  });

  test('lists are copied when either side changes them, even in place', () => {
    const game = gameOf();
    const enemy = { tags: ['x'] };
    link(game, 'Enemy', { both: ['tags'] }).add(enemy);
    const { tags } = enemy;
    game.step();
    expect(enemy.tags).toBe(tags);
    tags.push('y');
    for (const tag of ['p', 'q']) game.run(`Enemy.tags[0] = '${tag}'`);
    expect(enemy.tags).toEqual(['q', 'y']);
  });

  test('reaches behaviors’ settings, and objects that are only numbers', () => {
    const game = gameOf();
    const speeds = new Float32Array([10, 20]);
    const enemies = link(game, 'Enemy', { in: { 'steering.maxSpeed': (entity) => speeds[entity] } });
    for (const entity of [0, 1]) enemies.add(entity);
    speeds[0] = 5;
    game.step();
    expect(game.get('sum(Enemy, Enemy.steering.maxSpeed)')).toBe(25);
  });

  test('overlaps see where the host has put its objects', () => {
    const walls = Array.from({ length: 200 }, (_, at) => ({ type: 'Trap', x: at * 100 }));
    const game = gameOf([{ if: ['Trap.overlaps(Enemy)'], do: ['n += 1'] }], { nodes: walls });
    const enemies = link(game, 'Enemy', { in: ['x', 'y'] });
    for (const { x } of walls) enemies.add({ x, y: 500 });
    game.step(3);
    for (const enemy of enemies) enemy.y = 0;
    game.step();
    expect(game.get('n')).toBe(200);
  });
});

describe('objects and nodes', () => {
  test('a new node’s created() sees the object’s values, and the object what that did', () => {
    const game = gameOf([{ on: 'Enemy.created()', do: ['Enemy.home = Enemy.x + Enemy.hp', "emit('born', Enemy)"] }]);
    const enemies = link(game, 'Enemy', { in: ['x', 'hp'], out: ['home'] });
    const heard = [];
    game.on('born', (node) => heard.push(enemies.objectOf(node).home));
    enemies.add({ x: 10, hp: 5 });
    game.step(2);
    expect(heard).toEqual([15]);
  });

  test('the host makes and drops objects as the sheet does nodes, with their last values', () => {
    const events = [
      onStart('create(Enemy, 7, 0)', 'create(Enemy as Brief, 0, 0)', 'Brief.destroy()'),
      { if: ['tick == 2', 'Enemy.x == 7'], do: ['Enemy.x = 9', "emit('died', Enemy)", 'Enemy.destroy()'] },
    ];
    const game = gameOf(events, { nodes: [{ type: 'Enemy', x: 1 }] });
    const { sprites, log } = spritesOf(game);
    game.on('died', (node) => log.push(`died at ${Number(sprites.objectOf(node).x)}`));
    expect([...sprites]).toEqual([{ id: 1, x: 1 }]);
    game.step(2);
    expect(log).toEqual(['make 1', 'make 2', 'died at 9', 'drop 2']);
    expect(sprites.size).toBe(1);
  });

  test('removing an object destroys its node, and is no news to the host', () => {
    const game = gameOf([{ on: 'Enemy.destroyed()', do: ['n += 1'] }], { nodes: [{ type: 'Enemy' }] });
    const { sprites, log } = spritesOf(game);
    const [sprite] = sprites;
    expect([sprites.remove(sprite), sprites.remove(sprite), sprites.nodeOf(sprite)]).toEqual([true, false, undefined]);
    game.step();
    expect([game.get('[n, count(Enemy)]'), log]).toEqual([[1, 0], ['make 1']]);
  });

  test('a node of the scene takes the values of the object that is attached to it', () => {
    const game = gameOf([], { nodes: [{ type: 'Enemy', name: 'Boss', x: 1, y: 2 }] });
    const boss = { x: 50 };
    const bosses = link(game, 'Boss', { both: ['x'], out: ['y'] });
    bosses.attach(boss, game.nodes('Boss')[0]);
    expect([bosses.nodeOf(boss).x, boss.y]).toEqual([50, 2]);
  });

  test('one object can go on from scene to scene', () => {
    const scenes = { Next: { nodes: [{ type: 'Enemy', x: 30 }] } };
    const game = gameOf([onStart("goToScene('Next')")], { nodes: [{ type: 'Enemy', x: 10 }], scenes });
    const [hero, dropped] = [{ x: 0 }, []];
    link(game, 'Enemy', { both: ['x'], create: () => hero, destroy: (each) => dropped.push(each) });
    game.step();
    hero.x += 1;
    game.step();
    expect([game.get('Enemy.x'), dropped, game.faults]).toEqual([31, [], []]);
  });

  test('a restore keeps the objects whose nodes it has, and makes and drops the rest', () => {
    const game = gameOf([], { nodes: [{ type: 'Enemy', x: 1 }, { type: 'Enemy' }] });
    const { sprites, log } = spritesOf(game, { both: ['x'] });
    const saved = game.snapshot();
    const [first, second] = sprites;
    sprites.remove(second);
    game.run('create(Enemy, 0, 0)');
    first.x = 99;
    log.length = 0;
    game.restore(saved);
    game.step();
    expect([log, first.x, sprites.nodeOf(first).x]).toEqual([['make 2', 'drop 3'], 1, 1]);
    game.run('create(Enemy, 0, 0)');
    expect(log.at(-1)).toBe('make 3');
  });

  test('a reload keeps the objects, and a property that it takes away is a fault until it is back', () => {
    const game = gameOf([], { nodes: [{ type: 'Enemy' }] });
    const { sprites, log } = spritesOf(game, { both: ['x', 'hp'] });
    const [sprite] = sprites;
    sprite.x = 4;
    game.reload(projectWith([{ do: ['Enemy.x += 1'] }], { types: { Enemy: {} } }));
    game.step();
    expect(messagesOf(game)).toEqual([expect.stringContaining('The link to Enemy cannot copy "hp" any more.')]);
    game.reload(projectWith([{ do: ['Enemy.hp += 1'] }]));
    game.step();
    expect([sprite, log]).toEqual([{ id: 1, x: 5, hp: 4 }, ['make 1']]);
  });

  test('a provider can add objects in the middle of a tick', () => {
    const summon = action({ id: 'summon', inputs: [input.number('x')], run: (_, x) => void enemies.add({ x }) });
    const providers = [defineProvider({ id: 'host', instructions: [summon] })];
    const game = gameOf([{ repeat: '100', as: 'i', do: ['summon(i)'] }], {}, { providers });
    const enemies = link(game, 'Enemy', { both: ['x'] });
    game.step(2);
    expect([enemies.size, game.get('sum(Enemy, Enemy.x)'), game.faults]).toEqual([200, 9900, []]);
  });

  test('once disposed of, it has dropped its objects and copies nothing', () => {
    const game = gameOf([{ do: ['Enemy.x += 1'] }], { nodes: [{ type: 'Enemy' }] });
    const { sprites, log } = spritesOf(game);
    const [sprite] = sprites;
    sprites.dispose();
    game.step();
    expect([sprite.x, log, game.get('Enemy.x')]).toEqual([0, ['make 1', 'drop 1'], 1]);
    expect(() => sprites.add({})).toThrow('has been disposed of');
  });
});

describe('mistakes', () => {
  test.each([
    ['Enmy', {}, 'The project has no type, group or node "Enmy". Did you mean "Enemy"?'],
    ['Enemy', { in: ['hpp'] }, 'Enemy has no "hpp". Did you mean "hp"?'],
    ['Enemy', { out: ['constructor'] }, 'Enemy has no "constructor".'],
    ['Hostile', { out: ['home'] }, 'Not every Hostile has "home".'],
    ['Hostile', { out: ['hp'] }, '"hp" is not of one type for every Hostile.'],
    ['Enemy', { destory() {} }, 'A link has no option "destory". Did you mean "destroy"?'],
    ['Enemy', { in: { x: true } }, '"x" needs the name of a property'],
    ['Enemy', { both: { x: () => 1 } }, 'give "in" and "out" a function each'],
  ])('a link to %s with %j is refused', (name, options, message) => {
    expect(() => link(gameOf(), name, options)).toThrow(message);
  });

  test('an object that does not suit gets no node', () => {
    const game = gameOf([], { nodes: [{ name: 'Door' }] });
    const hostiles = link(game, 'Hostile', { in: ['x'] });
    const trap = { x: 0 };
    const node = hostiles.add(trap, 'Trap');
    expect(() => hostiles.add({ x: 0 })).toThrow('Say which type the new Hostile has: Enemy or Trap.');
    expect(() => hostiles.add({}, 'Trap')).toThrow('"x" cannot be copied to the Hostile. The object has no "x".');
    expect(() => hostiles.add({ x: '1' }, 'Trap')).toThrow(/a number/);
    expect(() => hostiles.add(trap, 'Trap')).toThrow('linked to Trap #2 already');
    expect(() => hostiles.attach({ x: 0 }, node)).toThrow('Trap #2 has an object already.');
    expect(() => hostiles.attach({ x: 0 }, game.nodes('Door')[0])).toThrow('Door is no Hostile.');
    expect(() => hostiles.attach({ x: 0 }, undefined)).toThrow('Expected the handle of a live node');
    expect(() => link(game, 'Door').add({})).toThrow('No type makes a Door.');
    expect(game.nodeCount).toBe(2);
  });

  test('a value that goes bad in play is one fault, and the rest is copied', () => {
    const game = gameOf();
    const enemies = link(game, 'Enemy', { in: ['x'] });
    const objects = [{ x: 1 }, { x: 2 }, { x: 3 }];
    for (const object of objects) enemies.add(object);
    [objects[0].x, objects[1].x, objects[2].x] = [NaN, 'far', 30];
    game.step(3);
    expect(game.nodes().map(({ x }) => x)).toEqual([1, 2, 30]);
    expect(messagesOf(game)).toEqual([expect.stringMatching(/^The link to Enemy cannot copy "x" in\..*finite/)]);
  });

  test('what the host’s functions throw are faults', () => {
    const game = gameOf([onStart('Enemy.destroy()')], { nodes: [{ type: 'Enemy' }] });
    const fail = () => {
      throw new Error('Boom.');
    };
    link(game, 'Enemy', { create: fail });
    link(game, 'Enemy', { create: () => ({}), out: { x: fail }, destroy: fail });
    game.step();
    expect(messagesOf(game)).toEqual([
      'The link to Enemy failed in "create". Boom.',
      'The link to Enemy cannot copy "x" out. Boom.',
      'The link to Enemy failed in "destroy". Boom.',
    ]);
  });
});
