import { wavOf } from '../providers/sound/testing/wav.ts';
import { expect, expectAccessible, exportProject, panel, test } from './support/editor.ts';
import { colorAt } from './support/game.ts';
import { afterFrames, host, pixels, valueOf } from './support/host.ts';
import {
  drag,
  exportedNodes,
  field,
  handleAt,
  onPage,
  openScene,
  row,
  setField,
  sidebarItem,
  svgOf,
} from './support/scene.ts';

const [RED, GREEN, BLUE, BLACK, WHITE] = ['#ff0000', '#00ff00', '#0000ff', '#000000', '#ffffff'];
const imageOf = (left, right, more) => ({
  kind: 'image',
  data: `data:image/svg+xml,${encodeURIComponent(svgOf(left, right))}`,
  ...more,
});
const run = (page, ...lines) => page.evaluate((all) => all.forEach((line) => game.run(line)), lines);
const shown = (page, ...points) => expect.poll(() => pixels(page, ...points));

test('draws frames, flips, tints, flashes, patterns, bars, lines and particles', async ({ page }) => {
  const still = { rate: 0, burst: 1, speed: 0, size: 10, endSize: 10, lifetime: 900, fades: false };
  await host(page, {
    assets: { flag: imageOf(RED, BLUE), sheet: imageOf(RED, WHITE, { frameWidth: 32 }) },
    nodes: [
      { x: 20, y: 20, image: 'flag', flipX: true },
      { name: 'Hero', x: 60, y: 20, image: 'sheet', frame: 1, tint: GREEN },
      { x: 100, y: 20, color: '#ffff00', tint: 'cyan' },
      { x: 160, y: 20, width: 60, image: 'flag', behaviors: { pattern: { width: 40 } } },
      { x: 50, y: 60, width: 80, height: 10, color: BLUE, behaviors: { bar: { value: 25, fillColor: RED } } },
      { x: 120, y: 70, angle: 90, color: GREEN, behaviors: { line: { thickness: 4 } } },
      { x: 160, y: 70, color: RED, behaviors: { particles: still } },
    ],
  });
  await shown(page, [10, 20], [30, 20], [50, 20], [100, 20]).toEqual([BLUE, RED, GREEN, GREEN]);
  await shown(page, [140, 20], [160, 20], [185, 20], [195, 20]).toEqual([RED, BLUE, RED, BLACK]);
  await shown(page, [28, 60], [32, 60], [120, 82], [130, 70]).toEqual([RED, BLUE, GREEN, BLACK]);
  await shown(page, [160, 70], [170, 70]).toEqual([RED, BLACK]);
  await run(page, "Hero.flash('blue', 900)");
  await shown(page, [50, 20]).toEqual([BLUE]);
  await run(page, "fadeScreen(1, 0, 'white')");
  await shown(page, [50, 20], [199, 99]).toEqual([WHITE, WHITE]);
});

test('draws the whole of an SVG that has no size of its own', async ({ page }) => {
  const sized = (size) => svgOf(RED, BLUE).replace('width="64" height="32"', `viewBox="0 0 64 32" ${size}`);
  await host(page, {
    assets: {
      bare: { kind: 'image', data: `data:image/svg+xml,${encodeURIComponent(sized(''))}` },
      share: { kind: 'image', data: `data:image/svg+xml;base64,${btoa(sized('width="100%" height="100%"'))}` },
    },
    nodes: ['bare', 'share'].map((image, place) => ({ image, x: 40 + 80 * place, y: 20, width: 64 })),
  });
  await shown(page, [12, 8], [68, 32], [92, 8], [148, 32]).toEqual([RED, BLUE, RED, BLUE]);
});

test('flips one frame of a sheet of pixels', async ({ page }) => {
  const data = await page.evaluate(
    (colors) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: colors.length, height: 1 });
      const context = canvas.getContext('2d');
      colors.forEach((fillStyle, x) => Object.assign(context, { fillStyle }).fillRect(x, 0, 1, 1));
      return canvas.toDataURL();
    },
    [RED, BLUE, GREEN, WHITE, BLACK],
  );
  const flipped = { y: 20, image: 'sheet', flipX: true };
  await host(page, {
    assets: { sheet: { kind: 'image', data, frameWidth: 2 } },
    nodes: [
      { ...flipped, x: 20 },
      { ...flipped, x: 60, frame: 1, tint: '#ffff00' },
    ],
  });
  await shown(page, [10, 20], [30, 20], [50, 20], [70, 20]).toEqual([BLUE, RED, '#ffff00', GREEN]);
});

