import { afterEach, describe, expect, test, vi } from 'vitest';
import { mount } from '../../engine/canvas/index.ts';
import rules from '../../engine/conformance/rules.json';
import sheets from '../../engine/conformance/sheets.json';
import { feed } from '../../engine/debug/playback.ts';
import { unmetExpectations } from '../../engine/debug/tests.ts';
import { projectOf } from '../../engine/testing/games.ts';
import { randomProject } from '../../engine/testing/random-sheets.ts';
import { createChecker, createGame } from '../../index.ts';
import { EXAMPLES } from '../../sheets/examples/index.ts';
import { playerScript } from './script.ts';
import { headless, run, stubBrowser } from './testing/pages.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Plays steps in a page and in the whole runtime. After each, all state but that of absent providers must agree. */
function expectSameGame(project, steps, options) {
  const checked = createChecker().check(project);
  const page = headless(checked, options);
  const [whole, judge] = [createGame(checked, options), createGame(checked, options)];
  for (const step of steps) {
    for (const game of [page.game, whole]) {
      feed(game.input, step);
      game.step(step.ticks ?? 0);
    }
    if (!step.expect && step !== steps.at(-1)) continue;
    const [state, { providers, ...expected }] = [page.snapshot(), whole.snapshot()];
    const carried = Object.keys(state.providers).map((id) => [id, providers[id]]);
    expect(state).toEqual({ ...expected, providers: Object.fromEntries(carried) });
    judge.restore(state);
    expect(unmetExpectations(judge, step)).toEqual([]);
  }
  return page;
}

describe.each(EXAMPLES)('$title', ({ load }) => {
  test('passes its tests with the parts that its page carries', async () => {
    const project = await load();
    const tests = Object.values(project.tests);
    expect(tests).not.toEqual([]);
    for (const { steps, seed, scene } of tests) expectSameGame(project, steps, { seed, scene });
  });

  test("is drawn by its page's script just as by the whole runtime", async () => {
    const checked = createChecker().check(await load());
    const script = await playerScript(checked);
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

test.each([...sheets, ...rules])('a page conforms: $name', ({ project, steps }) => {
  expectSameGame(project, steps);
});

test('random sheets give the same game in a page, as a program and as source', () => {
  const steps = [
    { press: ['A'], ticks: 3 },
    { release: ['A'], ticks: 3 },
  ];
  const graphs = { Idle: { kind: 'stateMachine', nodes: { Rest: {} } } };
  for (let seed = 1; seed <= 30; seed++) {
    const asSource = seed % 3 === 0;
    const { hasChecker } = expectSameGame({ ...randomProject(seed), ...(asSource && { graphs }) }, steps, { seed });
    expect(hasChecker).toBe(asSource);
  }
});

test('random sheets go back to a saved game in a page as in the whole runtime', () => {
  const saving = [
    { on: "keyPressed('F1')", do: ['saveGame()'] },
    { on: "keyPressed('F2')", do: ['loadGame()'] },
    { on: 'gameLoaded()', do: ['deleteSave()'] },
  ];
  const steps = [{ ticks: 2 }, { press: ['A', 'F1'], ticks: 3 }, { press: ['F2'], ticks: 4 }];
  for (let seed = 1; seed <= 10; seed++) {
    const project = randomProject(seed);
    const sheets = { ...project.sheets, Main: { events: [...project.sheets.Main.events, ...saving] } };
    expect(expectSameGame({ ...project, sheets }, steps, { seed }).hasChecker).toBe(false);
  }
});

test('a page saves its game and goes back to it', () => {
  const events = [
    { do: ['Hero.x += 1'] },
    { on: "keyPressed('S')", do: ["saveGame('a')", 'wait(0.05)', 'Hero.y += 1'] },
    { on: "keyPressed('L')", do: ["loadGame('a')"] },
    // Its text holds the state of every provider that is there.
    { on: 'gameLoaded()', do: ["deleteSave('a')"] },
  ];
  const steps = [
    { press: ['S'], ticks: 20 },
    { press: ['L'], ticks: 10, expect: { 'Hero.x': 10, 'Hero.y': 1 } },
  ];
  expect(expectSameGame(projectOf({ nodes: [{ name: 'Hero' }], events }), steps).hasChecker).toBe(false);
});

test('a page fits a game that an earlier version saved to its own nodes', () => {
  const events = [
    { on: "keyPressed('L')", do: ['loadGame()'] },
    { on: 'gameLoaded()', do: ['deleteSave()'] },
  ];
  const earlier = createGame(
    projectOf({
      types: { Bat: {} },
      nodes: [
        { type: 'Bat', x: 7 },
        { name: 'Boss', groups: ['Foe'] },
      ],
      events,
    }),
  );
  earlier.run('saveGame()');
  earlier.step();
  const stored = Object.fromEntries(earlier.effects().map(({ key, text }) => [key, text]));

  const types = { Bat: { groups: ['Foe'], variables: { hp: 3 }, behaviors: { solid: {} } } };
  const checked = createChecker().check(projectOf({ types, events }));
  const [page, whole] = [headless(checked), createGame(checked)];
  for (const game of [page.game, whole]) {
    game.input.notify('storage', JSON.stringify(stored));
    game.input.press('L');
    game.step(3);
  }
  expect([page.hasChecker, whole.get('[Bat.x, Bat.hp, sum(Foe, Foe.hp)]')]).toEqual([false, [7, 3, 6]]);
  expect({ ...page.snapshot(), providers: {} }).toEqual({ ...whole.snapshot(), providers: {} });
});
