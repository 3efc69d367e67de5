import { afterEach, describe, expect, test, vi } from 'vitest';
import { mount } from '../engine/canvas/index.ts';
import rules from '../engine/conformance/rules.json';
import sheets from '../engine/conformance/sheets.json';
import { feed } from '../engine/debug/playback.ts';
import { unmetExpectations } from '../engine/debug/tests.ts';
import { randomProject } from '../engine/testing/random-sheets.ts';
import { createGame } from '../index.ts';
import { EXAMPLES } from '../sheets/examples/index.ts';
import { checkedWithProviders } from '../sheets/examples/testing/check.ts';
import { exportPage } from './page.ts';
import { gameOfChunks, run, scriptOf, stubBrowser } from './testing/pages.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** A snapshot with the state of some providers only, also in the scenes that it holds beneath the running one. */
function withOnly(ids, snapshot) {
  const providers = Object.fromEntries(ids.map((id) => [id, snapshot.providers[id]]));
  return JSON.parse(JSON.stringify({ ...snapshot, providers }), (key, value) =>
    key === 'checkpoint' ? withOnly(ids, JSON.parse(value)) : value,
  );
}

/** Plays steps in a page and in the whole runtime. After each, all state but that of absent providers must agree. */
async function expectSameGame(project, steps, options) {
  const checked = await checkedWithProviders(project);
  const page = await gameOfChunks(checked, options);
  const [whole, judge] = [createGame(checked, options), createGame(checked, options)];
  for (const step of steps) {
    for (const game of [page, whole]) {
      feed(game.input, step);
      game.step(step.ticks ?? 0);
    }
    if (!step.expect && step !== steps.at(-1)) continue;
    const state = page.snapshot();
    const carried = Object.keys(state.providers);
    expect(withOnly(carried, state)).toEqual(withOnly(carried, whole.snapshot()));
    judge.restore(state);
    expect(unmetExpectations(judge, step)).toEqual([]);
  }
}

test('a page carries what only behaviors and types use', async () => {
  const project = {
    playsheet: 1,
    variables: { seen: [] },
    behaviors: {
      Hop: {
        settings: { action: 'jump' },
        options: { action: { refers: 'inputActions' } },
        events: [{ function: 'hop()', do: ["self.startTimer('air', 1)", "seen += self.timerRunning('air')"] }],
      },
    },
    types: {
      Foe: { behaviors: { Hop: {} }, events: [{ on: 'self.created()', do: ['self.hop()', "self.launch('Shot')"] }] },
      Boss: { extends: 'Foe' },
      Shot: {},
    },
    scenes: { Main: { nodes: [{ type: 'Boss' }] } },
  };
  await expectSameGame(project, [{ ticks: 2, expect: { 'length(seen)': 1, 'count(Shot)': 1 } }]);
});

describe.each(EXAMPLES)('$title', ({ load }) => {
  test('passes its tests with the chunks that its page carries', { tags: 'long' }, async () => {
    const project = await load();
    const tests = Object.values(project.tests);
    expect(tests).not.toEqual([]);
    for (const { steps, seed, scene } of tests) await expectSameGame(project, steps, { seed, scene });
  });

  test("is drawn by its page's script just as by the whole runtime", async () => {
    const checked = await checkedWithProviders(await load());
    const script = scriptOf((await exportPage(checked)).html);
    vi.spyOn(Math, 'random').mockReturnValue(0.5);
    const faults = vi.spyOn(console, 'error');
    const drawnBy = (start) => {
      const browser = stubBrowser();
      start(browser.canvas);
      for (const code of ['Space', 'ArrowRight', 'KeyE', 'KeyI']) {
        browser.key('keydown', code);
        browser.frames(4);
        browser.key('keyup', code);
      }
      return browser.drawn;
    };
    const expected = drawnBy((canvas) => mount(canvas, createGame(checked, { seed: '0.5' })));
    expect(expected.length).toBeGreaterThan(100);
    expect(drawnBy(() => run(script)).join('\n')).toBe(expected.join('\n'));
    expect(faults).not.toHaveBeenCalled();
  });
});

test('pages conform, and play random sheets as the whole runtime does', async () => {
  for (const { project, steps } of [...sheets, ...rules]) await expectSameGame(project, steps);
  const steps = [
    { press: ['A'], ticks: 3 },
    { release: ['A'], ticks: 3 },
  ];
  for (let seed = 1; seed <= 10; seed++) await expectSameGame(randomProject(seed), steps, { seed });
});
