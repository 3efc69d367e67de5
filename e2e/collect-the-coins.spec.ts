import type { Page } from '@playwright/test';
import { expect, openEditor, openProject, test } from './support/editor.ts';
import { colorAt, gameCanvas } from './support/projects.ts';
import { field, setField, sidebarItem } from './support/scene.ts';
import { enter, eventsOf, form, item, pick, press, sheet } from './support/sheet.ts';

const [BLUE, GOLD, GREEN] = ['#3b82f6', '#eab308', '#22c55e'];
const COIN_PLACES = [250, 350, 450];
const EVENTS = [
  { if: ["keyDown('ArrowRight')"], do: ['Player.move(200, 0)', 'Player.keepOnScreen()'] },
  { on: 'Player.collides(Coin)', do: ['Coin.destroy()', 'score += 1'] },
  { if: ['score == 3'], once: true, do: [`Player.color = '${GREEN}'`, "print('You win')"] },
];

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function playToWin(page: Page): Promise<void> {
  await expect(page.getByRole('tab', { name: 'Problems 0' })).toBeVisible();
  for (const x of COIN_PLACES) await expect.poll(() => colorAt(page, x / 800, 0.5)).toBe(GOLD);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(gameCanvas(page)).toBeFocused();
  await page.keyboard.down('ArrowRight');
  await expect.poll(() => colorAt(page, 784 / 800, 0.5), { timeout: 45_000 }).toBe(GREEN);
  await page.keyboard.up('ArrowRight');
  for (const x of COIN_PLACES) expect(await colorAt(page, x / 800, 0.5)).not.toBe(GOLD);
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(page.getByRole('log', { name: 'Printed by the game' }).getByRole('code')).toHaveText(['You win']);
}

test('a game is built from an empty project through the interface, and played to a win', async ({ page }) => {
  async function addType(name: string, color: string, places: number[]): Promise<void> {
    await button(page, 'Add type').click();
    await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill(name);
    await page.keyboard.press('Enter');
    await setField(page, 'Colour', color);
    for (const x of places) {
      await sidebarItem(page, name).click();
      await button(page, 'Place in scene').click();
      await expect(field(page, 'Node name')).toBeVisible();
      await setField(page, 'X', String(x));
      await setField(page, 'Y', '300');
    }
  }
  async function add(what: string, target: string, title: string): Promise<void> {
    await sheet(page)
      .getByRole('button', { name: `Add ${what}` })
      .last()
      .click();
    await page.getByRole('group', { name: 'Targets' }).getByRole('button', { name: target, exact: true }).click();
    await page
      .getByRole('option', { name: new RegExp(`^${title}`) })
      .first()
      .click();
  }
  const choose = (slot: string, name: string) =>
    page
      .getByRole('listbox', { name: `Choices for ${slot}` })
      .getByRole('option', { name, exact: true })
      .click();
  const accept = () => form(page).getByRole('button', { name: 'Add', exact: true }).click();

  await openEditor(page);
  await button(page, 'Start an empty project').click();
  await expect(page.getByText('This sheet has no events yet')).toBeVisible();
  await addType('Player', BLUE, [100]);
  await addType('Coin', GOLD, COIN_PLACES);
  await page.getByRole('tab', { name: 'Main sheet' }).click();

  await add('event', 'Keys and pointer', 'Key is held down');
  await page.getByRole('textbox', { name: 'Key', exact: true }).press('ArrowRight');
  await accept();
  await add('action', 'Player', 'Move at a speed');
  await accept();
  await add('action', 'Player', 'Keep on the screen');

  await add('event', 'Player', 'On collision');
  await choose('Other', 'Coin');
  await accept();
  await add('action', 'Coin', 'Destroy');
  await add('action', 'Variables', 'Add to a variable');
  await page.getByRole('combobox', { name: 'Variable', exact: true }).fill('score');
  await button(page, 'Create the variable score').click();
  await accept();

  await add('event', 'Variables', 'Compare a value');
  await choose('Value', 'score');
  await form(page).locator('.line-editor').click();
  await enter(page, '3');
  await add('condition', 'Logic and loops', 'Only once');
  await add('action', 'Player', 'Set a variable');
  await choose('Variable', 'color');
  await form(page).getByRole('textbox', { name: 'To', exact: true }).fill(GREEN);
  await accept();
  await add('action', 'System', 'Print');
  await expect(form(page)).toBeVisible();
  await enter(page, "'You win'");

  await expect(sheet(page)).toBeFocused();
  await playToWin(page);
  expect(await eventsOf(page)).toEqual(EVENTS);
});

test('its sheet is written by keyboard alone', async ({ page }) => {
  /** The key that opens the picker, what to search for, and what to type into the form's fields. */
  async function add(key: string, query: string, ...answers: string[]): Promise<void> {
    await expect(sheet(page)).toBeFocused();
    await page.keyboard.press(key);
    await pick(page, query);
    for (const answer of answers) await enter(page, answer);
  }

  await openProject(page, {
    types: { Player: { color: BLUE }, Coin: { color: GOLD } },
    scenes: {
      Main: { nodes: [{ type: 'Player', x: 100, y: 300 }, ...COIN_PLACES.map((x) => ({ type: 'Coin', x, y: 300 }))] },
    },
    sheets: { Main: {} },
  });
  await press(page, 'F6', 'F6');

  await add('E', 'key is held');
  await press(page, 'ArrowRight', 'Enter');
  await add('A', 'player move at a speed', '200');
  await add('A', 'keep player');

  await add('E', 'hits', 'pla', 'co');
  await add('A', 'destroy coin');
  await add('A', 'add to a variable', 'score');
  await expect(button(page, 'Create the variable score')).toBeFocused();
  await press(page, 'Enter', 'Enter');

  await add('E', 'compare score', '3');
  await add('C', 'only once');
  await add('A', 'set player color', GREEN);
  await expect(sheet(page)).toBeFocused();
  await press(page, 'Shift+A');
  await enter(page, "print('You win')");
  await expect(item(page, 'Print “You win”')).toHaveAttribute('aria-selected', 'true');

  await playToWin(page);
  expect(await eventsOf(page)).toEqual(EVENTS);
});
