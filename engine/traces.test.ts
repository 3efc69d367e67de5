import { expect, test } from 'vitest';
import { action, createGame, defineProvider, input } from '../index.ts';
import { projectOf } from './testing/games.ts';

const at = (place) => `/sheets/Main/events/${place}`;

const greet = action({
  id: 'greet',
  title: '',
  help: '',
  sentence: '{target}',
  inputs: [input.target()],
  run: (game) => game.print('hello', 'warning'),
});
const manners = defineProvider({ id: 'manners', title: '', help: '', instructions: [greet] });

function tracesOf(parts, ticks) {
  const game = createGame(projectOf(parts), { providers: [manners] });
  const traces = [];
  game.subscribe('trace', ({ level, message, path, tick }) => traces.push([tick, level, message, path]));
  game.step(ticks);
  return traces;
}

test('each level has the place of its own line, in a function, after a wait and for each instance', () => {
  const events = [
    { on: 'start()', do: ["printDetail('a')", 'shout()', 'wait(0)', "printError('c')"] },
    { function: 'shout()', do: ["printWarning('b')"] },
    { if: ['tick == 3', 'Bug.x >= 0'], do: ['Bug.x += 1', 'print(Bug.id)'] },
  ];
  expect(tracesOf({ events, types: { Bug: {} }, nodes: [{ type: 'Bug' }, { type: 'Bug' }] }, 3)).toEqual([
    [1, 'debug', 'a', at('0/do/0')],
    [1, 'warning', 'b', at('1/do/0')],
    [2, 'error', 'c', at('0/do/3')],
    [3, 'info', '1', at('2/do/1')],
    [3, 'info', '2', at('2/do/1')],
  ]);
});

test('a rule list and a graph give their own places', () => {
  const rules = { L: { Rules: [{ if: ['Numeric', 0, 1, '^.', 'x'], then: [['CallMethod', '^.', 'greet', []]] }] } };
  const graphs = {
    G: { kind: 'stateMachine', nodes: { Idle: { blocks: [{ type: 'enter', do: ["print('idle')"] }] } } },
  };
  const behaviors = { rules: { list: 'L', update: 'everyTick' }, stateMachine: { graph: 'G' } };
  expect(tracesOf({ rules, graphs, nodes: [{ behaviors }] }, 1)).toEqual([
    [1, 'info', 'idle', '/graphs/G/nodes/Idle/blocks/0/do/0'],
    [1, 'warning', 'hello', '/rules/L/Rules/0/then/0'],
  ]);
});

test.each([
  ['something new each time', ({ message }) => JSON.parse(`${message} x`)],
  [
    'what cannot be turned into text',
    () => {
      throw Object.create(null);
    },
  ],
])('a subscriber that throws %s keeps nothing from the game or the others', (_, listener) => {
  const project = projectOf({
    variables: { n: 0 },
    events: [{ do: ['print(tick)'] }, { if: ['tick == 1100'], do: ['n = 1 / n'] }],
  });
  const [game, alone] = [createGame(project), createGame(project)];
  let printed = 0;
  game.subscribe('trace', listener);
  game.subscribe('trace', ({ level }) => (printed += Number(level === 'info')));
  for (const each of [game, alone]) each.step(1100);
  expect([printed, game.hash()]).toEqual([1100, alone.hash()]);
  expect(game.faults).toContainEqual(alone.faults[0]);
  expect(game.faults.length).toBeLessThan(12);
});
