import { expect, exportProject, panel, runCommand, test } from './support/editor.ts';
import { host, pixels } from './support/host.ts';
import { drag, field, handleAt, openScene, row, svgOf } from './support/scene.ts';

const [RED, GREEN, BLUE, BLACK, WHITE] = ['#ff0000', '#00ff00', '#0000ff', '#000000', '#ffffff'];
const run = (page, ...lines) => page.evaluate((all) => all.forEach((line) => game.run(line)), lines);
const shown = (page, ...points) => expect.poll(() => pixels(page, ...points));
const small = (x, y, color, behaviors, more) => ({ x, y, width: 20, height: 20, color, behaviors, ...more });

test('draws effects, masks, shapes and nine-patches, without a canvas filter', async ({ page }) => {
  await page.evaluate(() => delete CanvasRenderingContext2D.prototype.filter);
  const flag = {
    kind: 'image',
    data: `data:image/svg+xml,${encodeURIComponent(svgOf(RED, BLUE))}`,
    margins: [40, 0, 0, 0],
  };
  await host(page, {
    layers: { Top: { order: 1 } },
    assets: { flag, broken: { kind: 'image', data: 'data:image/png;base64,AAAA' } },
    nodes: [
      small(20, 20, RED, { outline: { color: GREEN, thickness: 3 } }, { name: 'Lined' }),
      small(55, 20, RED, { shadow: { color: BLUE, opacity: 1, blur: 0 } }, { angle: 90 }),
      small(90, 20, RED, { colorAdjust: { saturation: 0 } }),
      small(120, 20, RED),
      small(120, 20, GREEN, { blend: {} }),
      small(155, 20, BLUE, { mask: {} }, { children: [small(10, 0, GREEN)] }),
      small(185, 20, WHITE, { shapeStyle: { cornerRadius: 10 } }),
      { x: 70, y: 55, width: 120, height: 16, image: 'flag' },
      small(160, 55, WHITE, { outline: {} }, { image: 'broken' }),
      small(20, 85, WHITE, { blur: { radius: 4 } }, { layer: 'Top' }),
    ],
  });
  await shown(page, [20, 20], [8, 20], [5, 20], [67, 32], [43, 32]).toEqual([RED, GREEN, BLACK, BLUE, BLACK]);
  await shown(page, [90, 20], [120, 20], [150, 20], [160, 20], [170, 20]).toEqual([
    '#363636',
    '#ffff00',
    BLUE,
    GREEN,
    BLACK,
  ]);
  await shown(page, [185, 20], [176, 11], [38, 55], [46, 55], [20, 85]).toEqual([WHITE, BLACK, RED, BLUE, WHITE]);
  expect(await pixels(page, [31, 85])).not.toEqual([BLACK]);
  await shown(page, [155, 50]).toEqual(['#d946ef']);
  expect(await page.evaluate(() => game.faults)).toMatchObject([
    { message: expect.stringContaining('"broken" is damaged') },
  ]);
  await run(page, "Lined.outline.color = 'blue'", "hideLayer('Top')");
  await shown(page, [8, 20], [20, 85]).toEqual([BLUE, BLACK]);
});

test('splits the screen, turns a camera and casts shadows', async ({ page }) => {
  const eye = (x, color, camera) => small(x, 0, color, { camera }, { children: [small(30, 0, WHITE, { solid: {} })] });
  await host(page, {
    nodes: [
      { width: 9000, height: 400, color: BLUE },
      eye(0, RED, { viewport: 'left' }),
      eye(1000, GREEN, { viewport: 'right', angle: 90 }),
      { name: 'Night', shape: 'none', behaviors: { darkness: { color: BLACK, amount: 0 } } },
      { shape: 'none', behaviors: { light: { radius: 300, intensity: 2, color: WHITE, haze: 0 } } },
    ],
  });
  await shown(page, [50, 50], [80, 50], [150, 50], [150, 20], [180, 50]).toEqual([RED, WHITE, GREEN, WHITE, BLUE]);
  expect(await page.evaluate(() => [player.nodeAt(150, 20).id, Math.round(player.locate(5).y)])).toEqual([5, 20]);
  await run(page, 'Night.darkness.amount = 1');
  await shown(page, [20, 50], [80, 50], [96, 50], [150, 50]).toEqual([BLUE, WHITE, BLACK, BLACK]);
});

test('keeps pixels crisp, and at a whole scale', async ({ page }) => {
  const data = await page.evaluate(() => {
    const context = Object.assign(document.createElement('canvas'), { width: 2, height: 1 }).getContext('2d');
    context.putImageData(new ImageData(Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255), 2, 1), 0, 0);
    return context.canvas.toDataURL();
  });
  await host(page, {
    screen: { width: 200, height: 100, crisp: true, wholeScale: true },
    style: 'width:500px;height:250px',
    assets: { pair: { kind: 'image', data } },
    nodes: [{ x: 100, y: 50, width: 200, height: 100, image: 'pair' }],
  });
  await shown(page, [49, 99], [50, 99], [249, 99], [250, 99], [449, 99]).toEqual(['clear', RED, RED, BLUE, BLUE]);
});

test('packs frames, sets margins and uses a preset in the editor', async ({ page }) => {
  await openScene(page, [{ name: 'Torch', x: 400, y: 300, behaviors: { particles: {} } }]);
  const chooser = page.waitForEvent('filechooser');
  await runCommand(page, 'Make animations from image files');
  const files = { hero_run_10: RED, hero_run_2: GREEN, hero_idle_1: BLUE };
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, color]) => ({
      name: `${name}.svg`,
      mimeType: 'image/svg+xml',
      buffer: Buffer.from(svgOf(color)),
    })),
  );
  await field(page, 'Keep corners').check();
  await field(page, 'Top margin').scrollIntoViewIfNeeded();
  const [x, y] = await handleAt(page, 'Left margin');
  await drag(page, [x, y], [x - 31, y]);
  await expect(field(page, 'Left margin')).toHaveValue('10');
  await row(page, 'Torch').click();
  await panel(page, 'Inspector').getByRole('button', { name: 'Use a preset' }).click();
  await page.getByRole('menuitem', { name: 'Fire' }).click();
  await panel(page, 'Inspector').getByRole('button', { name: 'Add child' }).click();
  await page.getByRole('menuitem', { name: 'Box' }).click();
  const { assets, scenes } = await exportProject(page);
  expect(assets.hero).toMatchObject({
    frameWidth: 64,
    margins: [10, 10, 21, 10],
    animations: { idle: { frames: [0] }, run: { frames: [1, 2] } },
  });
  expect(scenes.Main.nodes[0]).toMatchObject({ sortsAsOne: true, behaviors: { particles: { glows: true } } });
});
