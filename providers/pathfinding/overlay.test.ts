import { expect, test } from 'vitest';
import { DIVIDER, DOOR, gameOf } from './testing/scenes.ts';

function overlayOf(game) {
  const drawn = { box: [], path: [], text: [], line: [], circle: [], arrow: [] };
  const sketch = Object.fromEntries(
    Object.entries(drawn).map(([name, calls]) => [name, (...inputs) => calls.push(inputs)]),
  );
  game.sketch('overlay', sketch);
  return drawn;
}

test('the overlay shows blocked cells, paths and what is wrong, and changes nothing', () => {
  const game = gameOf({ nodes: [DIVIDER, DOOR] });
  game.step();
  const closed = overlayOf(game);
  expect(closed.box.map((box) => box.slice(0, 4))).toEqual(
    Array.from({ length: 15 }, (_, row) => [144, row * 16, 32, 16]),
  );
  expect([closed.path, closed.text[0][0]]).toEqual([[], 'no path']);

  game.run('Door.destroy()');
  game.step(30);
  const hash = game.hash();
  const open = overlayOf(game);
  expect([open.box.length, open.path[0][0].at(-1), open.text[0][0]]).toEqual([11, { x: 280, y: 40 }, 'astar']);
  expect(game.hash()).toBe(hash);
});

test('a scene without navigators has no overlay', () => {
  const game = gameOf({ nodes: [DIVIDER] });
  game.run('Guard.destroy()');
  expect(Object.values(overlayOf(game)).flat()).toEqual([]);
});
