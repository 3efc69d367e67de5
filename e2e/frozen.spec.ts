import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, exportProject, exportText, openEditor, runCommand, test } from './support/editor.ts';
import { gameCanvas } from './support/game.ts';
import { nameField } from './support/projects.ts';

/** All that the editor of the first release left in a browser: its IndexedDB and its localStorage. */
const DUMP = JSON.parse(readFileSync('frozen/format-1/browser.json', 'utf8'));
const MUSEUM = readFileSync('frozen/format-1/project.playsheet.json', 'utf8');

/** By the browser's own API, on a page without the editor, so that none of today's code has a hand in it. */
async function putBack(page: Page): Promise<void> {
  await page.route('/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('/blank');
  await page.evaluate(async (dump) => {
    for (const [key, text] of Object.entries<string>(dump.localStorage)) localStorage.setItem(key, text);
    const opening = indexedDB.open(dump.name, dump.version);
    opening.addEventListener('upgradeneeded', () => {
      for (const { name, keyPath, indexes, records } of dump.stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(index.name, index.keyPath);
        for (const record of records) store.add(record);
      }
    });
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
  }, DUMP);
}

async function restoreVersion(page: Page, note: string): Promise<void> {
  await runCommand(page, 'Earlier versions');
  await page.getByRole('listitem').filter({ hasText: note }).getByRole('button', { name: 'Restore' }).click();
}

test('what the first release stored opens whole: projects, earlier versions and a saved game', async ({ page }) => {
  await putBack(page);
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
