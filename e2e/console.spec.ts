import type { Page } from '@playwright/test';
import { suggestions } from './support/code.ts';
import { ask, consoleLog, reply } from './support/console.ts';
import {
  expect,
  expectAccessible,
  exportProject,
  openProject,
  panel,
  runCommand,
  saveState,
  test,
} from './support/editor.ts';
import { gameControls } from './support/game.ts';

const projectOf = (...events: object[]) => ({
  variables: { score: 0 },
  items: { key: {}, potion: {} },
  types: { Player: { behaviors: { inventory: {} } }, Enemy: {} },
  scenes: { Main: { nodes: [{ type: 'Player' }] }, Cellar: {} },
  sheets: { Main: { events }, More: { events: [{ on: 'start()', do: ['score = 0', "printWarning('low fuel')"] }] } },
});

const prompt = (page: Page) => page.getByRole('textbox', { name: 'Expression, action or command' });

async function openPrompt(page: Page) {
  await page.keyboard.press('ControlOrMeta+`');
  await expect(page.locator('.console-prompt textarea').and(prompt(page))).toBeFocused();
}

test('the console completes and runs lines and commands, and remembers them after a reload', async ({ page }) => {
  await openProject(page, projectOf({ function: 'jackpot(times: number)', do: ['score += 100 * times'] }));
  await panel(page, 'Editor').locator('.sheet-gutter').first().click();
  await runCommand(page, 'Make it a console command');
  expect((await exportProject(page)).sheets?.Main?.events?.[0]).toMatchObject({ console: 'listed' });

  await openPrompt(page);
  await page.keyboard.type('give ');
  await expect(suggestions(page)).toHaveText(['Player']);
  await page.keyboard.press('Tab');
  await page.keyboard.type(' po');
  await expect(suggestions(page)).toHaveText(['potion']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(reply(page)).toHaveText("Ran Player.give('potion').");

  await ask(page, 'jackpot 2');
  await page.keyboard.type('scor');
  await expect(suggestions(page).first()).toContainText('score');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(reply(page)).toHaveText('200');
  await ask(page, 'load Celar');
  await expect(reply(page)).toContainText('Did you mean "Cellar"?');
  await ask(page, 'load Cellar');
  await expect(panel(page, 'Game')).toContainText('0 nodes');
  await ask(page, 'clear');
  await expect(consoleLog(page).getByRole('listitem')).toHaveCount(0);

  await expect(saveState(page)).toHaveText('Saved');
  await page.reload();
  await expect(saveState(page)).toBeVisible();
  await openPrompt(page);
  for (let back = 0; back < 5; back++) await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type(' + 7');
  await page.keyboard.press('Enter');
  await expect(reply(page)).toHaveText('7');
});

test('traces fold and filter, and a click goes to the line', async ({ page }) => {
  const everyTick = { do: ["print('again')", "printDetail('<b>fine</b>')"] };
  await openProject(page, projectOf({ include: 'More' }, { on: 'start()', do: ['score = 1 / score'] }, everyTick));
  await page.getByRole('tab', { name: 'Console' }).click();
  const messages = consoleLog(page).getByRole('code');
  await expect(messages).toHaveText(['low fuel', 'This divides by zero.', 'again', '<b>fine</b>']);
  await expect(consoleLog(page).getByRole('button', { name: 'again' })).toContainText(/×\d\d/);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Show details' }).click();
  await page.getByRole('button', { name: 'Show errors' }).click();
  await expect(messages).toHaveText(['low fuel', 'again']);
  await page.getByRole('textbox', { name: 'Filter by text or place' }).fill('FUEL');
  await expect(messages).toHaveText(['low fuel']);
  await consoleLog(page)
    .getByRole('button', { name: /Warning: tick 1 low fuel sheet More, event 1/ })
    .click();
  await expect(page.getByRole('tab', { name: 'More sheet', selected: true })).toBeVisible();
  await expect(panel(page, 'Editor').locator('[data-item="/events/0/do/1"]')).toHaveAttribute('aria-selected', 'true');
  await consoleLog(page).getByRole('button', { name: 'Show all' }).click();
  await expect(messages).toHaveCount(4);
});

test('a change from the console survives a scrub, which strikes out the traces ahead', async ({ page }) => {
  await openProject(page, projectOf({ do: ["print('score', score, 'at', tick)"] }));
  const controls = gameControls(page);
  await controls.getByRole('button', { name: 'Pause' }).click();
  await controls.getByRole('button', { name: 'Restart' }).click();
  await controls.getByRole('button', { name: 'Step' }).click({ clickCount: 2 });
  await openPrompt(page);
  await ask(page, 'score = 5');
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await page.getByRole('slider', { name: 'Playhead' }).press('Home');
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(consoleLog(page).getByRole('button', { name: 'undone' })).toHaveCount(2);

  await controls.getByRole('button', { name: 'Step' }).click({ clickCount: 3 });
  await expect(consoleLog(page)).toContainText('played on from tick 0');
  await expect(consoleLog(page).getByRole('code').last()).toHaveText('score 5 at 3');
});

test('the profiler finds the costly event, sorts, and goes to it', async ({ page }) => {
  const costly = { repeat: 3000, as: 'i', do: ['score = sin(i) + cos(i) + sin(i + 1) + cos(i + 1)'] };
  await openProject(page, {
    ...projectOf({ do: ['score += 1'] }, { group: 'Heavy', events: [{ if: ['tick > 0'], do: [costly] }] }),
    rules: { Guard: { Rules: [] } },
    types: { Player: { behaviors: { rules: { list: 'Guard', update: 'everyTick' } } } },
  });
  await page.getByRole('tab', { name: 'Profiler' }).click();
  await page.getByRole('button', { name: 'Measure' }).click();
  const liveValues = page.getByRole('button', { name: 'Show live values' });
  const times = page.getByRole('region', { name: 'Times' });
  await expect(times).toContainText('are off meanwhile');
  await expect(liveValues).toHaveAttribute('aria-pressed', 'false');

  const parts = times.getByRole('rowheader');
  await expect(parts.nth(0)).toHaveText('Heavy (sheet Main)');
  await expect(parts.nth(1)).toContainText('Sheet Main, event 2');
  await expect(times.getByRole('row', { name: /Guard Rule list/ })).toBeVisible();
  await expect(times.getByRole('row', { name: /Provider/ }).first()).toContainText('%');
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(liveValues).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
  await times.getByRole('button', { name: 'Kind' }).click();
  await expect(parts.first()).toHaveText('The rest of the tick');
  await times.getByRole('button', { name: 'Guard' }).click();
  await expect(page.getByRole('tab', { name: 'Guard rule list', selected: true })).toBeVisible();
});
