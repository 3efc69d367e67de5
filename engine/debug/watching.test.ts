import { describe, expect, test } from 'vitest';
import { createGame, Random } from '../../index.ts';
import { numberedBlocksOf } from '../../sheets/block-names.ts';
import { EXAMPLES } from '../../sheets/examples/index.ts';
import { checkedWithProviders } from '../../sheets/examples/testing/check.ts';
import { randomProject } from '../testing/random-sheets.ts';
import { beginStep, debug } from './index.ts';

/** Everything in the debugger that only looks, in an order that the seed decides. It counts what it did. */
function meddlerOf(game, seed) {
  const random = new Random(seed);
  const pick = (list) => list[random.below(list.length)];
  const watcher = debug(game);
  const events = Object.keys(game.project.sheets).flatMap((sheet) => numberedBlocksOf(game.project, sheet));
  const names = [...new Set(game.nodes().flatMap(({ type }) => type ?? []))];
  const nosy = () => (names.length > 0 ? `${pick(names)}.x + random()` : 'random()');
  const done = { stops: 0, seeks: 0, readings: 0 };
  let now = 0;
  watcher.profile(() => now++);
  watcher.pin(nosy());
  watcher.pin('random()', `${pick(events)}/do/0`);

  function leaveStops() {
    for (let stops = 0; watcher.stop; stops++, done.stops++) {
      look();
      if (stops === 2) watcher.setBreakpoints([]);
      if (random.below(4) === 0) watcher.recount();
      watcher.resume();
      game.step();
    }
  }

  function look() {
    const id = pick(game.nodes())?.id;
    watcher.focus = random.below(3) === 0 ? undefined : id;
    done.readings += watcher.probe(nosy()).length;
    watcher.why(pick(events), id);
    watcher.whoChanged('x', id);
  }

  /** Goes back, replays a part of the way, and returns. */
  function scrub() {
    const { tick } = game;
    watcher.seek(tick - 1 - random.below(40));
    look();
    game.step(random.below(tick - game.tick));
    watcher.seek(tick);
    done.seeks++;
  }

  function meddle(round) {
    const some = () => ({ path: pick(events), condition: pick([undefined, 'random() < 0.5']) });
    watcher.watchesLines = round % 5 !== 3;
    if (round % 3 !== 1) watcher.setBreakpoints(Array.from({ length: 5 }, some));
    if (round % 3 !== 0) watcher.stepEvent(1);
    else game.step();
    leaveStops();
    watcher.setBreakpoints([]);
    look();
    if (round % 2 === 0) scrub();
    else watcher.recount();
  }

  return { meddle, done };
}

/** Plays the steps in two games, and meddles with one in the first tick of each step. */
function expectNoChange(project, steps, seed) {
  const [alone, watched] = [createGame(project, { seed }), createGame(project, { seed })];
  const { meddle, done } = meddlerOf(watched, seed);
  watched.subscribe('trace', () => {});
  for (const [round, step] of steps.entries()) {
    for (const game of [alone, watched]) beginStep(game, step);
    alone.step(step.ticks);
    meddle(round);
    watched.step(step.ticks - 1);
    if (watched.hash() !== alone.hash()) expect({ seed, ...watched.snapshot() }).toEqual({ seed, ...alone.snapshot() });
  }
  expect({ seed, hash: watched.hash() }).toEqual({ seed, hash: alone.hash() });
  expect({ seed, faults: watched.faults.map(({ path }) => path).toSorted() }).toEqual({
    seed,
    faults: alone.faults.map(({ path }) => path).toSorted(),
  });
  return done;
}

describe('watching, stopping, stepping, probing, profiling and scrubbing change nothing', () => {
  const MOST_TICKS = 600;

  test.each(EXAMPLES)('in the $title', { tags: 'long' }, async ({ load }) => {
    const project = await load();
    let ticks = 0;
    const played = Object.values(project.tests).find((each) => each.steps.length > 1);
    const steps = played.steps.filter((step) => (ticks += step.ticks) <= MOST_TICKS);
    const done = expectNoChange(await checkedWithProviders(project), steps, 1);
    expect(Object.values(done)).not.toContain(0);
  });

  test('in random sheets', () => {
    const steps = [{ press: ['A'] }, { release: ['A'] }, { press: ['A'], release: ['A'] }, {}].map((step, place) => ({
      ...step,
      ticks: 1 + (place % 2),
    }));
    const runs = Array.from({ length: 20 }, (_, seed) => expectNoChange(randomProject(seed + 1), steps, seed + 1));
    expect(runs.filter(({ stops, seeks }) => stops > 0 && seeks > 0).length).toBeGreaterThan(10);
  });
});
