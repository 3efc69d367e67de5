import { expect, expectAccessible, exportProject, press, test } from './support/editor.ts';
import { colorAt } from './support/game.ts';
import {
  drag,
  exportedNodes,
  field,
  handleAt,
  onPage,
  openScene,
  row,
  selection,
  sidebarItem,
  stage,
  svgOf,
} from './support/scene.ts';

const types = { Coin: { color: '#eab308', shape: 'circle' } };
const THREE = [
  { name: 'A', x: 112, y: 112 },
  { name: 'B', x: 208, y: 112 },
  { name: 'C', x: 400, y: 400 },
];

test('a type dragged in becomes a node, in the scene and in the running game', async ({ page }) => {
  await openScene(page, [], { types });
  await expect(page.getByText('Drag a type here')).toBeVisible();
  const [x, y] = await onPage(page, 205, 302);
  const box = await stage(page).boundingBox();
  const targetPosition = { x: x - box.x, y: y - box.y };
  await sidebarItem(page, 'Coin').dragTo(stage(page), { targetPosition });
  await expect(selection(page)).toHaveText('Coin at 208, 304 · 32 × 32');
  await expect.poll(() => colorAt(page, 208 / 800, 304 / 600)).toBe('#eab308');
  const painted = await stage(page)
    .locator('canvas')
    .evaluate((canvas, at) => [...canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data], targetPosition);
  expect(painted).toEqual([0xea, 0xb3, 0x08, 255]);
  await expectAccessible(page);
});

test('a drag snaps and is one step; Ctrl frees it, Escape calls it off and Alt copies', async ({ page }) => {
  await openScene(page, THREE);
  await drag(page, await onPage(page, 112, 112), await onPage(page, 307, 205));
  await expect(selection(page)).toHaveText('A at 304, 208 · 32 × 32');
  await press(page, 'ControlOrMeta+Z');
  await expect(selection(page)).toHaveText('A at 112, 112 · 32 × 32');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();

  await drag(page, await onPage(page, 112, 112), await onPage(page, 500, 500), () => press(page, 'Escape'));
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();

  await page.keyboard.down('Alt');
  await drag(page, await onPage(page, 400, 400), await onPage(page, 496, 400));
  await page.keyboard.up('Alt');
  await expect(selection(page)).toHaveText('C2 at 496, 400 · 32 × 32');

  await page.keyboard.down('Control');
  await drag(page, await onPage(page, 496, 400), await onPage(page, 601, 400));
  await page.keyboard.up('Control');
  expect(await exportedNodes(page)).toEqual([...THREE, { name: 'C2', x: 601, y: 400 }]);
});

test('handles resize and turn, and a box selects several nodes to edit as one', async ({ page }) => {
  await openScene(page, THREE);
  await page.mouse.click(...(await onPage(page, 400, 400)));
  await drag(page, await handleAt(page, 'bottom right'), await onPage(page, 517, 453));
  await expect(selection(page)).toHaveText('C at 448, 416 · 128 × 64');
  await drag(page, await handleAt(page, 'turn'), await onPage(page, 700, 420));
  await expect(field(page, 'Angle')).toHaveValue('90');

  await drag(page, await onPage(page, 50, 50), await onPage(page, 300, 200));
  await expect(selection(page)).toHaveText('2 nodes selected');
  await expect(field(page, 'X')).toHaveAttribute('placeholder', 'Mixed');
  await field(page, 'Y').fill('240');
  // What was typed goes to the nodes that it was typed for.
  await page.mouse.click(...(await onPage(page, 448, 416)));
  await expect(selection(page)).toContainText('C at');
  expect((await exportedNodes(page)).map(({ y }) => y)).toEqual([240, 240, 416]);
});

test('the tree reparents without moving, reorders, and never drops a node into itself', async ({ page }) => {
  await openScene(page, [{ ...THREE[0], angle: 90 }, THREE[1], THREE[2]]);
  await row(page, 'B').dragTo(row(page, 'A'));
  await expect(row(page, 'B')).toHaveAttribute('aria-level', '2');
  await expect(selection(page)).toHaveText('B at 208, 112 · 32 × 32');
  await row(page, 'A').dragTo(row(page, 'B'));
  await row(page, 'C').dragTo(row(page, 'A'), { targetPosition: { x: 50, y: 2 } });
  expect(await exportedNodes(page)).toEqual([
    THREE[2],
    { ...THREE[0], angle: 90, sortsAsOne: true, children: [{ name: 'B', y: -96, angle: -90 }] },
  ]);

  await row(page, 'A').click();
  await press(page, 'ArrowLeft');
  await expect(row(page, 'B')).toBeHidden();
  await press(page, 'ArrowRight', 'ArrowDown', 'Shift+Home');
  await expect(selection(page)).toHaveText('3 nodes selected');
});

