import type { Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  exportProject,
  openEditor,
  openProject,
  panel,
  press,
  runCommand,
  test,
} from './support/editor.ts';
import { colorAt, gameCanvas, shareOfCanvas } from './support/game.ts';

const PROJECT = {
  screen: { background: '#000000' },
  types: {
    Player: {
      variables: { hp: 3, maxHp: 5 },
      behaviors: { inventory: { items: { potion: 2, herb: 1 }, panelKey: 'I' } },
    },
    Loot: { behaviors: { pickup: { item: 'potion' } } },
  },
  items: {
    potion: { color: '#ff0000', dropAs: 'Loot', consumable: { variable: 'hp', limit: 'maxHp' } },
    herb: { color: '#00ff00', combinable: { with: 'potion', makes: 'potion', count: 2 } },
  },
  scenes: { Main: { nodes: [{ type: 'Player', x: 20, y: 20 }] } },
  sheets: { Main: { events: [{ on: "Player.makes('potion')", do: ["print('potion')"] }] } },
};

const table = (page: Page) => page.getByRole('table', { name: 'Items' });
const nameCell = (page: Page, name: string) => table(page).getByRole('button', { name, exact: true });

async function retype(page: Page, text: string): Promise<void> {
  await press(page, 'ControlOrMeta+A');
  await page.keyboard.type(`${text}\n`);
}

test(
  'an item is made by keyboard alone, and each edit is a step of the history',
  { tag: '@long' },
  async ({ page }) => {
    await openProject(page, {
      ...PROJECT,
      items: undefined,
      types: { Hero: { variables: { hp: 1 }, behaviors: { inventory: {} } } },
      scenes: {},
      sheets: {},
    });
    await runCommand(page, 'Items table');
    await expect(page.getByText('No items yet')).toBeVisible();
    await expectAccessible(page);
    await expect(panel(page, 'Editor').getByRole('button', { name: 'Add item' })).toBeFocused();
    await press(page, 'Enter');
    await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toBeFocused();
    await retype(page, 'red apple');
    await expect(nameCell(page, 'red apple')).toBeFocused();

    await press(page, 'Tab');
    await retype(page, 'Apple');
    await press(page, 'Tab', 'Tab');
    await retype(page, '2.5');
    await expect(page.getByRole('alert')).toHaveText('Type a whole number, 1 or more.');
    await retype(page, '5');
    await press(page, 'Tab', 'ArrowDown', 'Tab', 'Enter');
    await expect(page.getByRole('menuitem', { name: 'Consumable' })).toBeFocused();
    await press(page, 'Enter');
    await expect(page.getByLabel('Changes')).toBeFocused();
    await press(page, 'ArrowDown', 'Tab');
    await retype(page, '-2');
    await expectAccessible(page);
    await press(page, 'Escape');
    await expect(page.getByRole('button', { name: 'Consumable: hp −2' })).toBeFocused();

    const { items, types } = await exportProject(page);
    const apple = { title: 'Apple', stack: 5, dropAs: 'RedApple', consumable: { variable: 'hp', amount: -2 } };
    expect(items).toEqual({ 'red apple': apple });
    expect(types.RedApple.behaviors).toEqual({ pickup: { item: 'red apple' } });
    for (let step = 0; step < 4; step++) await runCommand(page, 'Undo');
    const undone = await exportProject(page);
    expect([undone.items, undone.types.RedApple]).toEqual([{ 'red apple': { title: 'Apple', stack: 5 } }, undefined]);
  },
);

test('renaming reaches items, settings and lines, and nothing else', async ({ page }) => {
  await openProject(page, PROJECT);
  await runCommand(page, 'potion item');
  await expect(nameCell(page, 'potion')).toBeFocused();
  await press(page, 'F2');
  await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await retype(page, 'tonic');
  await expect(nameCell(page, 'tonic')).toBeFocused();
  const { items, types, sheets } = await exportProject(page);
  expect(Object.keys(items)).toEqual(['tonic', 'herb']);
  expect(items.herb.combinable).toEqual({ with: 'tonic', makes: 'tonic', count: 2 });
  expect([types.Player.behaviors.inventory.items, types.Loot.behaviors.pickup]).toEqual([
    { tonic: 2, herb: 1 },
    { item: 'tonic' },
  ]);
  expect(sheets.Main.events).toEqual([{ on: "Player.makes('tonic')", do: ["print('potion')"] }]);
});

test('rows are walked, copied and deleted by keys, and show their problems', async ({ page }) => {
  await openProject(page, { ...PROJECT, items: { ...PROJECT.items, bow: { wieldable: { charge: 2, ammo: 'hreb' } } } });
  await runCommand(page, 'herb item');
  await expect(table(page)).toContainText('There is no "hreb" among the items. Did you mean "herb"?');
  await expect(nameCell(page, 'herb')).toBeFocused();
  await press(page, 'Tab', 'ArrowDown');
  await expect(page.getByLabel('Title of bow')).toBeFocused();
  await press(page, 'Shift+Tab', 'ControlOrMeta+D');
  await expect(nameCell(page, 'bow2')).toBeFocused();
  await expectAccessible(page);
  await press(page, 'Delete');
  await expect(nameCell(page, 'bow2')).toHaveCount(0);
  await expect(nameCell(page, 'bow')).toBeFocused();

  await table(page)
    .getByRole('button', { name: /^Wieldable/ })
    .click();
  await page.getByRole('button', { name: 'Remove trait' }).click();
  await expect(page.getByRole('button', { name: 'Add a trait to bow' })).toBeFocused();
  await expect(table(page)).not.toContainText('hreb');
});

test('the inventory panel is drawn in the game, and combines what the pointer drags', async ({ page }) => {
  await openProject(page, PROJECT);
  await gameCanvas(page).click();
  await press(page, 'i');
  const [first, second] = [
    { x: 0.144, y: 0.342 },
    { x: 0.286, y: 0.342 },
  ];
  await expect.poll(() => colorAt(page, first.x, first.y)).toBe('#ff0000');
  expect(await colorAt(page, second.x, second.y)).toBe('#00ff00');

  const box = await gameCanvas(page).boundingBox();
  const moveTo = ({ x, y }) => page.mouse.move(box.x + x * box.width, box.y + y * box.height);
  await moveTo(second);
  await page.mouse.down();
  const edgeOfTheCursor = () => colorAt(page, 0.2175, second.y);
  await expect.poll(edgeOfTheCursor).toBe('#fbbf24');
  await moveTo(first);
  await page.mouse.up();
  await expect.poll(() => colorAt(page, second.x, second.y)).toBe('#2a3144');
  await page.getByRole('tab', { name: /^Console/ }).click();
  await expect(panel(page, 'Messages')).toContainText('potion');
});

test('a first visit opens the dungeon, whose hero walks', async ({ page }) => {
  await openEditor(page);
  await expect(page.getByRole('treeitem', { name: 'Player has 1 key', exact: true })).toBeAttached();
  const hoodOfTheHero = async () => colorAt(page, ...(await shareOfCanvas(page, 64, 376)));
  await expect.poll(hoodOfTheHero).toBe('#3b82f6');
  await gameCanvas(page).click();
  await page.keyboard.down('w');
  await expect.poll(hoodOfTheHero).not.toBe('#3b82f6');
});
