/** Small projects that once played wrongly. Each carries its right values as its own tests. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runTest } from '../engine/debug/index.ts';
import { projectOf } from '../engine/testing/games.ts';
import { createChecker, createGame, parseProject } from '../index.ts';

const folder = `${import.meta.dirname}/testing/faults`;

describe.each(readdirSync(folder))('%s', (file) => {
  const checked = createChecker().check(parseProject(readFileSync(`${folder}/${file}`)));
  test.each(Object.entries(checked.project.tests))('%s', (_, each) => {
    expect(runTest(checked, each)).toMatchObject({ passed: true, failures: [], faults: [] });
  });
});

test.each([
  ["pad(-4, 4, ' ')", '  -4'],
  ["pad('+1.5', 6)", '+001.5'],
  ["pad('-x', 3)", '0-x'],
  ["pad(1, 4, '🍎b')", '🍎b🍎1'],
  ["pad(-123, 2) + pad(1, 3, '')", '-1231'],
])('%s', (line, text) => expect(createGame(projectOf()).get(line)).toBe(text));

test('a tween of x takes over from a glide, but not from a tween of y', () => {
  const game = createGame(projectOf({ nodes: [{ name: 'A' }, { name: 'B' }] }));
  for (const line of [
    'A.glideTo(vec(50, 50), 1)',
    "A.tween('x', 9, 0.1)",
    "B.tween('y', 7, 1)",
    "B.tween('x', 9, 0.1)",
  ])
    game.run(line);
  game.step(70);
  expect(game.get('[A.x, A.y, B.x, B.y]')).toEqual([9, 0, 9, 7]);
});

test.each(['cameraZoom += 0.002', 'cameraAngle += 0.01'])('the camera changes room while "%s" runs', (line) => {
  const { scenes } = parseProject(readFileSync(`${folder}/zoom-holds-camera-in-old-room.playsheet.json`));
  const game = createGame({ playsheet: 1, scenes, sheets: { Main: { events: [{ do: [line] }] } } });
  game.step(5);
  game.run('Hero.x = 900');
  game.step(90);
  expect(game.get('Hero.isOffScreen()')).toBe(false);
});
