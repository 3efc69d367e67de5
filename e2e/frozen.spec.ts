import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, exportProject, exportText, openEditor, runCommand, test } from './support/editor.ts';
import { gameCanvas } from './support/game.ts';
import { nameField } from './support/projects.ts';
import { FIRST_RELEASE, putInBrowser } from './support/storage.ts';

const MUSEUM = readFileSync('tooling/frozen/format-1/project.playsheet.json', 'utf8');

async function restoreVersion(page: Page, note: string): Promise<void> {
  await runCommand(page, 'Earlier versions');
  await page.getByRole('listitem').filter({ hasText: note }).getByRole('button', { name: 'Restore' }).click();
}

test('what the first release stored opens whole: projects, earlier versions and a saved game', async ({ page }) => {
  await putInBrowser(page, FIRST_RELEASE);
  await openEditor(page);
  await expect(nameField(page)).toHaveValue('Café Museum');
  expect(await exportText(page)).toBe(MUSEUM);

  await gameCanvas(page).press('l');
  await page.keyboard.press('ControlOrMeta+`');
  await expect(page.locator('.console-prompt textarea').first()).toBeFocused();
  await expect(async () => {
    await page.keyboard.insertText("join([loads, score, greetings, ledger.coins, floor(Hero.x)], '/') ");
    await page.keyboard.press('Escape');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('log').locator('samp').last()).toContainText('1/46/2/2/168', { timeout: 2000 });
  }).toPass({ timeout: 30_000 });

  await restoreVersion(page, 'Kept by you');
  await expect(nameField(page)).toHaveValue('First draft');
  expect(await exportProject(page)).toEqual({ ...JSON.parse(MUSEUM), name: 'First draft' });

  await runCommand(page, 'Your projects');
  await page.getByRole('button', { name: /^Unfinished sketch/ }).click();
  await expect(nameField(page)).toHaveValue('Unfinished sketch');
  expect((await exportProject(page)).sheets).toEqual({ Main: { events: [{ do: ['lives -= ('] }] } });
  await restoreVersion(page, 'Kept by you');
  await expect(nameField(page)).toHaveValue('Sketch');
});