test('shows each layer through the camera, and picks nodes where they are drawn', async ({ page }) => {
  const dot = { width: 10, height: 10 };
  await host(page, {
    layers: { Far: { order: -1, parallax: 0.5 }, HUD: { order: 1, fixed: true } },
    nodes: [
      { ...dot, name: 'Heart', x: 10, y: 10, color: RED, layer: 'HUD' },
      { ...dot, name: 'Hero', x: 1100, y: 50, color: GREEN, behaviors: { camera: { zoom: 2 } } },
      { ...dot, name: 'Hill', x: 630, y: 50, color: BLUE, layer: 'Far' },
    ],
  });
  await shown(page, [13, 10], [17, 10], [108, 50], [112, 50], [160, 50]).toEqual([RED, BLACK, GREEN, BLACK, BLUE]);
  const picked = await page.evaluate(() =>
    [
      [10, 10],
      [100, 50],
      [160, 50],
    ].map((at) => player.nodeAt(...at).name),
  );
  expect(picked).toEqual(['Heart', 'Hero', 'Hill']);
  await page.mouse.move(120, 50);
  await valueOf(page, 'pointer.x').toBe(1110);
});

test('reports images and sounds that are missing or damaged', async ({ page }) => {
  await host(page, {
    assets: {
      torn: { kind: 'image', data: 'data:image/png;base64,AAAA' },
      noise: { kind: 'sound', seconds: 900, data: 'data:audio/ogg;base64,AAAA' },
    },
    nodes: [{ x: 20, y: 20, image: 'torn' }, { image: 'lost' }],
    events: [{ on: 'start()', do: ["playSound('noise')"] }],
  });
  await expect
    .poll(() => page.evaluate(() => game.faults.map(({ message }) => message.slice(0, 28)).toSorted()))
    .toEqual(['The image "torn" is damaged,', 'The sound "noise" is damaged', 'There is no image "lost", so']);
  await shown(page, [10, 10]).toEqual(['#d946ef']);
});

test('plays what the game lists, and falls silent in a pause', async ({ page }) => {
  await host(page, { assets: { theme: wavOf(1) } });
  await page.evaluate(() => {
    window.calls = [];
    window.AudioBufferSourceNode = class extends AudioBufferSourceNode {
      start(...times) {
        calls.push(`start ${this.buffer.duration} s, loop ${this.loop}`);
        super.start(...times);
      }
      stop(...times) {
        calls.push('stop');
        super.stop(...times);
      }
    };
  });
  const calls = () => expect.poll(() => page.evaluate(() => window.calls));
  const START = 'start 1 s, loop true';
  await page.mouse.click(5, 5);
  await run(page, "playMusic('theme')");
  await calls().toEqual([START]);
  await page.evaluate(() => player.pause());
  await calls().toEqual([START, 'stop']);
  await page.evaluate(() => player.resume());
  await calls().toEqual([START, 'stop', START]);
  await run(page, 'stopMusic()');
  await calls().toEqual([START, 'stop', START, 'stop']);
});

