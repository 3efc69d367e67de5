import { describe, expect, test } from 'vitest';
import { createChecker, createGame } from '../index.ts';
import { projectOf } from '../engine/testing/games.ts';

const parts = {
  variables: { items: [3, 1, 2], stats: { hp: 1 }, flag: false },
  types: { Dot: { groups: ['Shapes'], variables: { hp: 0 } } },
  nodes: [
    { type: 'Dot', name: 'A', variables: { hp: 5 }, children: [{ name: 'Tip', x: 16, shape: 'none' }] },
    { type: 'Dot', name: 'B', x: 30, y: 40, shape: 'circle', variables: { hp: 2 } },
  ],
};

describe('expressions', () => {
  const game = createGame(projectOf(parts));
  test.each([
    ['[-7 % 3, 7 % -3, 7.5 % 2, 2 + 3 * 4, -2 * -3]', [2, -2, 1.5, 14, 6]],
    ["['a' + 1 + true, 1 + 2 + 'a', '' + (0.1 + 0.2), 'a' < 'b', 'héllo😀'[5]]", ['a1true', '3a', '0.3', true, '😀']],
    [
      '[[1, [2]] == [1, [2]], {a: 1, b: 2} == {b: 2, a: 1}, vec(1, 2) == {x: 1, y: 2}, A == B]',
      [true, true, true, false],
    ],
    [
      '[abs(-2), sign(-3), floor(-1.5), ceil(1.2), round(-2.5), round(1.256, 2), snap(47, 32)]',
      [2, -1, -2, 2, -3, 1.26, 32],
    ],
    [
      '[min(2, 1), max(1, 5, 3), min(4), clamp(9, 0, 5), wrap(-1, 0, 4), lerp(10, 20, 0.5), unlerp(10, 20, 15), approach(0, 10, 3)]',
      [1, 5, 4, 5, 3, 15, 0.5, 3],
    ],
    [
      '[sqrt(9), pow(2, 8), log(exp(0)), sin(30), cos(180), tan(45), asin(1), acos(1), atan(1), atan2(1, 0), angleDifference(350, 10), floor(pi)]',
      [3, 256, 0, 0.5, -1, 1, 90, 0, 45, 90, 20, 3],
    ],
    [
      '[distance(A, B), A.distanceTo({x: 0, y: 2}), angle(A, vec(0, 5)), A.angleTo(vec(-1, 0)), magnitude(B), dot(B, vec(1, 1))]',
      [50, 2, 90, 180, 50, 70],
    ],
    [
      '[(B - A) / 10, -vec(1, 2) * 2, polar(90, 2), normalize(B), rotate(vec(1, 0), 90), normalize(vec(0, 0))]',
      [
        [3, 4],
        [-2, -4],
        [0, 2],
        [0.6, 0.8],
        [0, 1],
        [0, 0],
      ].map(([x, y]) => ({ x, y })),
    ],
    [
      "[text([1, 'a', A]), number(' 1.5 '), number('0x10', -1), fixed(-0.001, 2), pad(7, 3), rgb(255, 8, 300)]",
      ["[1, 'a', A]", 1.5, -1, '0.00', '007', '#ff08ff'],
    ],
    ['[trunc(-2.7), remainder(-7, 3), degrees(pi), radians(90) == pi / 2]', [-2, -1, 180, true]],
    [
      "[withOpacity('#f80', 0.2), withOpacity('#ff880033', 1), withOpacity('', 0)]",
      ['#ff880033', '#ff8800', '#ffffff00'],
    ],
    [
      "[upper('é'), lower('A'), trim(' a '), replace('a-b-c', '-', '$&'), repeat('♥', 3), split('a,b', ','), join(items, '+')]",
      ['É', 'a', 'a', 'a$&b$&c', '♥♥♥', ['a', 'b'], '3+1+2'],
    ],
    [
      "[startsWith('abc', 'ab'), endsWith('abc', 'b'), contains('abc', 'bc'), contains(items, 4), indexOf('😀b', 'b'), indexOf(items, 2)]",
      [true, false, true, false, 1, 2],
    ],
    [
      "[length('😀b'), length(items), length(stats), slice('hello', 1, -1), slice(items, 1), last(items), reversed('ab'), total(items)]",
      [2, 3, 1, 'ell', [1, 2], 2, 'ba', 6],
    ],
    [
      '[range(0, 3), range(5, 0, -2), filled(2, 0), sorted([10, 9]), sorted(shuffled(items)), items]',
      [
        [0, 1, 2],
        [5, 3, 1],
        [0, 0],
        [9, 10],
        [1, 2, 3],
        [3, 1, 2],
      ],
    ],
    ["[hasField(stats, 'hp'), get(stats, 'mp', 9), keys(stats), values(stats)]", [true, 9, ['hp'], [1]]],
    [
      '[count(Dot, Dot.hp > 2), any(Dot), all(Dot, Dot.hp > 2), lowest(Dot, Dot.hp).name, highest(Dot, Dot.hp).name, first(Dot, Dot.x > 0).name]',
      [1, true, false, 'B', 'A', 'B'],
    ],
    [
      '[nearest(Dot, vec(30, 30)).name, nearest(Dot, B, Dot != B).name, randomNode(Dot, Dot.hp == 2).name, pick([4]), choose(5, 5), randomInt(2, 2), chance(1)]',
      ['B', 'A', 'B', 4, 5, 2, true],
    ],
    [
      '[A.type, A.id, A.childCount, Tip.isChildOf(A), B.is(Shapes), A.isOffScreen(), screenWidth, screenHeight, timeScale]',
      ['Dot', 1, 1, true, true, false, 800, 600, 1],
    ],
    [
      '[A.overlaps(Tip), A.within(B, 50), A.within(B, 49.9), B.contains(vec(44, 54)), A.contains(vec(15, 15))]',
      [false, true, false, false, true],
    ],
  ])('%s', (line, value) => expect(game.get(line)).toEqual(value));
});

