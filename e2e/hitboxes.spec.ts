import { button, expect, exportProject, press, test } from './support/editor.ts';
import { centreOf } from './support/game.ts';
import { afterFrames, host } from './support/host.ts';
import { drag, exportedNodes, onPage, openScene, svgOf } from './support/scene.ts';

const image = (svg) => ({ kind: 'image', data: `data:image/svg+xml,${encodeURIComponent(svg)}` });

test("a type's hitbox is traced and its pivot dragged, and a path is drawn", async ({ page }) => {
  const wedge =
    '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><path d="M0 0l64 32L0 64l24-32z" fill="gold"/></svg>';
  await openScene(page, [{ type: 'Ship', x: 400, y: 300 }], {
    types: { Ship: { image: 'ship', width: 256, height: 256 } },
    assets: { ship: image(wedge) },
  });
  await page.mouse.click(...(await onPage(page, 440, 300)));
  await press(page, 'h');
  await page
    .locator('.shape-panel')
    .getByRole('button', { name: /^Trace/ })
    .click();
  await expect(page.locator('.shape-panel').getByRole('combobox', { name: 'Hitbox' })).toHaveValue('polygon');
  await button(page, 'Pivot').click();
  await drag(page, await centreOf(page.locator('.scene-stage [data-kind]')), await onPage(page, 272, 300));
  await press(page, 'Escape');
  const { Ship } = (await exportProject(page)).types;
  expect(Ship.pivotX).toBe(0);
  expect(Ship.behaviors.hitbox.corners.length).toBeGreaterThanOrEqual(4);

  await button(page, 'Draw a path').click();
  for (const [x, y] of [
    [96, 96],
    [704, 96],
    [704, 512],
  ])
    await page.mouse.click(...(await onPage(page, x, y)));
  await press(page, 'Enter');
  expect((await exportedNodes(page))[1].behaviors.path.points).toHaveLength(3);
});

test('at any zoom, a frame shows nothing of its neighbour and no seam opens between tiles', async ({ page }) => {
  const tileMap = { tileset: 'Floor', rows: Array.from({ length: 8 }, () => '#'.repeat(12)) };
  await host(page, {
    assets: { sheet: { ...image(svgOf('#00ff00', '#ff0000')), frameWidth: 32, frameHeight: 32 } },
    tilesets: { Floor: { tiles: { grass: { symbol: '#', image: 'sheet', source: [0, 0, 32, 32] } } } },
    nodes: [
      { x: 100.3, y: 50.3, width: 384, height: 256, behaviors: { tileMap } },
      { name: 'Eye', x: 100.7, y: 50.2, image: 'sheet', behaviors: { camera: {} } },
    ],
  });
  const colours = () =>
    page.evaluate(() => {
      const { data } = document.querySelector('canvas').getContext('2d').getImageData(0, 0, 200, 100);
      return [...new Set(new Uint32Array(data.buffer))].map((each) => each.toString(16));
    });
  for (const zoom of [0.7, 1.25, 1.5, 2.3]) {
    await page.evaluate((line) => game.run(line), `Eye.camera.zoom = ${zoom}`);
    await afterFrames(page);
    await expect.poll(colours, `at zoom ${zoom}`).toEqual(['ff00ff00']);
  }
});
