import type { Page } from '@playwright/test';
import { expect, expectAccessible, exportProject, openProject, panel, runCommand, test } from './support/editor.ts';

const PROJECT = {
  playsheet: 1,
  variables: { waves: 2, score: 0 },
  types: { Enemy: { variables: { hp: 3 } } },
  scenes: { Main: { nodes: [{ type: 'Enemy' }] } },
  sheets: {
    Main: {
      events: [
        { include: 'Common' },
        { on: 'start()', do: [{ repeat: 'waves * 2', do: ['heal(Enemy, amount: waves + 1)', "print('waves')"] }] },
        { group: 'Combat', events: [{ if: ['Enemy.hp <= 0'], do: ['Enemy.destroy()', 'score += 10'], else: [] }] },
      ],
    },
    Common: { events: [{ function: 'heal(who: Enemy, amount: number)', do: ['who.hp += amount', 'score += 1'] }] },
  },
};

const results = (page: Page) => page.getByRole('listbox', { name: 'Results' }).getByRole('option');
const sidebarItem = (page: Page, name: string) =>
  panel(page, 'Project').locator('.sidebar-item-main', { has: page.getByText(name, { exact: true }) });

async function find(page: Page, text: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type(text);
}

async function renameTo(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(`${name}\n`);
}

test.beforeEach(async ({ page }) => {
  await openProject(page, PROJECT);
});

test('search finds the words that are visible in a sentence, and goes there by keyboard', async ({ page }) => {
  for (const words of ['Repeat waves × 2 times', 'else', 'add 10 to', 'Include the sheet Common']) {
    await find(page, words);
    await expect(results(page)).toHaveText([new RegExp(words, 'i')]);
  }
  await find(page, 'to score');
  await expect(results(page)).toHaveText([/Add 10 to score.*sheet Main, event 3/, /Add 1 to score/]);
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'Common sheet' })).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('F3');
  await expect(page.getByRole('tab', { name: 'Main sheet' })).toHaveAttribute('aria-selected', 'true');
});

test('replace changes one line or all, as one step, and says what it cannot change', async ({ page }) => {
  await find(page, 'add');
  await page.getByLabel('Replace with').fill('-=');
  await expect(results(page).first()).toContainText('fixed words, not replaced');

  await find(page, '+=');
  await expect(results(page)).toHaveCount(3);
  await page.getByLabel('Replace with').press('Enter');
  await expect(results(page)).toHaveCount(2);
  await page.getByRole('button', { name: 'Replace all' }).click();
  await expect(page.getByText('Made 2 replacements.')).toBeVisible();
  expect(JSON.stringify(await exportProject(page)).match(/[+-]=/g)).toEqual(['-=', '-=', '-=']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(results(page)).toHaveCount(2);
});

test('a rename misses no use in a loop header, a function input or an expression', async ({ page }) => {
  await sidebarItem(page, 'waves').press('F2');
  await expect(page.getByRole('dialog')).toContainText('Its 2 uses will follow.');
  await renameTo(page, 'score');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('There is already a variable called “score”.');
  await expectAccessible(page);
  await renameTo(page, 'wave count');
  await expect(sidebarItem(page, 'wave count')).toBeFocused();
  await sidebarItem(page, 'Enemy').press('F2');
  await renameTo(page, 'Orc');

  const { sheets } = await exportProject(page);
  expect(sheets?.Main?.events?.[1]).toMatchObject({
    do: [{ repeat: '`wave count` * 2', do: ['heal(Orc, amount: `wave count` + 1)', "print('waves')"] }],
  });
  expect(sheets?.Common?.events?.[0]).toMatchObject({ function: 'heal(who: Orc, amount: number)' });
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await exportProject(page)).toEqual(PROJECT);
});

test('deleting something in use says where, and can list the uses instead', async ({ page }) => {
  await sidebarItem(page, 'Common').press('Delete');
  const dialog = page.getByRole('dialog', { name: 'Delete the sheet “Common”?' });
  await expect(dialog.getByRole('listitem')).toHaveText([/Common.*sheet Main/]);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Show uses' }).click();
  await expect(results(page)).toHaveCount(2);
  await expect(page.getByRole('listbox', { name: 'Results' })).toBeFocused();
  await expect(sidebarItem(page, 'Common')).toBeVisible();

  await sidebarItem(page, 'score').press('Shift+F12');
  await expect(results(page)).toHaveText([/Add 10 to score/, /Add 1 to score/, /defined here/]);
});

test('the palette goes to functions and groups of events', async ({ page }) => {
  await runCommand(page, 'heal function in Common');
  await expect(page.getByRole('tab', { name: 'Common sheet' })).toHaveAttribute('aria-selected', 'true');
  await runCommand(page, 'Combat group in Main');
  await expect(page.getByRole('tab', { name: 'Main sheet' })).toHaveAttribute('aria-selected', 'true');
});