test.each([
  ['insert(items, 1, 9)', 'items', [3, 9, 1, 2]],
  ['removeAt(items, 0)', 'items', [1, 2]],
  ['remove(items, 1)', 'items', [3, 2]],
  ["removeField(stats, 'hp')", 'stats', {}],
  ['toggle(flag)', 'flag', true],
  ['toggle(Dot.visible)', 'any(Dot, Dot.visible)', false],
  ['A.move(60, -120)', 'A.position', { x: 1, y: -2 }],
  ['A.moveForward(120)', 'Tip.position', { x: 18, y: 0 }],
  ['A.moveToward(B, 300)', 'A.position', { x: 3, y: 4 }],
  ['A.moveToward(B, 1e6)', 'A.position', { x: 30, y: 40 }],
  ['A.moveTo(B)', 'A.position', { x: 30, y: 40 }],
  ['Tip.position = B', '[Tip.x, Tip.y]', [30, 40]],
  ['A.position.y += 2', 'A.y', 2],
  ['A.turnToward(vec(0, -9))', 'A.angle', -90],
  ['A.turnToward(vec(0, -9), 60)', 'A.angle', -1],
  ['A.keepOnScreen()', 'A.position', { x: 16, y: 16 }],
  ['create(Dot, B)', 'highest(Dot, Dot.id).position', { x: 30, y: 40 }],
])('%s', (line, result, value) => {
  const game = createGame(projectOf(parts));
  game.run(line);
  expect(game.faults).toEqual([]);
  expect(game.get(result)).toEqual(value);
});

test('every standard instruction has a title and help, and no two in a picker share a title', () => {
  const { instructions } = createChecker().vocabulary;
  expect(instructions.filter(({ title, help }) => !title || !help)).toEqual([]);
  const titles = instructions.map(({ role, title }) => `${role} ${title}`);
  expect(titles.filter((title, place) => titles.indexOf(title) !== place)).toEqual([]);
});
