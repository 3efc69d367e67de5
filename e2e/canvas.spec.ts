import { afterFrames, host, pixels, valueOf } from './support/host.ts';
import { expect, test } from './support/editor.ts';
import { svgOf } from './support/scene.ts';

const RED = '#ff0000';
const BLUE = '#0000ff';
const GREEN = '#00ff00';
const BLACK = '#000000';

const canvasSize = (page) =>
  page.locator('canvas').evaluate((canvas) => [canvas.width, canvas.height, canvas.clientWidth]);

test('draws shapes by z, with opacity, and children turned and hidden with their parents', async ({ page }) => {
  await host(page, {
    nodes: [
      { x: 20, y: 20, color: RED, z: 1 },
      { x: 30, y: 20, color: BLUE },
      { x: 80, y: 20, color: GREEN, shape: 'circle' },
      { x: 120, y: 20, color: '#ffffff', opacity: 0.2 },
      { x: 170, y: 20, shape: 'none', angle: 90, children: [{ x: 50, width: 40, height: 4, color: RED }] },
      { x: 20, y: 70, visible: false, children: [{ color: RED }] },
      { x: 80, y: 70, color: 'no colour' },
    ],
  });
  expect(await pixels(page, [30, 20], [42, 20], [80, 20], [65, 5], [120, 20])).toEqual([
    RED,
    BLUE,
    GREEN,
    BLACK,
    '#333333',
  ]);
  expect(await pixels(page, [170, 20], [170, 85], [185, 70], [20, 70], [80, 70])).toEqual([
    BLACK,
    RED,
    BLACK,
    BLACK,
    '#94a3b8',
  ]);
});

test('draws images, mirrors them by a negative width, and shows a placeholder for a missing one', async ({ page }) => {
  await host(page, {
    assets: { flag: { kind: 'image', data: `data:image/svg+xml,${encodeURIComponent(svgOf(RED, BLUE))}` } },
    nodes: [
      { name: 'Flag', x: 20, y: 20, image: 'flag' },
      { x: 80, y: 20, image: 'lost' },
    ],
  });
  await expect.poll(() => pixels(page, [10, 20], [30, 20], [70, 10])).toEqual([RED, BLUE, '#d946ef']);
  await page.evaluate(() => game.run('Flag.width = -32'));
  await expect.poll(() => pixels(page, [10, 20], [30, 20])).toEqual([BLUE, RED]);
});

test('writes lines of text from the aligned edge', async ({ page }) => {
  const text = { x: 100, y: 50, width: 160, shape: 'none', text: 'HH\nHH', textSize: 30 };
  await host(page, {
    nodes: [
      { ...text, textAlign: 'left', textColor: RED },
      { ...text, textAlign: 'right', textColor: BLUE },
    ],
  });
  const column = (x, top) => Array.from({ length: 400 }, (_, at) => [x + (at % 20), top + Math.floor(at / 20)]);
  for (const top of [20, 60]) {
    expect(await pixels(page, ...column(20, top))).toContain(RED);
    expect(await pixels(page, ...column(160, top))).toContain(BLUE);
    expect(new Set(await pixels(page, ...column(90, top)))).toEqual(new Set([BLACK]));
  }
});

test('letterboxes the scene, follows a resize while paused, and maps the pointer and picks through it', async ({
  page,
}) => {
  await host(page, {
    style: 'width:400px;height:400px',
    scene: { background: BLUE },
    nodes: [{ name: 'Edge', x: 100, y: 0, color: RED }],
  });
  expect(await pixels(page, [200, 90], [200, 110], [10, 290], [10, 310])).toEqual(['clear', RED, BLUE, 'clear']);
  await page.mouse.move(100, 200);
  await page.mouse.down({ button: 'right' });
  await valueOf(page, "[pointer.x, pointer.y, keyDown('MouseRight')]").toEqual([50, 50, true]);
  await page.mouse.move(900, 600);
  await page.mouse.up({ button: 'right' });
  await valueOf(page, "keyDown('MouseRight')").toBe(false);
  expect(await page.evaluate(() => [player.nodeAt(200, 110)?.name, player.nodeAt(20, 200)?.name])).toEqual([
    'Edge',
    undefined,
  ]);

  await page.evaluate(() => player.pause());
  await page.locator('canvas').evaluate((canvas) => (canvas.style.height = '100px'));
  await expect.poll(() => pixels(page, [90, 50], [110, 50], [200, 5])).toEqual(['clear', BLUE, RED]);
});

