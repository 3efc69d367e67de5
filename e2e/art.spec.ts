import { decode } from 'fast-png';
import { button, expect, expectAccessible, exportProject, openProject, press, test } from './support/editor.ts';
import { colorAt } from './support/game.ts';
import { GARDEN } from './support/projects.ts';
import { drag, sidebarItem, svgOf } from './support/scene.ts';
import { form, handleOf, pick, sheet } from './support/sheet.ts';

const [RED, BLUE] = ['#dd3e4b', '#3672d4'];
const paper = (page) => page.locator('.pixel-paper');

/** The middle of a pixel of a frame that is 16 pixels wide. */
async function pixel(page, x, y): Promise<[number, number]> {
  const box = await paper(page).boundingBox();
  return [box.x + ((x + 0.5) * box.width) / 16, box.y + ((y + 0.5) * box.width) / 16];
}

/** The top rows of an image: `r` for red, `b` for blue, and a dot for clear. */
function rowsOf({ data: url }, count) {
  const { data, width } = decode(Buffer.from(url.split(',')[1], 'base64'));
  const signAt = (at) => (data[4 * at + 3] === 0 ? '.' : data[4 * at] > data[4 * at + 2] ? 'r' : 'b');
  return Array.from({ length: count }, (_, y) =>
    Array.from({ length: width }, (__, x) => signAt(y * width + x)).join(''),
  );
}

test.use({ viewport: { width: 1280, height: 720 }, hasTouch: true });

test('a sprite is drawn by mouse, keys and touch, and the game shows it', async ({ page }) => {
  await openProject(page, GARDEN);
  await sidebarItem(page, 'Player').click();
  await button(page, 'Draw a new image').click();
  await drag(page, await pixel(page, 0, 0), await pixel(page, 3, 0));
  await page.mouse.move(...(await pixel(page, 8, 8)));
  await page.mouse.down();
  // The button is still held.
  await expect.poll(() => colorAt(page, 101 / 800, 101 / 600)).not.toBe('#171b24');
  await page.mouse.up();

  await page.getByRole('radiogroup', { name: 'Palette' }).getByLabel(BLUE).click();
  await press(page, 'm', 'r');
  await page.mouse.move(...(await pixel(page, 0, 1)));
  await press(page, 'Enter', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter', 'm');
  await button(page, 'Fill').tap();
  await page.getByRole('radiogroup', { name: 'Palette' }).getByLabel(RED).tap();
  await page.touchscreen.tap(...(await pixel(page, 1, 2)));
  await page.touchscreen.tap(...(await pixel(page, 14, 2)));
  await press(page, 'ControlOrMeta+z', 'd', 's');
  await drag(page, await pixel(page, 0, 0), await pixel(page, 2, 3));
  await drag(page, await pixel(page, 1, 1), await pixel(page, 12, 1));
  await drag(page, await pixel(page, 12, 1), await pixel(page, 6, 1));
  await button(page, 'Play in game').click();
  await expectAccessible(page);

  const { assets, types } = await exportProject(page);
  expect(rowsOf(assets.player, 4)).toEqual([
    'rrrr...............r.rrr........',
    'bbb..........bbb.....bbb.....bbb',
    'brb..........b.b.....brb.....b.b',
    'bbb..........bbb.....bbb.....bbb',
  ]);
  expect(assets.player).toMatchObject({ frameWidth: 16, animations: { idle: { frames: [0, 1] } } });
  expect(types.Player).toMatchObject({ image: 'player', behaviors: { animator: { animation: 'idle' } } });
});

test('an SVG is drawn on as a copy, and a sound is made in a form and changed later', async ({ page }) => {
  const flag = { kind: 'image', data: `data:image/svg+xml,${encodeURIComponent(svgOf('#ff0000', '#0000ff'))}` };
  await openProject(page, { ...GARDEN, assets: { flag } });
  // On a touch screen, only the selected event offers to add.
  await handleOf(page, 1).tap();
  await sheet(page).getByRole('button', { name: 'Add action' }).click();
  await pick(page, 'play a sound');
  await button(page, 'Make a sound…').click();
  await button(page, 'Laser').click();
  await button(page, 'Another like this').click();
  await button(page, 'Add sound').click();
  await form(page).getByRole('button', { name: /^Add/ }).click();
  await sidebarItem(page, 'laser').click();
  await button(page, 'Change…').click();
  await page.getByLabel('Length', { exact: true }).fill('0.5');
  await button(page, 'Save').click();
  await expect(page.getByText('0.5 s · 22 kB')).toBeVisible();

  await sidebarItem(page, 'Player').click();
  await button(page, 'Image: choose, import or make one').click();
  await button(page, 'slime').click();
  await sidebarItem(page, 'flag').dblclick();
  await button(page, 'Draw on a copy').click();
  await expect(paper(page)).toBeVisible();
  await press(page, 'x');

  const { assets, sheets, types } = await exportProject(page);
  expect(sheets.Main.events[0].do).toContain("playSound('laser')");
  expect(assets.laser.synth).toMatchObject({ wave: 'saw', length: 0.5 });
  expect(assets.laser.synth.pitch).not.toBe(1500);
  expect(types.Player).toMatchObject({ image: 'slime', behaviors: { animator: { animation: 'walk' } } });
  expect(assets['flag original']).toEqual(flag);
  expect(rowsOf(assets.flag, 1)).toEqual(['b'.repeat(32) + 'r'.repeat(32)]);
});
