import { describe, expect, it } from 'vitest';
import { play, restored } from '../../engine/testing/games.ts';

const EDGES = '[screenLeft, screenTop, screenRight, screenBottom]';
const SAFE = '[safeLeft, safeTop, safeRight, safeBottom]';

function shownIn(window, screen = {}, parts = {}) {
  const game = play({ screen: { width: 800, height: 600, grows: true, ...screen }, ...parts });
  game.input.notify('window', window);
  game.step();
  return restored(game);
}

describe('a screen that grows', () => {
  it.each([
    ['400 300', {}, [0, 0, 800, 600]],
    ['1200 600', {}, [-200, 0, 1000, 600]],
    ['400 800', {}, [0, -500, 800, 1100]],
    ['1200 600', { maxWidth: 900 }, [-50, 0, 850, 600]],
    ['1200 600', { maxWidth: 10 }, [0, 0, 800, 600]],
    ['100000 1', {}, [-1200, 0, 2000, 600]],
    ['1200 600', { grows: 'a field of my own' }, [0, 0, 800, 600]],
  ])('in a window of %s, with %j, has the edges %j', (window, screen, edges) => {
    const game = shownIn(window, screen);
    expect(game.get(EDGES)).toEqual(edges);
    expect(game.get('[screenWidth, screenHeight]')).toEqual([edges[2] - edges[0], edges[3] - edges[1]]);
  });

  it('keeps its safe area clear of a notch, unless a bar at its side does so already', () => {
    expect(shownIn('400 800 40 0 20 0').get(SAFE)).toEqual([0, -420, 800, 1060]);
    expect(shownIn('400 800 40 0 20 0', { maxHeight: 1000 }).get(SAFE)).toEqual([0, -200, 800, 800]);
  });

  it('shows more of the scene, within the bounds of the camera, and leaves the pointer where it is', () => {
    const nodes = [
      { name: 'Hero', x: 50, y: 300, behaviors: { camera: { smoothing: 0 } } },
      { name: 'Far', x: 1100, y: 300 },
      { x: 1000, y: 300, width: 2000, height: 600, behaviors: { cameraBounds: {} } },
    ];
    const game = shownIn('1200 600', {}, { nodes });
    game.input.movePointer(-200, 0);
    game.step();
    expect(game.get('[cameraPosition.x, Far.isOffScreen(), pointer.x]')).toEqual([600, false, 0]);
  });

  it('tells the sheet of a change only, and refuses a notice that makes no sense', () => {
    const game = shownIn('1200 600', {}, { variables: { n: 0 }, events: [{ on: 'screenResized()', do: ['n += 1'] }] });
    for (const window of ['600 300', '0 5', 'wide', '5 5 -1']) game.input.notify('window', window);
    game.step();
    expect(game.get('[n, screenWidth]')).toEqual([1, 1200]);
    expect(game.faults).toHaveLength(3);
  });
});
