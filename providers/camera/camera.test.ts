import { describe, expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';

const hero = (x, y, camera = {}) => ({ name: 'Hero', x, y, behaviors: { camera } });
const room = (x, width) => ({ x, y: 300, width, height: 600, behaviors: { cameraBounds: {} } });
const shown = (game) => game.effects().find(({ kind }) => kind === 'camera');

describe('the camera', () => {
  it('rests on the screen when nothing is followed', () => {
    expect(shown(play({}))).toMatchObject({ x: 400, y: 300, zoom: 1 });
  });

  it('is on its node before the first tick, and after a move at the start', () => {
    const nodes = [hero(1000, 50, { offset: { x: 10, y: 0 } })];
    expect(play({ nodes }, 0).get('cameraPosition')).toEqual({ x: 1010, y: 50 });
    expect(play({ nodes, events: [onStart('Hero.x = 5000')] }).get('cameraPosition.x')).toBe(5010);
  });

  it('closes all but 1/e of a gap in its smoothing time', () => {
    const events = [{ if: ['tick == 2'], do: ['Hero.x = 100'] }];
    const game = play({ nodes: [hero(0, 0, { smoothing: 0.2 })], events }, 13);
    expect(game.get('cameraPosition.x')).toBeCloseTo(100 - 100 / Math.E);
  });

  it('stays where it is when its node is destroyed', () => {
    const events = [{ if: ['tick == 2'], do: ['Hero.destroy()'] }];
    expect(play({ nodes: [hero(900, 0)], events }, 4).get('cameraPosition.x')).toBe(900);
  });

  it.each([
    [10, 1, { x: 400, y: 300 }],
    [10, 2, { x: 200, y: 150 }],
    [1900, 1, { x: 1600, y: 300 }],
    [2100, 1, { x: 2200, y: 300 }],
  ])('keeps to the bounds of the room at %d, zoomed %d times', (x, zoom, position) => {
    const nodes = [room(1000, 2000), room(2200, 400), hero(x, 0, { zoom })];
    expect(play({ nodes }, 2).get('cameraPosition')).toEqual(position);
  });

  it('goes over to the node that takes it', () => {
    const nodes = [{ ...hero(70, 0, { smoothing: 0 }), name: 'Door' }, hero(0, 0)];
    expect(play({ nodes, events: [onStart('Door.takeCamera()')] }, 2).get('cameraPosition.x')).toBe(70);
  });

  it('moves the pointer for the next node when a line sets it, with or without fast paths', () => {
    const events = [{ if: ['Dot.x >= 0', 'pointer.x < 150'], do: ['Dot.x = pointer.x', 'cameraPosition.x += 100'] }];
    const game = play({ types: { Dot: {} }, nodes: Array.from({ length: 40 }, () => ({ type: 'Dot', x: 7 })), events });
    expect(
      game
        .nodes('Dot')
        .slice(0, 3)
        .map(({ x }) => x),
    ).toEqual([0, 100, 7]);
  });

  it('refuses a zoom of 0', () => {
    const game = play({ events: [onStart('cameraZoom = 0')] });
    expect(game.faults).toMatchObject([{ message: expect.stringContaining('from 0.05 to 50') }]);
    expect(game.get('cameraZoom')).toBe(1);
  });

  it('shakes the picture but not the game, and comes to rest', () => {
    const game = play({ events: [onStart('shakeCamera(10, 0.2)', 'shakeCamera(1, 9)')] }, 2);
    expect(Math.hypot(shown(game).x - 400, shown(game).y - 300)).toBeGreaterThan(1);
    expect(game.get('[cameraPosition.x, pointer.x]')).toEqual([400, 0]);
    game.step(11);
    expect(shown(game)).toMatchObject({ x: 400, y: 300 });
  });
});

describe('with the camera elsewhere', () => {
  const parts = {
    layers: { Far: { parallax: 0.5 }, HUD: { fixed: true } },
    nodes: [
      hero(2400, 300, { zoom: 2 }),
      { name: 'Left', x: 100, y: 300 },
      { name: 'Hill', x: 1400, y: 300, layer: 'Far' },
      { x: 100, y: 100, layer: 'HUD', children: [{ name: 'Score' }] },
    ],
  };

  it('the pointer is in the scene', () => {
    const game = play(parts);
    game.input.movePointer(500, 0);
    game.step();
    expect(game.get('[pointer, screenPointer]')).toEqual([
      { x: 2450, y: 150 },
      { x: 500, y: 0 },
    ]);
  });

  it("the screen's edges are those of each node's layer", () => {
    const game = play(parts);
    const line = '[Hero.isOffScreen(), Left.isOffScreen(), Hill.isOffScreen(), Score.isOffScreen()]';
    expect(game.get(line)).toEqual([false, true, false, false]);
    game.run('Left.keepOnScreen()');
    expect(game.get('Left.x')).toBe(2216);
  });
});
