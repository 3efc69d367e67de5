import {
  expect,
  expectAccessible,
  exportProject,
  openEditor,
  openProject,
  panel,
  runCommand,
  saveState,
  test,
} from './support/editor.ts';
import { gameControls } from './support/game.ts';
import { GARDEN, nameField, renameProject } from './support/projects.ts';

test('the first screen loads nothing from another host', async ({ page, context, baseURL }) => {
  const addresses: string[] = [];
  context.on('request', (request) => addresses.push(request.url()));
  await page.goto('/', { waitUntil: 'networkidle' });
  await expect(panel(page, 'Game')).toContainText('fps');
  expect(addresses.filter((address) => /^https?:/.test(address) && !address.startsWith(`${baseURL}/`))).toEqual([]);
});

test('the first visit plays an example beside its sheet, and offers an empty project', async ({ page }) => {
  await openEditor(page);
  await expect(page.getByRole('tab', { name: /sheet$/, selected: true })).toBeVisible();
  await expect(gameControls(page)).toContainText(/tick [1-9]/);
  await expect(page.getByRole('tab', { name: 'Problems 0' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start an empty project' }).click();
  await expect(nameField(page)).toHaveValue(/^Untitled/);
  await expect(page.getByText('Welcome to Playsheet')).toBeHidden();
  await expectAccessible(page);
});

test('the dialogs and menus of the shell are accessible in both themes', { tag: '@long' }, async ({ page }) => {
  await openProject(page, GARDEN);
  await renameProject(page, 'Orchard');
  await expect(saveState(page)).toHaveText('Saved');
  for (const command of ['Your projects', 'Examples', 'Earlier versions', 'Keyboard shortcuts', 'Add scene']) {
    await runCommand(page, command);
    await expect(page.getByRole('dialog', { name: command })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expect(nameField(page)).toBeFocused();
  }
  await page.keyboard.press('ControlOrMeta+K');
  await expect(page.getByRole('combobox', { name: 'Search or run a command' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'project menu' }).click();
  await expectAccessible(page);
});

test('a crash in one panel leaves the others and the document intact', async ({ page }) => {
  await openProject(page, GARDEN);
  await page.evaluate(() => {
    const canvas: any = HTMLCanvasElement.prototype;
    canvas.realGetContext = canvas.getContext;
    canvas.getContext = function (kind: string, options: unknown) {
      if (this.matches('.game-canvas')) throw new Error('No drawing today');
      return this.realGetContext(kind, options);
    };
  });
  await page.getByRole('button', { name: 'Restart' }).click();
  await expect(panel(page, 'Game')).toContainText('stopped working');
  await renameProject(page, 'Still editing');
  await expect(saveState(page)).toHaveText('Saved');
  expect(await exportProject(page)).toEqual({ ...GARDEN, name: 'Still editing' });

  await page.evaluate(() => {
    const canvas: any = HTMLCanvasElement.prototype;
    canvas.getContext = canvas.realGetContext;
  });
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(panel(page, 'Game')).toContainText('1 node');
});

test('scenes are added, duplicated, made the start and deleted, and every step can be undone', async ({ page }) => {
  await openProject(page, GARDEN);
  const scene = (name: string) =>
    page.getByRole('group', { name: 'Scenes' }).getByRole('button', { name, exact: true });
  await page.getByRole('button', { name: 'Add scene' }).click();
  await page.keyboard.type('Main');
  await expect(page.getByRole('dialog')).toContainText('There is already a scene called “Main”');
  await page.getByRole('dialog').getByRole('textbox').fill('Cave');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'Cave scene', selected: true })).toBeVisible();
  await scene('Cave').press('ControlOrMeta+D');
  await scene('Cave2').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Set as start scene' }).click();
  await scene('Cave').press('Delete');
  await expect(page.getByRole('tab', { name: 'Cave scene' })).toBeHidden();
  await expect(panel(page, 'Project').locator(':focus')).toContainText('Cave2');
  expect(await exportProject(page)).toEqual({
    ...GARDEN,
    start: 'Cave2',
    scenes: { ...GARDEN.scenes, Cave2: { sheet: 'Cave' } },
    sheets: { ...GARDEN.sheets, Cave: { events: [] } },
  });
  for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+Z');
  expect(await exportProject(page)).toEqual(GARDEN);
});

test('a field commits on Enter and on leaving, takes Escape back, and refuses what is not valid', async ({ page }) => {
  await openProject(page, GARDEN);
  const width = page.getByLabel('Screen width');
  await width.fill('wide');
  await width.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Type a number');
  await width.press('Escape');
  await expect(width).toHaveValue('800');
  await width.fill('640');
  await width.press('Tab');
  for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowUp');
  await expect(page.getByLabel('Screen height')).toHaveValue('603');
  await page.keyboard.press('ControlOrMeta+Z');
  expect((await exportProject(page)).screen).toEqual({ width: 640 });
});

test('panel sizes, open tabs and the theme are remembered', async ({ page }) => {
  const widthOf = async (name: 'Game' | 'Editor') => Math.round((await panel(page, name).boundingBox())!.width);
  await openEditor(page);
  const usual = await widthOf('Game');
  await page.getByRole('separator', { name: 'Resize the game and the inspector' }).press('ArrowLeft');
  await expect.poll(() => widthOf('Game')).toBeGreaterThan(usual);
  const { x, y } = (await page.getByRole('separator', { name: 'Resize the project panel' }).boundingBox())!;
  await page.mouse.move(x, y + 300);
  await page.mouse.down();
  await page.mouse.move(20, y + 300, { steps: 3 });
  await page.mouse.up();
  await runCommand(page, 'Dark theme');
  await page.getByRole('tab', { name: /scene$/ }).click();
  const widths = [await widthOf('Editor'), await widthOf('Game')];
  expect(widths[0]! + widths[1]!).toBeGreaterThan(1430);

  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByRole('tab', { name: /scene$/, selected: true })).toBeVisible();
  await expect.poll(async () => [await widthOf('Editor'), await widthOf('Game')]).toEqual(widths);
  await page.keyboard.press('ControlOrMeta+B');
  await expect(page.getByRole('button', { name: 'Add scene' })).toBeInViewport();
});

test('F6 takes the keyboard through every panel', async ({ page }) => {
  await openProject(page, GARDEN);
  await page.getByRole('button', { name: 'Add scene' }).focus();
  for (const name of ['Editor', 'Messages', 'Game', 'Inspector', 'Project'] as const) {
    await page.keyboard.press('F6');
    await expect(panel(page, name).locator(':focus')).toHaveCount(1);
  }
});

test('another project opens with its list of parts at the top', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await openProject(page, GARDEN);
  await page.getByRole('button', { name: 'Add layer' }).scrollIntoViewIfNeeded();
  await expect(page.getByRole('button', { name: 'Add scene' })).not.toBeInViewport();
  await runCommand(page, 'New empty project');
  await expect(page.getByRole('button', { name: 'Add scene' })).toBeInViewport();
});
