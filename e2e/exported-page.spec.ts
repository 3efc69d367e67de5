import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { wavOf } from '../providers/sound/testing/wav.ts';
import { playsheet } from './support/cli.ts';
import { expect, test } from './support/editor.ts';

const PHONE = { viewport: { width: 360, height: 700 }, deviceScaleFactor: 2.5, hasTouch: true, isMobile: true };

/** Exports a game of these events, and gives the page's address. Games tell what happens by their titles. */
function exported(events: object[], more: object = {}, name = 'game'): URL {
  const [file, out] = [test.info().outputPath('game.json'), test.info().outputPath(`${name}.html`)];
  const screen = { width: 400, height: 200, background: '#ff0000' };
  const project = { playsheet: 1, name: 'Game', screen, scenes: { Main: {} }, sheets: { Main: { events } }, ...more };
  writeFileSync(file, JSON.stringify(project));
  expect(playsheet('export', file, '-o', out)).toMatchObject({ status: 0 });
  return pathToFileURL(out);
}

const showing = (expression: string) => ({ do: [`setTitle('' + ${expression})`] });

/** The size in device pixels of the part of the canvas that is painted, and whether the page can be scrolled. */
function pictureOf(page: Page) {
  return page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const { width, height } = canvas;
    const painted = (...line: [number, number, number, number]) =>
      canvas
        .getContext('2d')
        .getImageData(...line)
        .data.filter((part, place) => place % 4 === 3 && part > 127).length;
    const { scrollWidth, scrollHeight } = document.documentElement;
    const scrolls = scrollWidth > innerWidth || scrollHeight > innerHeight;
    return { width: painted(0, height / 2, width, 1), height: painted(width / 2, 0, 1, height), scrolls };
  });
}

test('takes keys at once in a frame of another site, and asks its server for nothing more', async ({ page }) => {
  const game = readFileSync(exported([{ on: "keyPressed('Down')", do: ["setTitle('Heard')"] }]));
  const requests: string[] = [];
  const server = createServer(({ url, headers }, response) => {
    const isGame = headers.host.startsWith('127');
    if (isGame) requests.push(url);
    const frame = `<iframe src="http://127.0.0.1:${server.address().port}/html/1/index.html"></iframe>`;
    response.setHeader('Content-Type', 'text/html').end(isGame ? game : `${frame}<p style="height: 300vh">`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://localhost:${server.address().port}/`);
    const frame = page.frames()[1];
    await expect(frame.locator('canvas')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => frame.title()).toBe('Heard');
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await expect(frame.locator('#keys')).toBeHidden();

    await page.goto(frame.url());
    await expect(page.evaluate(() => fetch('/scores'))).rejects.toThrow('Failed to fetch');
    expect(requests).toEqual(['/html/1/index.html', '/html/1/index.html']);
  } finally {
    server.close().closeAllConnections();
  }
});

test('keeps saves apart by address, shares them by save id, and plays without storage', async ({ page }) => {
  const counting = [
    { on: 'start()', do: ["store('visits', stored('visits', 0) + 1)"] },
    showing("stored('visits', 0)"),
  ];
  const [one, namesake] = ['one', 'namesake'].map((name) => exported(counting, {}, name));
  const [first, update] = ['first', 'update'].map((name) => exported(counting, { saveId: 'mine' }, name));
  async function expectVisit(address: URL, count: string) {
    await page.goto(address.href);
    await expect(page).toHaveTitle(count);
  }
  await expectVisit(one, '1');
  await expectVisit(one, '2');
  await expectVisit(namesake, '1');
  await expectVisit(first, '1');
  await expectVisit(update, '2');

  await page.setContent('<iframe sandbox="allow-scripts"></iframe>');
  await page.locator('iframe').evaluate((frame, html) => (frame.srcdoc = html), readFileSync(update, 'utf8'));
  await expect.poll(() => page.frames()[1].title()).toBe('1');
});

test('says so if the game cannot start', async ({ page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
    // The failure is meant, so it is kept from the list of uncaught errors.
    addEventListener('error', (event) => event.preventDefault());
  });
  await page.goto(exported([]).href);
  await expect(page.getByRole('alert')).toContainText(/could not start.*cannot draw/);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('fits the window in whole device pixels, and starts its music at the first touch', async ({ page }) => {
    // Anything that a test evaluates counts as a gesture, so the page itself reports what it hears.
    const heard: string[] = [];
    page.on('console', (message) => heard.push(message.text()));
    await page.addInitScript(() => {
      addEventListener('pointerup', () => console.log('touch'), true);
      window.AudioBufferSourceNode = class extends AudioBufferSourceNode {
        start(...times) {
          console.log('music');
          super.start(...times);
        }
      };
    });
    const events = [
      { on: 'start()', do: ["playMusic('theme')", 'wait(0.3)', "print('waited')"] },
      { on: "keyPressed('MouseLeft')", do: ["setTitle(round(pointer.x) + ' ' + round(pointer.y))"] },
    ];
    await page.goto(exported(events, { assets: { theme: wavOf(1) } }).href);
    await expect.poll(() => heard).toEqual(['waited']);
    await page.touchscreen.tap(90, 350);
    await expect.poll(() => heard).toEqual(['waited', 'touch', 'music']);
    await expect(page).toHaveTitle('100 100');

    expect(await pictureOf(page)).toEqual({ width: 900, height: 450, scrolls: false });
    await page.setViewportSize({ width: 900, height: 300 });
    await expect.poll(() => pictureOf(page)).toEqual({ width: 1500, height: 750, scrolls: false });
  });

  test('offers the keys of a game to two thumbs, also in full screen', async ({ page, context }) => {
    const state =
      "keyAxis('Left', 'Right') + ' ' + keyAxis('Up', 'Down') + ' ' + actionDown('jump') + ' ' + isFullscreen";
    await page.goto(exported([showing(state), { on: "keyReleased('F')", do: ['setFullscreen(true)'] }]).href);
    const screen = await context.newCDPSession(page);
    async function touch(type: string, ...places: [selector: string, across: number, down: number][]) {
      const touchPoints = [];
      for (const [selector, across, down] of places) {
        const { x, y, width, height } = await page.locator(selector).boundingBox();
        touchPoints.push({ id: touchPoints.length, x: x + width * across, y: y + height * down });
      }
      await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await touch('touchStart', ['#stick', 0.9, 0.1], ['[data-key=Space]', 0.5, 0.5]);
    await expect(page).toHaveTitle('1 -1 true false');
    await touch('touchMove', ['#stick', 0.1, 0.5], ['[data-key=Space]', 0.5, -1]);
    await expect(page).toHaveTitle('-1 0 false false');
    await touch('touchEnd');
    await expect(page).toHaveTitle('0 0 false false');

    await page.getByRole('button', { name: 'F', exact: true }).tap();
    await expect(page).toHaveTitle('0 0 false true');
    await touch('touchStart', ['#stick', 0.5, 0.9]);
    await expect(page).toHaveTitle('0 1 false true');
    await touch('touchEnd');

    await page.keyboard.press('Space');
    await expect(page.locator('#keys')).toBeHidden();
  });
});