test('a text field takes the keys, also in full screen, and the page follows the game', async ({ page }) => {
  await host(page, {
    variables: { jumps: 0 },
    nodes: [
      { name: 'Name', x: 50, y: 50, behaviors: { textField: {} } },
      { name: 'Full', x: 150, y: 50, behaviors: { button: {} } },
    ],
    events: [
      { on: "keyPressed('Space')", do: ['jumps += 1'] },
      { on: 'Name.submitted()', do: ['setTitle(event.text)', "setCursor('crosshair')"] },
      { on: 'Full.clicked()', do: ['setFullscreen(true)', 'Name.startTyping()'] },
    ],
  });
  const canvas = page.locator('canvas');
  await page.mouse.click(50, 50);
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.keyboard.type('Zoë Qx');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Zoë Q');
  await expect(canvas).toBeFocused();
  await page.mouse.move(100, 5);
  await expect(canvas).toHaveCSS('cursor', 'crosshair');

  await page.mouse.click(150, 50);
  await expect(page.locator('canvas:fullscreen')).toBeVisible();
  await afterFrames(page);
  await expect(canvas).toBeFocused();
  await page.keyboard.type(' 2');
  await valueOf(page, '[Name.text, jumps, isFullscreen]').toEqual(['Zoë Q 2', 0, true]);
  await page.evaluate(() => document.exitFullscreen());
  await valueOf(page, 'isFullscreen').toBe(false);

  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await valueOf(page, 'hasFocus').toBe(false);
  await page.evaluate(() => player.dispose());
  await expect(page).toHaveTitle('');
  await expect(page.locator('input')).toHaveCount(1);
});

test(
  'a sprite sheet is cut into an animation that the game plays, and renaming it rewrites its uses',
  { tag: '@long' },
  async ({ page }) => {
    const hero = { name: 'Hero', x: 400, y: 300, width: 64, image: 'sheet', behaviors: { animator: {} } };
    await openScene(page, [hero], { assets: { sheet: imageOf(RED, BLUE) } });
    await sidebarItem(page, 'sheet').click();
    await page.getByRole('button', { name: 'Cut into animations…' }).click();
    const dialog = page.getByRole('dialog');
    const fill = async (label, text) => {
      await dialog.getByLabel(label).fill(text);
      await dialog.getByLabel(label).press('Enter');
    };
    await fill('Columns', '4');
    await dialog.getByRole('button', { name: 'Add frame 0' }).click();
    await dialog.getByRole('button', { name: 'Add frame 3' }).click({ modifiers: ['Shift'] });
    await dialog.getByRole('button', { name: 'Remove frame 1' }).click();
    await dialog.getByLabel('Loops').uncheck();
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Done' }).click();

    await row(page, 'Hero').click();
    await field(page, 'Animation').selectOption('idle');
    await expect.poll(() => colorAt(page, 396 / 800, 0.5)).toBe(BLUE);

    await sidebarItem(page, 'sheet').click();
    await page.getByRole('button', { name: 'Edit animations…' }).click();
    await fill('Animation name', 'blink');
    await expect(dialog.getByRole('button', { name: 'blink' })).toBeVisible();
    await dialog.getByRole('button', { name: 'Done' }).click();
    const { assets, scenes } = await exportProject(page);
    expect(assets.sheet).toMatchObject({ frameWidth: 16, animations: { blink: { frames: [0, 2, 3], loop: false } } });
    expect(scenes.Main.nodes).toMatchObject([{ width: 16, behaviors: { animator: { animation: 'blink' } } }]);
  },
);

test('a bar is put in a new HUD layer, and the points of a line are dragged relative to it', async ({ page }) => {
  const rope = {
    name: 'Rope',
    x: 200,
    y: 200,
    behaviors: {
      line: {
        points: [
          { x: -96, y: 0 },
          { x: 96, y: 0 },
        ],
      },
    },
  };
  await openScene(page, [rope, { x: 3000, behaviors: { camera: {} } }]);
  await row(page, 'Rope').click();
  await drag(page, await handleAt(page, 'Points 2'), await onPage(page, 296, 264));

  await panel(page, 'Project').getByRole('button', { name: 'Add layer' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'HUD' }).click();
  await expect(field(page, 'Fixed')).toBeChecked();
  await page.getByRole('button', { name: 'Add node' }).click();
  await page.getByRole('menuitem', { name: 'Bar' }).click();
  await setField(page, 'X', '400');
  await setField(page, 'Y', '300');
  await field(page, 'Layer').selectOption('HUD');
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('#4ade80');
  expect(await exportedNodes(page)).toMatchObject([
    {
      behaviors: {
        line: {
          points: [
            { x: -96, y: 0 },
            { x: 96, y: 64 },
          ],
        },
      },
    },
    {},
    { name: 'Bar', layer: 'HUD', behaviors: { bar: {} } },
  ]);
});
