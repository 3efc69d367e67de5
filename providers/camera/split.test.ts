import { expect, it } from 'vitest';
import { sceneToScreen, screenToScene } from '../../engine/index.ts';
import { onStart, play } from '../../engine/testing/games.ts';

const watcher = (name, x, camera, more) => ({
  name,
  x,
  y: 0,
  behaviors: { camera: { smoothing: 0, ...camera } },
  ...more,
});
const camerasOf = (game) => game.effects().filter(({ kind }) => kind === 'camera');
function pointerAt(game, x, y) {
  game.input.movePointer(x, y);
  game.step();
  return game.get('[round(pointer.x), round(pointer.y)]');
}

it('the pointer follows a camera that is turned', () => {
  const game = play({ nodes: [watcher('A', 1000, { zoom: 2 })], events: [onStart('cameraAngle = 90')] });
  expect(camerasOf(game)).toEqual([{ kind: 'camera', x: 1000, y: 0, zoom: 2, angle: 90 }]);
  expect(pointerAt(game, 400, 100)).toEqual([1100, 0]);
});

it('turns with its node', () => {
  expect(play({ nodes: [watcher('A', 0, { turnsWithNode: true, angle: 90 }, { angle: 30 })] }).get('cameraAngle')).toBe(
    120,
  );
});

it('the screen and the scene map onto each other', () => {
  const camera = { x: 5, y: -9, zoom: 1.5, angle: 33, viewport: { left: 400, top: 0, right: 800, bottom: 300 } };
  const screen = { width: 800, height: 600 };
  const { x, y } = screenToScene(camera, screen, sceneToScreen(camera, screen, { x: 70, y: 20 }));
  expect([x, y]).toEqual([expect.closeTo(70), expect.closeTo(20)]);
});

it('each half of a split screen has its own camera and pointer', () => {
  const nodes = [
    watcher('A', 0, { viewport: 'left' }),
    watcher('B', 5000, { viewport: 'right' }),
    { name: 'Between', x: 250 },
  ];
  const game = play({ nodes }, 2);
  expect(camerasOf(game).map(({ x, viewport }) => [x, viewport.left, viewport.right])).toEqual([
    [0, 0, 400],
    [5000, 400, 800],
  ]);
  expect([pointerAt(game, 210, 300), pointerAt(game, 610, 300)]).toEqual([
    [10, 0],
    [5010, 0],
  ]);
  expect(game.get('[A.isOffScreen(), B.isOffScreen(), Between.isOffScreen()]')).toEqual([false, false, true]);
});

it('a map lies over the main view, and goes with its node', () => {
  const game = play({
    nodes: [watcher('A', 7, {}), watcher('Map', 0, { viewport: 'custom' })],
    events: [onStart('A.takeCamera()')],
  });
  expect(camerasOf(game).map(({ x }) => x)).toEqual([7, 0]);
  game.run('Map.destroy()');
  expect(camerasOf(game)).toHaveLength(1);
});
