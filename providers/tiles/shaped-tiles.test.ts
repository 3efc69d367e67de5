import { expect, test } from 'vitest';
import { diagnosticsOf, projectOf } from '../../engine/testing/games.ts';
import { createGame, formatProject, parseProject } from '../../index.ts';
import { frameOf } from './draw.ts';
import { legendOf } from './grid.ts';

const corners = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const RAMP = corners([0, 1], [1, 0], [1, 1]);

function parts(tile) {
  const behaviors = { tileMap: { tileset: 'Set', rows: ['#'] } };
  return {
    tilesets: { Set: { tiles: { rock: { symbol: '#', solid: true, ...tile }, ice: { symbol: '~' } } } },
    nodes: [{ name: 'Map', x: 64, y: 64, width: 128, height: 128, behaviors }],
  };
}

test.each([
  [{ hitbox: RAMP }, 96, true],
  [{ hitbox: RAMP, flipX: true }, 32, false],
  [{ hitbox: RAMP, angle: 90 }, 32, false],
  [{ hitbox: corners([0, 0.5], [0.5, 0.5], [0.5, 0], [1, 0], [1, 1], [0, 1]) }, 64, true],
])('rays and navigators go by the hitbox of %j', (tile, depth, isOpenAtTopLeft) => {
  const game = createGame(projectOf(parts(tile)));
  expect(game.get('rayPoint(vec(32, -10), vec(32, 200)).y')).toBeCloseTo(depth);
  expect(game.get('[isBlocked(vec(8, 24)), isBlocked(vec(72, 120))]')).toEqual([!isOpenAtTopLeft, true]);
});

test('an animated tile shows its frames in turn', () => {
  const legend = legendOf(projectOf(parts({ frames: '#~.', fps: 10 })), 'Set');
  const names = [0, 5, 6, 12, 18].map((tick) => frameOf(legend.get('#'), legend, tick / 60)?.name);
  expect(names).toEqual(['rock', 'rock', 'ice', undefined, 'rock']);
});

test.each([
  [{ hitbox: RAMP.slice(1) }, 'hitbox', /3 to 64 corners/],
  [{ hitbox: corners([0, 0], [1, 1], [1, 0], [0, 1]) }, 'hitbox', /must not cross/],
  [{ hitbox: corners([0, 0], [2, 1], [0, 1]) }, 'hitbox/1/x', /0 to 1/],
  [{ frames: '#?' }, 'frames', /symbol "\?"/],
  [{ fps: -1 }, 'fps', /not negative/],
])('%j is reported', (tile, field, message) => {
  expect(diagnosticsOf(parts(tile))).toMatchObject([
    { path: `/tilesets/Set/tiles/rock/${field}`, message: expect.stringMatching(message) },
  ]);
});

test('a file keeps all of them', () => {
  const project = projectOf(parts({ hitbox: RAMP, ladder: true, frames: '#~', fps: 3 }));
  expect(parseProject(formatProject(project)).tilesets).toEqual(project.tilesets);
});
