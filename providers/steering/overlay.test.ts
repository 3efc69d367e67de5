import { expect, it } from 'vitest';
import { defineProvider } from '../../engine/index.ts';
import { steering } from './index.ts';
import { shipScene, start } from './testing/scenes.ts';

it('draws the goal, the path, the velocity and the parts in charge, and changes nothing', () => {
  let context;
  const witness = defineProvider({ id: 'witness', title: 'Witness', help: '', sense: (game) => (context = game) });
  const path = [
    { x: 0, y: 50 },
    { x: 90, y: 50 },
  ];
  const game = start(shipScene({ path }, ['Ship.seek(vec(300, 0))', 'Ship.face(vec(0, 9))']), { providers: [witness] });
  game.step(10);
  const before = game.hash();
  const drawn = {};
  steering.overlay(
    context,
    new Proxy(
      {},
      {
        get:
          (_, shape) =>
          (...inputs) =>
            (drawn[shape] = inputs),
      },
    ),
  );

  expect(drawn.line[1]).toEqual({ x: 300, y: 0 });
  expect(drawn.path[0]).toEqual(path);
  expect(drawn.arrow[1].x).toBeGreaterThan(game.get('Ship.x') + 20);
  expect(drawn.text[0]).toBe('seek + face');
  expect(game.hash()).toBe(before);
});