test.describe('on a dense touch screen', () => {
  test.use({ deviceScaleFactor: 2, hasTouch: true });

  test('has a pixel for each of the screen’s, does not grow without a style, and follows a new density', async ({
    page,
  }) => {
    await host(page, { style: '', nodes: [{ x: 20.5, y: 20, color: RED }] });
    await afterFrames(page);
    expect(await canvasSize(page)).toEqual([400, 200, 200]);
    expect(await pixels(page, [8, 40], [9, 40], [72, 40], [73, 40])).toEqual([BLACK, RED, RED, BLACK]);
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 1440,
      height: 900,
      deviceScaleFactor: 3,
      mobile: false,
    });
    await expect.poll(() => canvasSize(page)).toEqual([600, 300, 200]);
  });

  test('takes a tap as the left button', async ({ page }) => {
    await host(page, {
      variables: { tapped: [] },
      events: [{ on: "keyPressed('MouseLeft')", do: ['tapped = [pointer.x, pointer.y]'] }],
    });
    await page.touchscreen.tap(150, 30);
    await valueOf(page, 'tapped').toEqual([150, 30]);
  });
});

const COUNTER = { variables: { presses: 0 }, events: [{ on: "keyPressed('Space')", do: ['presses += 1'] }] };

test('takes keys from the page, but not from its fields, with no repeats and no scrolling', async ({ page }) => {
  await host(page, COUNTER);
  await page.evaluate(() =>
    addEventListener('keydown', (event) => (document.title += ` ${event.code}:${event.defaultPrevented}`)),
  );
  for (let repeat = 0; repeat < 2; repeat++) await page.keyboard.down('Space');
  await page.keyboard.up('Space');
  await page.keyboard.press('Tab');
  await page.locator('input').press('Space');
  await expect(page).toHaveTitle('Space:true Space:true Tab:false Space:false');
  await afterFrames(page);
  await valueOf(page, 'presses').toBe(1);
});

test('holds a modifier until both its keys are up, and lets go when the page is hidden', async ({ page }) => {
  await host(page, {});
  await page.keyboard.down('ShiftLeft');
  await page.keyboard.down('ShiftRight');
  await page.keyboard.up('ShiftLeft');
  await page.evaluate(() => game.step());
  await valueOf(page, "keyDown('Shift')").toBe(true);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await valueOf(page, "keyDown('Shift')").toBe(false);
});

test('on request takes keys only with the focus, and releases them when it goes', async ({ page }) => {
  await host(page, { ...COUNTER, options: { keys: 'focus' } });
  await page.keyboard.press('Space');
  await page.locator('canvas').click();
  await page.keyboard.down('Space');
  await valueOf(page, "[presses, keyDown('Space')]").toEqual([1, true]);
  await page.keyboard.press('Tab');
  await expect(page.locator('input')).toBeFocused();
  await valueOf(page, "[presses, keyDown('Space')]").toEqual([1, false]);
});

test('steps while paused, and once disposed neither runs nor listens', async ({ page }) => {
  await host(page, COUNTER);
  const tick = () => page.evaluate(() => game.tick);
  const paused = await page.evaluate(() => (player.pause(), game.tick));
  await page.evaluate(() => player.step(3));
  await afterFrames(page);
  expect(await tick()).toBe(paused + 3);
  await page.evaluate(() => player.resume());
  await expect.poll(tick).toBeGreaterThan(paused + 3);

  const disposed = await page.evaluate(() => (player.dispose(), game.tick));
  await page.keyboard.press('Space');
  await afterFrames(page);
  expect(await page.evaluate(() => (game.step(), game.get('[tick, presses]')))).toEqual([disposed + 1, 0]);
});

test('lets providers draw, shows their overlays on request, and frames a highlighted node', async ({ page }) => {
  const assets = { flag: { kind: 'image', data: `data:image/svg+xml,${encodeURIComponent(svgOf(RED, BLUE))}` } };
  await host(page, { assets, nodes: [{ x: 160.5, y: 50 }] });
  await page.evaluate((green) => {
    const painter = playsheet_index.defineProvider({
      id: 'painter',
      title: 'Painter',
      help: '',
      draw: (_, sketch) => sketch.image('flag', 0, 0, 40, 40),
      overlay: (_, sketch) => sketch.box(60, 0, 20, 20, green),
    });
    player.dispose();
    const painted = playsheet_index.createGame(game.project, { providers: [painter] });
    window.player = playsheet_canvas.mount(document.querySelector('canvas'), painted);
  }, GREEN);
  const probes = () => pixels(page, [5, 5], [5, 20], [35, 20], [70, 10], [180, 50]);
  await expect.poll(probes).toEqual([BLACK, RED, BLUE, BLACK, BLACK]);
  await page.evaluate(() => {
    player.overlays = true;
    player.highlight(1);
  });
  await expect.poll(probes).toEqual([BLACK, RED, BLUE, GREEN, '#ffffff']);
});
