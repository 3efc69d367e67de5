import { expect, test } from 'vitest';
import { diagnosticsOf, onStart, play } from '../../engine/testing/games.ts';

const assets = { hero: { kind: 'image', data: 'data:,' }, other: { kind: 'image', data: 'data:,' } };
const hand = { x: 1, y: 0.5, frames: { hero: { 2: { x: 0.75, y: 0 } } } };
const sword = { name: 'Sword', behaviors: { pin: { point: 'hand' } } };
const heroWith = (points) => ({
  name: 'Hero',
  x: 100,
  y: 100,
  width: 40,
  height: 20,
  image: 'hero',
  behaviors: { namedPoints: { points } },
});

test.each([
  [[], 120, 100],
  [['Hero.flipX = true'], 80, 100],
  [['Hero.angle = 90', 'Hero.scale = 2'], 100, 140],
  [['Hero.frame = 2.5'], 110, 90],
  [['Hero.frame = 2', "Hero.image = 'other'"], 120, 100],
  [['Hero.pivotX = 0', 'Hero.flipX = true'], 60, 100],
])('a point, and what is pinned to it, after %j', (steps, x, y) => {
  const game = play({ assets, nodes: [{ ...heroWith({ hand }), children: [sword] }], events: [onStart(...steps)] });
  expect(game.get("[Hero.point('hand'), Sword.position]")).toEqual([
    { x, y },
    { x, y },
  ]);
});

test('mistakes are named', () => {
  const messagesOf = (points, ...steps) =>
    diagnosticsOf({ assets, nodes: [heroWith(points)], events: [onStart(...steps)] }).map(({ message }) => message);
  expect(messagesOf({ hand }, "Hero.moveTo(Hero.point('hnad'))")).toEqual([
    expect.stringContaining('Did you mean "hand"?'),
  ]);
  expect(messagesOf({ hand: { x: 1 } })).toEqual([expect.stringContaining('needs an x and a y')]);
  expect(messagesOf({ hand: { ...hand, frames: { hero: { first: hand } } } })).toEqual([
    expect.stringContaining('not "first"'),
  ]);
  const game = play({ assets, nodes: [heroWith({ hand }), { children: [sword] }] });
  expect(game.faults).toMatchObject([{ message: 'Sword is pinned to the point "hand", which its parent lacks.' }]);
});
