import { wav } from './support/files.ts';
import { afterFrames } from './support/host.ts';
import { expect, test } from './support/editor.ts';

const project = {
  playsheet: 1,
  screen: { width: 200, height: 100 },
  variables: { presses: 0 },
  assets: {
    hum: { kind: 'sound', data: `data:audio/wav;base64,${wav().toString('base64')}` },
    dot: { kind: 'image', data: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>' },
  },
  scenes: { Main: { nodes: [{ name: 'Name', x: 30, y: 30, behaviors: { textField: {} } }, { image: 'dot' }] } },
  sheets: {
    Main: {
      events: [
        { on: "keyPressed('Space')", do: ['presses += 1'] },
        { on: "keyPressed('PadA')", do: ['presses += 100'] },
      ],
    },
  },
};

/** Runs in the page. `leftovers()` then names all that was begun since and has not ended. */
function keepAccounts() {
  const [listeners, frames, speakers, timers] = [[], new Set(), [], []];
  const wrap = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...inputs) {
      const result = original.apply(this, inputs);
      note(this, result, ...inputs);
      return result;
    };
  };
  wrap(EventTarget.prototype, 'addEventListener', (target, _, type, __, options) => {
    // Those of a sound or of a signal end with it.
    if (window.isCounting && !(target instanceof AudioNode || target instanceof AbortSignal))
      listeners.push({ type, signal: options?.signal });
  });
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (work) => {
    const id = request((time) => (frames.delete(id), work(time)));
    return (frames.add(id), id);
  };
  wrap(window, 'cancelAnimationFrame', (_, __, id) => frames.delete(id));
  for (const name of ['setTimeout', 'setInterval']) wrap(window, name, () => window.isCounting && timers.push(name));
  for (const Observer of [ResizeObserver, IntersectionObserver, MutationObserver])
    wrap(Observer.prototype, 'observe', () => window.isCounting && timers.push(Observer.name));
  window.AudioContext = class extends AudioContext {
    place = speakers.push(this);
  };
  window.speakerStates = () => speakers.map(({ state }) => state);
  window.leftovers = () => [
    ...listeners.filter(({ signal }) => !signal?.aborted).map(({ type }) => type),
    ...Array.from(frames, () => 'frame'),
    ...timers,
  ];
}

/** Two games from the one-file script, mounted with no options, as `games` and `players`. */
async function twoGames(page) {
  await page.route('**/two', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<title>Own</title><canvas></canvas><canvas></canvas><p>Text' }),
  );
  await page.goto('/two');
  await page.evaluate(keepAccounts);
  await page.addScriptTag({ path: 'dist/lib/playsheet.global.js' });
  await page.evaluate((played) => {
    window.start = () => {
      window.isCounting = true;
      window.games = [1, 2].map(() => Playsheet.createGame(played));
      window.players = games.map((game, at) => Playsheet.mount(document.querySelectorAll('canvas')[at], game));
      window.isCounting = false;
    };
    start();
  }, project);
  return {
    valuesOf: (line) => expect.poll(() => page.evaluate((each) => games.map((game) => game.get(each)), line)),
    click: (at, x = 150) =>
      page
        .locator('canvas')
        .nth(at)
        .click({ position: { x, y: 30 } }),
  };
}

test('keys, gamepads and typing go to one game at a time', async ({ page }) => {
  const { valuesOf, click } = await twoGames(page);
  await page.keyboard.press('Space');
  await valuesOf('presses').toEqual([0, 1]);
  await click(0);
  await page.keyboard.press('Space');
  await page.getByText('Text').click();
  await page.keyboard.press('Space');
  await page.evaluate(() => {
    navigator.getGamepads = () => [{ index: 0, id: '', connected: true, buttons: [{ value: 1 }], axes: [] }];
  });
  await valuesOf('presses').toEqual([102, 1]);
  await page.evaluate(() => (navigator.getGamepads = () => []));

  for (const [at, text] of ['a b', 'c d'].entries()) {
    await click(at, 30);
    await expect(page.getByLabel('Name').nth(at)).toBeFocused();
    await page.keyboard.type(text);
  }
  await valuesOf('[Name.text, presses]').toEqual([
    ['a b', 102],
    ['c d', 1],
  ]);

  await page.evaluate(() => players[1].dispose());
  await page.keyboard.press('Space');
  await valuesOf('presses').toEqual([103, 1]);
});

test('each game has its own saves and sound, the title is shared out, and nothing is left after dispose', async ({
  page,
}) => {
  const { valuesOf, click } = await twoGames(page);
  await click(0);
  await page.evaluate(() =>
    games.forEach((game, at) => {
      for (const line of [`setTitle('Game ${at}')`, `store('who', ${at})`, "playMusic('hum')"]) game.run(line);
    }),
  );
  await expect(page).toHaveTitle('Game 0');
  await click(1, 30);
  await expect(page).toHaveTitle('Game 1');
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect.poll(() => page.evaluate(() => speakerStates())).toEqual(['running', 'running']);

  await page.evaluate(() => players[1].dispose());
  await expect(page).toHaveTitle('Game 0');
  await expect.poll(() => page.evaluate(() => speakerStates().toSorted())).toEqual(['closed', 'running']);
  expect(await page.evaluate(() => leftovers())).toEqual(expect.arrayContaining(['keydown', 'frame']));
  await page.evaluate(() => players.forEach((player) => (player.dispose(), player.step())));
  await afterFrames(page);
  expect(await page.evaluate(() => leftovers())).toEqual([]);
  await expect(page).toHaveTitle('Own');
  await expect(page.locator('input, [tabindex]')).toHaveCount(0);

  await page.evaluate(() => start());
  await valuesOf("stored('who', -1)").toEqual([0, 1]);
});
