import { expect, test } from 'vitest';
import { createChecker, createGame, Random } from '../../index.ts';
import { debug, runTest, stepsFromHistory } from '../debug/index.ts';
import { projectOf } from '../testing/games.ts';
import { link } from './index.ts';

const project = projectOf({
  variables: { total: 0 },
  types: { Ant: { variables: { load: 0, 'its path': [0] } } },
  events: [
    { do: ['total += Ant.x + Ant.`its path`[0]', 'Ant.load += 1'] },
    { on: "signal('bonus')", do: ['total += event.value'] },
    { on: 'every(0.2)', do: ['create(Ant, 5, 0)', "emit('asked')"] },
    { if: ['Ant.load > 25'], do: ['Ant.destroy()'] },
  ],
});

/** A host that does all it can, at random. Gives the game's state and the host's after each tick. */
function record(seed, ticks, options) {
  const random = new Random(seed);
  const game = createGame(project);
  const watcher = debug(game, options);
  const newAnt = () => ({ x: 0, load: 0, path: [0] });
  const ants = link(game, 'Ant', { both: ['x', 'load', { 'its path': 'path' }], create: newAnt });
  game.on('asked', () => game.emit('bonus', 1000));
  const view = () => JSON.stringify(game.nodes('Ant').map((node) => ants.objectOf(node)));
  const stateOf = () => [game.get('total'), view()];
  const states = [stateOf()];
  for (let tick = 0; tick < ticks; tick++) {
    if (random.next() < 0.3) ants.add({ ...newAnt(), x: random.next() });
    if (random.next() < 0.1) watcher.run('Ant.x *= 2');
    for (const ant of ants) {
      if (random.next() < 0.5) ant.x += random.next();
      if (random.next() < 0.1) ant.path[0] += 1;
      if (random.next() < 0.02) ants.remove(ant);
    }
    game.step();
    states.push(stateOf());
  }
  return { game, watcher, ants, states, stateOf, random };
}

test.each([1, 2, 3])('scrubbing and replaying bring back what the host did, and its objects (seed %i)', (seed) => {
  const { game, watcher, ants, states, stateOf, random } = record(seed, 100);
  for (let jump = 0; jump < 20; jump++) {
    const tick = random.below(99);
    watcher.seek(tick);
    expect(stateOf()).toEqual(states[tick]);
  }
  watcher.seek(3);
  while (game.tick < 100) {
    for (const ant of ants) ant.x = -1;
    game.step();
    expect(stateOf()).toEqual(states[game.tick]);
  }
  expect(game.faults).toEqual([]);
});

test('a test that is recorded from the history needs no host', () => {
  const { game, watcher } = record(4, 40);
  const steps = stepsFromHistory(watcher.history, 0, 40, new Map([[40, { total: game.get('total') }]]));
  expect(runTest(createChecker().check(project), { steps })).toMatchObject({ failures: [], faults: [], ticks: 40 });
});

test('the history drops its oldest ticks rather than outgrow its memory', () => {
  const { watcher, states, stateOf } = record(5, 300, { history: { memory: 50_000 } });
  expect(watcher.history.start).toBeGreaterThan(150);
  watcher.seek(watcher.history.start + 1);
  expect(stateOf()).toEqual(states[watcher.history.start + 1]);
});

test('an object that the host cannot make again gets its node back, and has it after taking over', () => {
  const game = createGame(project);
  const watcher = debug(game);
  const ant = { x: 1 };
  const ants = link(game, 'Ant', { both: ['x'] });
  game.step(2);
  ants.add(ant);
  for (; ant.x < 8; game.step()) ant.x++;
  watcher.seek(1);
  expect(ants.size).toBe(0);
  watcher.seek(5);
  expect(ant.x).toBe(4);
  watcher.takeOver();
  ant.x = 40;
  game.step();
  expect(game.get('Ant.x')).toBe(40);
  expect(watcher.whoChanged('x', 1)).toMatchObject({ by: 'host' });
});

test('a breakpoint shows the host the game as it stands, and the tick then ends as it would have', () => {
  const game = createGame(project);
  const watcher = debug(game);
  const ant = { x: 3, load: 25 };
  const ants = link(game, 'Ant', { in: ['x'], both: ['load'] });
  ants.add(ant);
  watcher.setBreakpoints([{ path: '/sheets/Main/events/3' }]);
  game.step();
  expect([watcher.stop?.tick, ant.load, ants.size]).toEqual([1, 26, 1]);
  ant.x = 100;
  watcher.resume();
  game.step();
  expect([game.get('total'), ants.size]).toEqual([3, 0]);
});
