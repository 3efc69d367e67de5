import { pathToFileURL } from 'node:url';
import { writeFileSync } from 'node:fs';
import { playsheet } from './support/cli.ts';
import { expect, test } from './support/editor.ts';
import { colorAt } from './support/game.ts';
import { exportedNodes, openScene, row, setField } from './support/scene.ts';

const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];

test('a list is laid out and cut off in the editor, and a slider is in the Add node menu', async ({ page }) => {
  const children = [RED, GREEN, BLUE].map((color) => ({ width: 200, height: 100, color }));
  const behaviors = { scrollPanel: {}, columnLayout: { gap: 0 } };
  await openScene(page, [{ name: 'List', x: 400, y: 300, width: 220, height: 150, behaviors, children }]);
  await expect.poll(() => colorAt(page, 0.5, 350 / 600)).toBe(GREEN);
  expect(await colorAt(page, 0.5, 400 / 600)).toBe('#171b24');

  await row(page, 'List').click();
  await setField(page, 'Scrolled by y', '150');
  await expect.poll(() => colorAt(page, 0.5, 350 / 600)).toBe(BLUE);

  await page.getByRole('button', { name: 'Add node' }).click();
  await page.getByRole('menuitem', { name: 'Slider', exact: true }).click();
  expect(await exportedNodes(page)).toMatchObject([{ name: 'List' }, { name: 'Slider', behaviors: { slider: {} } }]);
});

test.describe('on a phone with a notch', () => {
  test.use({ viewport: { width: 400, height: 800 }, hasTouch: true, isMobile: true });

  test('a page fills the window, keeps a button clear of the notch, and pauses over the game', async ({ page }) => {
    const pause = { name: 'Pause', x: 20, y: 20, behaviors: { button: {}, anchor: {} } };
    const title = { do: ["setTitle(scene + ' ' + screenTop + ' ' + safeTop)"] };
    const project = {
      playsheet: 1,
      screen: { width: 400, height: 200, background: RED, grows: true },
      scenes: { Main: { nodes: [pause] }, Menu: { background: '#0000ff80' } },
      sheets: {
        Main: { events: [title, { on: 'Pause.clicked()', do: ["showScene('Menu')"] }] },
        Menu: { events: [title] },
      },
    };
    const [file, out] = [test.info().outputPath('game.json'), test.info().outputPath('game.html')];
    writeFileSync(file, JSON.stringify(project));
    expect(playsheet('export', file, '-o', out)).toMatchObject({ status: 0 });
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 50 } });
    await page.goto(pathToFileURL(out).href);
    await expect(page).toHaveTitle('Main -300 -250');

    await page.touchscreen.tap(20, 70);
    await expect(page).toHaveTitle('Menu -300 -250');
    const corner = await page
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement) => [...canvas.getContext('2d').getImageData(399, 799, 1, 1).data]);
    expect(corner).toEqual([127, 0, 128, 255]);

    await page.setViewportSize({ width: 400, height: 600 });
    await expect(page).toHaveTitle('Menu -200 -150');
  });
});
