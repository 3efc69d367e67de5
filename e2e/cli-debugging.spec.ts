import { expect, test } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { playsheet } from './support/cli.ts';

const GAME = `{ "playsheet": 1, "variables": { "score": 0, "list": [1] }, "types": { "Bat": { "variables": { "hp": 1 } } },
"scenes": { "Main": { "nodes": [{ "type": "Bat" }, { "type": "Bat", "variables": { "hp": 5 } }] } },
"sheets": { "Main": { "events": [
{ "comment": "A comment has no number." },
{ "on": "keyPressed('Space')", "do": ["score += 2", "printWarning('Bang')"] },
{ "if": ["Bat.hp > 2"], "do": ["printDetail('Flap')", { "if": ["tick == 2"], "do": ["print('Two')"] }] },
{ "if": ["score > 2"], "do": ["score = list[5]"] }
] } },
"tests": {
TESTS
} }`;

/** Runs a command on the game, with its tests from line 10 on. The file's name in the output is FILE. */
function onGame(tests: string[], command: string, ...options: string[]) {
  const file = test.info().outputPath('game.playsheet.json');
  writeFileSync(file, GAME.replace('TESTS', tests.join(',\n')));
  const { status, stdout, stderr } = playsheet(command, file, ...options.map((each) => each.replace('FILE', file)));
  const linesOf = (text: string) => text.replaceAll(file, 'FILE').split('\n').slice(0, -1);
  return { status, stdout: linesOf(stdout), stderr: linesOf(stderr) };
}

const SCORES = '"Scores": { "steps": [{ "press": ["Space"], "ticks": 3, "expect": { "score": 2 } }] }';
const WRONG = '"Wrong": { "steps": [{ "ticks": 1, "expect": { "score": 7, "list": [1] } }] }';
const FAULTY = '"Faulty": { "steps": [{ "ticks": 4 }, { "run": ["score = 3"], "ticks": 1 }] }';
const SLIPS = '"Slips": { "scene": "Mian", "steps": [{ "press": ["Spcae"], "tick": 1, "expect": { "scoer": 1 } }] }';

test('test passes, and lists what never ran', () => {
  expect(onGame([SCORES], 'test')).toEqual({
    status: 0,
    stdout: ['pass FILE: Scores (3 ticks)', 'FILE:7:1: never ran: event 4 of Main', '1 passed, 0 failed'],
    stderr: ['FILE:5:53: warning: tick 1: Bang'],
  });
});

test('test gives expected and actual values, and faults, with their places', () => {
  const { status, stdout, stderr } = onGame([WRONG, FAULTY, SCORES], 'test', '--no-coverage', '--trace', 'error');
  expect([status, stderr]).toEqual([1, []]);
  expect(stdout).toEqual([
    'FAIL FILE: Wrong (1 tick)',
    'FILE:10:57: error: tick 1: score should be 7, but is 0.',
    'FAIL FILE: Faulty (5 ticks)',
    expect.stringMatching(/^FILE:7:31: error: tick 5: /),
    'pass FILE: Scores (3 ticks)',
    '1 passed, 2 failed',
  ]);
});

test('test picks by name, and refuses a name that fits none', () => {
  expect(onGame([WRONG, SCORES], 'test', '--name', 'score').stdout.at(-1)).toBe('1 passed, 0 failed');
  expect(onGame([WRONG, SCORES], 'test', '--name', 'Scroes')).toEqual({
    status: 2,
    stdout: [],
    stderr: ['No test has "Scroes" in its name. Did you mean "Scores"?'],
  });
});

test('slips in a test are warnings to check, fail the test, and do not stop the game', () => {
  const checked = onGame([SLIPS], 'check');
  expect(checked).toMatchObject({
    status: 0,
    stdout: [
      expect.stringMatching(/^FILE:10:21: warning: .*Did you mean "Main"/),
      expect.stringMatching(/^FILE:10:51: warning: There is no key "Spcae". Did you mean "Space"/),
      expect.stringMatching(/^FILE:10:69: warning: "tick" means nothing in a step. Did you mean "ticks"/),
      expect.stringMatching(/^FILE:10:93: warning: .*Did you mean "score"/),
    ],
  });
  const errors = checked.stdout.map((line) => line.replace('warning', 'error'));
  expect(onGame([SLIPS], 'test')).toMatchObject({
    status: 1,
    stdout: ['FAIL FILE: Slips (not played)', ...errors, '0 passed, 1 failed'],
  });
  expect(onGame([SLIPS], 'run', '--ticks', '1').status).toBe(0);
});

test('run says why, for an event by its number, its line or its pointer', () => {
  const names = ['4', 'Main:4', 'line:7', 'FILE:7:12', '/sheets/Main/events/3/if/0'];
  const asked = names.flatMap((name) => ['--why', name]);
  const { status, stdout } = onGame([], 'run', '--ticks', '3', '--print', 'score', ...asked);
  const answer = expect.stringMatching(/^FILE:7:10: event 4 of Main: .*score > 2 failed.*score is 0/);
  expect([status, stdout]).toEqual([0, ['0', ...names.map(() => answer)]]);
});

test('run says why for each node of a type', () => {
  expect(onGame([], 'run', '--ticks', '3', '--why', '2', '--node', 'Bat').stdout).toEqual([
    expect.stringMatching(/^FILE:6:10: event 2 of Main, for Bat #1: .*Bat.hp is 1/),
    expect.stringMatching(/^FILE:6:1: event 2 of Main, for Bat #2: It ran/),
  ]);
});

test('run says why for each node that is too far away, in its own terms', () => {
  const dungeon = 'sheets/examples/dungeon.playsheet.json';
  const { stdout } = playsheet('run', dungeon, '--ticks', '60', '--why', '5', '--node', 'Guard');
  expect(stdout.match(/for (Guard #\d+): .* failed for \1 and Player/g)).toHaveLength(5);
});

test('run refuses an event or a node that the project lacks, before it runs', () => {
  for (const [cause, ...options] of [
    ['has no event 9: it has 4', '--why', '9'],
    ['no event at line 4', '--why', 'line:4'],
    ['Did you mean "Main"', '--why', 'Mian:1'],
    ['Did you mean "Bat"', '--why', '1', '--node', 'Bta'],
  ]) {
    expect(onGame([], 'run', '--ticks', '3', ...options)).toEqual({
      status: 2,
      stdout: [],
      stderr: [expect.stringContaining(cause)],
    });
  }
});

test('run gives traces from a level up, with place and tick', () => {
  const traces = (level: string) => onGame([], 'run', '--ticks', '2', '--trace', level).stderr;
  const [flap, two] = [(tick: number) => `FILE:6:32: debug: tick ${tick}: Flap`, 'FILE:6:85: info: tick 2: Two'];
  expect(traces('debug')).toEqual([flap(1), flap(2), two]);
  expect(traces('info')).toEqual([two]);
});
