import type { Page } from '@playwright/test';
import { TOWERS } from '../app/logic/rules/testing/towers.ts';
import { button, expect, exportProject, openProject, panel, press, test } from './support/editor.ts';
import { brokenWords, fingersOn, middleOf } from './support/touch.ts';

const thing = (page: Page, name: string) => panel(page, 'Project').getByRole('button', { name, exact: true });
const help = (page: Page) => page.getByRole('region', { name: 'Help', exact: true });

async function openPaused(page: Page, project: object): Promise<void> {
  await openProject(page, project);
  await button(page, 'Pause').click();
}

test('types go into folders by keys, by dragging and by menu, and stay there when renamed', async ({ page }) => {
  await openPaused(page, { types: { Hero: {}, Bat: {}, Rat: {}, Coin: {} } });
  await press(page, 'ControlOrMeta+P');
  await page.keyboard.type('at');
  await expect(panel(page, 'Project').getByRole('listitem')).toHaveText(['Bat', 'Rat']);
  await press(page, 'ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+G');
  await page.getByRole('dialog').getByRole('textbox').fill('Foes');
  await press(page, 'Enter');
  await button(page, 'Clear the filter').click();
  await thing(page, 'Coin').dragTo(thing(page, 'Foes folder'));
  await thing(page, 'Rat').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move to folder' }).click();
  await page.getByRole('option', { name: 'No folder' }).click();
  await thing(page, 'Bat').press('F2');
  await page.getByRole('dialog').getByRole('textbox').fill('Moth');
  await press(page, 'Enter');
  await thing(page, 'Coin').press('Delete');
  expect((await exportProject(page)).folders).toEqual({ types: { Foes: ['Moth'] } });
  await press(page, 'ControlOrMeta+Z', 'ControlOrMeta+Z');
  expect((await exportProject(page)).folders).toEqual({ types: { Foes: ['Bat', 'Coin'] } });
  await thing(page, 'Foes folder').click();
  await expect(thing(page, 'Bat')).toBeHidden();
});

test('a rule says why it does not run, a line leads to the manual, and a missing provider is named', async ({
  page,
}) => {
  await page.route('**/physics-*.js', (route) => route.abort());
  await openProject(page, TOWERS);
  await thing(page, 'Defend').click();
  await page.getByText('Mend', { exact: true }).click();
  await press(page, 'w');
  await expect(page.getByRole('status', { name: 'Why not' })).toContainText('“Gate armor is at most 2” (it saw 5)');
  await button(page, 'Pause').click();
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expect(button(page, 'Rule 2 has not run')).toBeVisible();

  await page.getByRole('tab', { name: 'Main sheet' }).click();
  await page.getByText(/^When the signal|^When signal|^When /).click({ position: { x: 4, y: 8 } });
  await press(page, 'F1');
  await expect(help(page).getByRole('group', { name: 'What you asked about' })).toContainText('signal(name');
  await help(page).getByRole('searchbox').fill('breakpoint');
  await help(page)
    .getByRole('button', { name: /^Breakpoints/ })
    .click();
  await expect(help(page).getByRole('heading', { name: 'Breakpoints' })).toBeInViewport();

  await thing(page, 'Bat').click();
  await expect(button(page, 'Add behavior')).toBeInViewport();
  await button(page, 'Add behavior').click();
  await expect(page.getByRole('status', { name: 'Fetching' })).toContainText(
    'Physics could not be fetched, so it is not',
  );
});

test('the start page draws a project, and the game moves to a window of its own and back', async ({ page }) => {
  await openPaused(page, { name: 'Red', screen: { background: '#ff0000' }, scenes: { Main: {} } });
  await button(page, 'Start page').click();
  const picture = page.getByRole('button', { name: /^Red Open now/ }).locator('img');
  const [red, green] = await picture.evaluate(async (image: HTMLImageElement) => {
    await image.decode();
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    context.drawImage(image, -50, -50);
    return [...context.getImageData(0, 0, 1, 1).data];
  });
  await press(page, 'Escape');
  expect(red - green).toBeGreaterThan(240);

  const opening = page.waitForEvent('popup');
  await button(page, 'Play in a window of its own').click();
  await expect((await opening).getByLabel('Running game')).toBeVisible();
  await button(page, 'Bring it back').click();
  await expect(page.getByLabel('Running game')).toBeVisible();
});

test.describe('on an upright tablet', () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });

  test('no word breaks, and fingers open menus, drag and pinch', async ({ page }) => {
    await openPaused(page, TOWERS);
    const { slide, hold } = await fingersOn(page);
    await hold(page.getByText('Add 1 to score'));
    await page.getByRole('menuitem', { name: 'Duplicate' }).tap();
    await expect(page.getByText('Add 1 to score')).toHaveCount(2);
    await thing(page, 'Defend').tap();
    await expect(page.getByText('Shoot', { exact: true })).toBeVisible();
    expect(await brokenWords(page)).toEqual([]);

    await page.getByRole('tab', { name: 'Main scene' }).tap();
    const { x, y } = await middleOf(page.getByRole('application'));
    await slide([await middleOf(thing(page, 'Bat'))], [{ x, y }], { holdsFirst: true });
    await expect(page.getByRole('status', { name: 'Selection' })).toContainText('Bat at');
    const zoom = async () => Number.parseInt(await page.locator('.scene-zoom').innerText());
    const before = await zoom();
    const apart = (by: number) => [
      { x: x - by, y },
      { x: x + by, y },
    ];
    await slide(apart(60), apart(110));
    await expect.poll(async () => (await zoom()) / before).toBeCloseTo(110 / 60, 0.5);
    expect((await exportProject(page)).scenes!.Main!.nodes).toHaveLength(5);
  });
});
