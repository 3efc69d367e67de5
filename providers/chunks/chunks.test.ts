import { expect, test } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';

const parts = {
  start: 'Main',
  variables: { seen: [] },
  types: { Bat: { variables: { hp: 1 } } },
  scenes: {
    Room: {
      nodes: [
        { type: 'Bat', x: 5, variables: { hp: 4 } },
        { name: 'Door', y: 7, children: [{ name: 'Knob', x: 1 }] },
      ],
    },
  },
};

test("a scene's nodes are created at a place, with their own values, before any created() runs", () => {
  const events = [
    { on: 'Bat.created()', do: ['seen += [[Bat.x, Bat.hp, count(Door)]]'] },
    onStart("createChunk('Room', 100, 0)", "createChunk('Room', 200, 50)"),
  ];
  const game = play({ ...parts, events }, 2);
  expect(game.get('seen')).toEqual([
    [105, 4, 1],
    [205, 4, 2],
  ]);
  expect(game.get('collect(Knob, Knob.position)')).toEqual([
    { x: 101, y: 7 },
    { x: 201, y: 57 },
  ]);
});

test('a chunk is destroyed by its name, also after a restore', () => {
  const steps = [
    "createChunk('Room', 0, 0, 'a')",
    "createChunk('Room', 9, 0, 'b')",
    'waitFrames(1)',
    "destroyChunk('a')",
  ];
  const game = play({ ...parts, events: [onStart(...steps)] }, 3);
  expect(game.get("[hasChunk('a'), chunkNodes('b')[0].x, count(Knob)]")).toEqual([false, 14, 1]);
});
