import { expect, test } from 'vitest';
import { CONTACT_LOG, start, wall } from '../testing/scenes.ts';

const ledge = { behaviors: { solid: { oneWay: true } } };
const FLOOR = wall(-1000, 10, 1000, 50);

/** `A` stands with its feet at y = 10. `peak` is the highest that it has been. */
function level(solids, settings = {}, events = []) {
  const game = start({
    variables: { log: '', peak: 0, jumps: 0, landings: 0 },
    nodes: [{ name: 'A', width: 20, height: 20, behaviors: { platformer: settings } }, ...solids],
    events: [
      ...CONTACT_LOG.events,
      { do: ['peak = max(peak, -A.y)'] },
      { on: 'A.jumped()', do: ['jumps += 1'] },
      { on: 'A.landed()', do: ['landings += 1'] },
      ...events,
    ],
  });
  game.step(2);
  return game;
}

test('standing and running is one contact, and a wall stops it', () => {
  const game = level([FLOOR, wall(-130, -100, -110, 10, { groups: [] })]);
  game.step(60, 'ArrowLeft');
  expect(game.get('[A.x, A.y, A.velocity.x, A.flipX]')).toEqual([-100, 0, 0, true]);
  expect(game.get('[log, landings, A.isOnFloor(), A.isOnWall()]')).toEqual(['hit ', 0, true, true]);
});

test.each([1, 0.25, 2])('a held jump is as high as its setting at a time scale of %d', (scale) => {
  const game = level([FLOOR], { jumpHeight: 80 });
  game.run(`setTimeScale(${scale})`);
  game.step(60 / scale, 'Space');
  expect(game.get('peak')).toBeCloseTo(80, 0);
  expect(game.get('[log, jumps, landings, A.y]')).toEqual(['hit left hit ', 1, 1, 0]);
});

test('a jump that is let go early is lower', () => {
  const game = level([FLOOR]);
  game.step(3, 'Space');
  game.step(60);
  expect(Math.round(game.get('peak'))).toBe(42);
});

test('it can read other input actions', () => {
  const game = level([FLOOR], { jumpAction: 'up' });
  game.step(2, 'Space');
  expect(game.get('jumps')).toBe(0);
  game.step(2, 'ArrowUp');
  expect(game.get('jumps')).toBe(1);
});

test('a ceiling ends a jump', () => {
  const game = level([FLOOR, wall(-50, -60, 50, -40)]);
  game.step(20, 'Space');
  expect(game.get('[peak, landings]')).toEqual([30, 1]);
});

test.each([
  [5, 1],
  [6, 0],
])('%d ticks after the edge, coyote time allows %d jumps', (ticks, jumps) => {
  const game = level([wall(-100, 10, 0, 50)]);
  while (game.get('A.x') < 10) game.step(1, 'ArrowRight');
  game.step(ticks, 'ArrowRight');
  game.step(2, 'Space');
  expect(game.get('jumps')).toBe(jumps);
});

test.each([
  [16, 1],
  [12, 0],
])('pressed after %d ticks of a 20-tick fall, the buffer gives %d jumps', (ticks, jumps) => {
  const game = level([wall(-100, 110, 100, 150)], { coyoteTime: 0 });
  game.step(ticks - 2);
  game.step(15, 'Space');
  expect(game.get('jumps')).toBe(jumps);
});

test.each([0, 1, 2])('it has %d jumps in the air', (airJumps) => {
  const game = level([FLOOR], { airJumps });
  for (const keys of ['Space', '', 'Space', '', 'Space', '', 'Space', '']) game.step(2, keys);
  expect(game.get('jumps')).toBe(airJumps + 1);
});

test('it jumps up through a ledge, stands on it, and drops through with down and jump', () => {
  const game = level([FLOOR, wall(-50, -50, 50, -40, ledge)]);
  game.step(60, 'Space');
  game.step(1);
  expect(game.get('A.y')).toBe(-60);
  game.step(40, 'ArrowDown Space');
  expect(game.get('[A.y, jumps]')).toEqual([0, 1]);
});

test.each([
  ['Wall.velocity = vec(120, -180)', 60, -90],
  ['Wall.velocity = vec(-120, 1200)', -60, 600],
])('it rides a platform with %s', (line, x, y) => {
  for (const kind of [{}, ledge]) {
    const game = level([wall(-30, 10, 30, 20, kind)]);
    game.run(line);
    game.step(30);
    expect(game.get('[round(A.x, 3), round(A.y, 3), log, landings]')).toEqual([x, y, 'hit ', 0]);
  }
});

test('it keeps up with a platform that a sheet moves', () => {
  const game = level([wall(-30, 10, 30, 20)], {}, [{ if: ['tick > 2'], do: ['Wall.move(300, 300)'] }]);
  game.step(20);
  expect(game.get('[A.x, A.y, log]')).toEqual([100, 100, 'hit ']);
});

test('it is never a tick behind a platform that is tweened', () => {
  const game = level([wall(-30, 10, 30, 20, ledge)]);
  game.run('Wall.glideTo(vec(200, -300), 0.5)');
  game.step(15);
  expect(game.get('[Wall.x > 50, round(Wall.x - A.x, 3), round(Wall.y - A.y, 3), log]')).toEqual([true, 0, 15, 'hit ']);
});

test('a rising ledge catches it as it falls', () => {
  const game = level([wall(-30, 200, 30, 204, ledge)]);
  game.run('Wall.velocity.y = -400');
  game.step(60);
  expect(game.get('[round(Wall.y - A.y, 3), landings]')).toEqual([12, 1]);
});

test('it walks up and down a slope without leaving it, and stands still on it', () => {
  const game = level([FLOOR, wall(0, 0, 600, 20, { x: 300, y: -128, angle: -30 })]);
  game.step(90, 'ArrowRight');
  game.step(10);
  const place = game.get('A.position');
  expect(place.y).toBeLessThan(-120);
  game.step(30);
  expect(game.get('A.x')).toBeCloseTo(place.x, 4);
  game.step(120, 'ArrowLeft');
  expect(game.get('[A.y, landings]')).toEqual([0, 0]);
});

test('it cannot climb a steep slope', () => {
  const game = level([FLOOR, wall(0, 0, 600, 20, { x: 100, y: 0, angle: -60 })]);
  game.step(90, 'ArrowRight');
  expect(game.get('[peak, A.isOnWall()]')).toEqual([0, true]);
});

test('one that is placed a little into the floor is lifted out', () => {
  expect(level([wall(-100, 4, 0, 50), wall(0, 4, 9, 50), wall(9, 4, 100, 50)]).get('A.position')).toEqual({
    x: 0,
    y: -6,
  });
});

test('a sheet drives it in place of the keys', () => {
  const game = level([FLOOR], { readsInput: false, jumpHeight: 50 }, [{ do: ['A.walk(0.5)'] }]);
  game.run('A.jump()');
  game.step(60, 'ArrowLeft');
  expect(game.get('[A.velocity.x, round(peak), jumps]')).toEqual([100, 50, 1]);
  game.run('peak = 0');
  game.run('A.jump()');
  game.step(1);
  game.run('A.stopJump()');
  game.step(30);
  expect(game.get('round(peak)')).toBe(14);
});
