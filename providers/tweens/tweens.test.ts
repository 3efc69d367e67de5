import { describe, expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';
import { EASINGS } from './easings.ts';

const nodes = [
  { name: 'A', color: '#000', variables: { hp: 10 }, behaviors: { camera: {} } },
  { name: 'Base', x: 100, angle: 90, children: [{ name: 'Arm' }] },
];
const run = (events, ticks) => play({ nodes, variables: { log: [] }, scenes: { Next: {} }, events }, ticks);

it.each([...EASINGS])('%s goes from 0 to 1 without a leap', (_, ease) => {
  const shares = Array.from({ length: 1001 }, (_each, step) => ease(step / 1000));
  expect([shares[0], shares[1000]]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
  expect(Math.max(...shares.slice(1).map((share, step) => Math.abs(share - shares[step])))).toBeLessThan(0.02);
});

describe('a tween', () => {
  it.each([
    ["A.tween('x', 60, 0.1, 'linear')", 'A.x', 30, 60],
    ["A.tween('hp', 0, 0.1, 'speedUp')", 'A.hp', 7.5, 0],
    ["A.tween('color', '#ff8000', 0.1)", 'A.color', '#804000', '#ff8000'],
    ["A.tween('tint', '#f00', 0.1)", 'A.tint', '#ff8080', '#f00'],
    ["A.tween('camera.zoom', 3, 0.1)", 'cameraZoom', 2, 3],
    ['A.fade(0, 0.1)', 'A.opacity', 0.5, 0],
    ['Arm.glideTo(A, 0.1)', 'Arm.position', { x: 50, y: 0 }, { x: 0, y: 0 }],
  ])('%s is halfway at half time, and ends on its goal', (line, reading, halfway, end) => {
    const game = run([onStart(line)], 3);
    expect(game.get(reading)).toEqual(halfway);
    game.step(3);
    expect(game.get(reading)).toEqual(end);
    expect(game.faults).toEqual([]);
  });

  it('can be waited for, and fires', () => {
    const events = [
      onStart("A.tween('x', 9, 0.05)", 'A.fade(0, 0.1)', 'A.waitForTweens()', 'log = log + [tick]'),
      { on: "A.tweenFinished('x')", do: ["log = log + ['x ' + tick]"] },
    ];
    expect(run(events, 9).get('log')).toEqual(['x 4', 7]);
  });

  it('gives way to the next of its property, and stands still in a pause', () => {
    const events = [
      onStart("A.tween('x', 900, 9)", "A.tween('x', 60, 0.1, 'linear')"),
      { if: ['tick == 3'], do: ['pause()'] },
    ];
    expect(run(events, 9).get('[A.x, A.isTweening()]')).toEqual([20, true]);
  });

  it('ends with its node', () => {
    const events = [onStart('Arm.fade(0, 9)'), { if: ['tick == 2'], do: ['Base.destroy()'] }];
    expect(run(events, 3).snapshot().providers.tweens.tweens).toEqual({ byNode: { $map: [] } });
  });

  it("keeps within a setting's range as it overshoots", () => {
    const game = run([onStart("A.tween('camera.zoom', 0.05, 0.2, 'elastic')")], 12);
    expect([game.get('cameraZoom'), game.faults]).toEqual([0.05, []]);
  });

  it.each([
    ["A.tween('widht', 1, 1)", /no "widht".*width/],
    ["A.tween('visible', true, 1)", /cannot be tweened/],
    ["A.tween('color', 'red', 1)", /like '#ff8800'/],
    ["A.tween('x', 'far', 1)", /number/],
  ])('refuses %s', (line, message) => {
    const game = run([onStart(line)], 1);
    expect(game.faults).toMatchObject([{ message: expect.stringMatching(message) }]);
    expect(game.get('A.isTweening()')).toBe(false);
  });
});

it('the screen fades out in a pause, and back in with the next scene', () => {
  const game = run([onStart('pause()', 'fadeScreen(1, 0.1)', 'waitForFade()', "goToScene('Next')")], 4);
  function cover() {
    let drawn = 0;
    game.sketch('draw', { box: (...box) => (drawn = box[5]) });
    return [game.scene, drawn];
  }
  expect(cover()).toEqual(['Main', 0.5]);
  game.step(3);
  expect(cover()).toEqual(['Next', 1]);
  game.step(6);
  expect(cover()).toEqual(['Next', 0]);
});
