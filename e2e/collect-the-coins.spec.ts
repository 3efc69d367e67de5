import type { Page } from '@playwright/test';
import { consoleLog } from './support/console.ts';
import { button, expect, openProject, press, test } from './support/editor.ts';
import { colorAt, gameCanvas } from './support/game.ts';
import { enter, eventsOf, item, pick, sheet } from './support/sheet.ts';

const [BLUE, GOLD, GREEN] = ['#3b82f6', '#eab308', '#22c55e'];
const COIN_PLACES = [250, 350, 450];
const EVENTS = [
  { if: ["keyDown('ArrowRight')"], do: ['Player.move(200, 0)', 'Player.keepOnScreen()'] },
  { on: 'Player.collides(Coin)', do: ['Coin.destroy()', 'score += 1'] },
  { if: ['score == 3'], once: true, do: [`Player.color = '${GREEN}'`, "print('You win')"] },
];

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
  await expect(consoleLog(page).getByRole('code')).toHaveText(['You win']);
}

test("a game's sheet is written by keyboard alone, and played to a win", { tag: '@long' }, async ({ page }) => {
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