test('a scene is built by keyboard alone', async ({ page }) => {
  await openScene(page, [], { types });
  await stage(page).focus();
  await press(page, 'a');
  await expect(page.getByRole('menuitem', { name: 'Coin' })).toBeFocused();
  await press(page, 'Enter');
  await expect(stage(page)).toBeFocused();
  await press(page, 'Shift+ArrowLeft', 'ArrowUp', 'Alt+ArrowRight', 'r');
  await expect(selection(page)).toHaveText('Coin at 384, 303 · 48 × 32 · 15°');
  await press(page, 'Shift+R', 'ControlOrMeta+D', 'ControlOrMeta+ArrowRight', 'Shift+N', 'ControlOrMeta+X');
  await expect(selection(page)).toHaveText('0 nodes');
  await press(page, 'ControlOrMeta+V', 'ControlOrMeta+A', 'ControlOrMeta+C', 'ControlOrMeta+V', 'Escape');
  await expect(selection(page)).toHaveText('4 nodes');
  await press(page, 'Shift+N', 'Delete', 'n', 'Enter');
  await expect(field(page, 'Node name')).toBeFocused();
  await page.keyboard.type('Prize\n');
  const coin = { type: 'Coin', width: 48 };
  expect(await exportedNodes(page)).toEqual([
    { ...coin, name: 'Prize', x: 384, y: 303, sortsAsOne: true, children: [{ ...coin, x: 16, y: 16 }] },
    { ...coin, x: 416, y: 335, sortsAsOne: true },
  ]);
});

test('pans and zooms, and still picks the node under the pointer', async ({ page }) => {
  await openScene(page, THREE);
  const [x, y] = await onPage(page, 400, 400);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(page.getByRole('button', { name: /^1\d\d%$/ })).toBeVisible();
  await stage(page).focus();
  await page.keyboard.down('Space');
  await drag(page, [x, y], [x - 100, y - 150]);
  await page.keyboard.up('Space');
  await page.mouse.click(x - 100, y - 150);
  await expect(selection(page)).toHaveText('C at 400, 400 · 32 × 32');
});

test('an image dropped on the scene becomes an asset and a node, in one step', async ({ page }) => {
  await openScene(page, []);
  const [clientX, clientY] = await onPage(page, 320, 240);
  const dataTransfer = await page.evaluateHandle((svg) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([svg], 'ship.svg', { type: 'image/svg+xml' }));
    return transfer;
  }, svgOf('#ff0000'));
  await stage(page).dispatchEvent('drop', { dataTransfer, clientX, clientY });
  await expect(selection(page)).toHaveText('ship at 320, 240 · 64 × 32');
  await expect.poll(() => colorAt(page, 320 / 800, 240 / 600)).toBe('#ff0000');
  await press(page, 'ControlOrMeta+Z');
  expect(await exportProject(page)).not.toHaveProperty('assets');
});

test('a behavior’s distances and paths are dragged on the canvas', async ({ page }) => {
  await openScene(page, [{ name: 'Guard', x: 400, y: 300, behaviors: { steering: {} } }]);
  await row(page, 'Guard').click();
  await drag(page, await handleAt(page, 'Spacing'), await onPage(page, 400, 500));
  for (const x of [96, 304, 704])
    await drag(page, await handleAt(page, 'Add a point to Path'), await onPage(page, x, 96));
  await page.locator('[data-handle="Path 2"]').click({ modifiers: ['Alt'] });
  const [{ behaviors }] = await exportedNodes(page);
  expect(behaviors.steering).toEqual({
    separationDistance: 200,
    path: [
      { x: 96, y: 96 },
      { x: 704, y: 96 },
    ],
  });
});

test('thousands of nodes are listed a screenful at a time, and move as one', async ({ page }) => {
  const nodes = Array.from({ length: 3000 }, (_, at) => ({
    type: 'Coin',
    x: (at % 60) * 13,
    y: Math.floor(at / 60) * 12,
    width: 8,
    height: 8,
  }));
  await openScene(page, nodes, { types });
  expect(await row(page, 'Coin').count()).toBeLessThan(50);
  await stage(page).focus();
  await press(page, 'ControlOrMeta+A', 'ArrowRight');
  await expect(selection(page)).toHaveText('3,000 nodes selected');
  expect((await exportedNodes(page)).map(({ x }) => x)).toEqual(nodes.map(({ x }) => x + 1));
});
