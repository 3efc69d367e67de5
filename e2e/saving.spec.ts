import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import {
  expect,
  expectAccessible,
  exportProject,
  openEditor,
  openProject,
  runCommand,
  saveState,
  test,
} from './support/editor.ts';
import { GARDEN, nameField, renameProject } from './support/projects.ts';

/** Makes every write to IndexedDB fail as a full disk does, until it is called with `false`. */
async function setStorageFull(page: Page, isFull: boolean) {
  await page.evaluate((full) => {
    const store: any = IDBObjectStore.prototype;
    store.realPut ??= store.put;
    function refuse() {
      throw new DOMException('No room', 'QuotaExceededError');
    }
    store.put = full ? refuse : store.realPut;
  }, isFull);
}

async function damageStoredText(page: Page) {
  await page.evaluate(async () => {
    const opening = indexedDB.open('playsheet');
    await new Promise((done) => opening.addEventListener('success', done));
    const transaction = opening.result.transaction('texts', 'readwrite');
    transaction.objectStore('texts').put({ id: location.hash.split('=')[1], text: '{"playsheet": 1, "na' });
    await new Promise((done) => transaction.addEventListener('complete', done));
  });
}

test('a reload straight after an edit keeps it, and all the rest of the project', async ({ page }) => {
  await openProject(page, GARDEN);
  for (const name of ['One', 'Two', 'Three']) {
    await renameProject(page, name);
    await page.reload();
    await expect(nameField(page)).toHaveValue(name);
  }
  expect(await exportProject(page)).toEqual({ ...GARDEN, name: 'Three' });
  await expect(saveState(page)).toHaveText('Saved');
});

test('an edit survives a reload that IndexedDB never hears of, as does text still being typed', async ({ page }) => {
  await openProject(page, GARDEN);
  await setStorageFull(page, true);
  await nameField(page).fill('Half typed');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Half typed');
  await expect(saveState(page)).toHaveText('Saved');
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('unsaved')))).toEqual([]);
});

test('the very first edit survives a reload, before anything has been stored', async ({ page }) => {
  await openEditor(page);
  await renameProject(page, 'My own');
  await page.reload();
  await expect(nameField(page)).toHaveValue('My own');
  await expect(saveState(page)).toHaveText('Saved');
  await runCommand(page, 'Your projects');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^My own/]);
});

test('closing the tab straight after an edit keeps it', async ({ page, context }) => {
  await openProject(page, GARDEN);
  await renameProject(page, 'Last words');
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  const next = await context.newPage();
  await openEditor(next);
  await expect(nameField(next)).toHaveValue('Last words');
});

test('reloading while the editor starts never leaves an empty project', async ({ page }) => {
  await openProject(page, GARDEN);
  // Each page reloads itself a little later in its start than the one before.
  await page.addInitScript(() => {
    const delay = Number(sessionStorage.delay ?? 0);
    if (delay > 120) return;
    sessionStorage.delay = delay + 20;
    document.addEventListener('DOMContentLoaded', () => setTimeout(() => location.reload(), delay));
    document.addEventListener('DOMContentLoaded', () => (document.body.hidden = true));
  });
  await page.reload({ waitUntil: 'commit' });
  await expect(saveState(page)).toBeVisible();
  expect(await exportProject(page)).toEqual(GARDEN);
});

test('a project with errors is saved as it is', async ({ page }) => {
  const broken = { ...GARDEN, sheets: { Main: { events: [{ do: ['scor += ('] }] } }, notes: { kept: true } };
  await openProject(page, broken);
  await renameProject(page, 'Broken');
  await expect(saveState(page)).toHaveText('Saved');
  await page.reload();
  expect(await exportProject(page)).toEqual({ ...broken, name: 'Broken' });
});

test('a second tab follows the first, and its own edit keeps what the first did', async ({ page, context }) => {
  await openProject(page, GARDEN);
  const second = await context.newPage();
  await openEditor(second);
  await renameProject(page, 'From the first');
  await expect(nameField(second)).toHaveValue('From the first');
  await second.getByLabel('Screen width').fill('640');
  await second.keyboard.press('Enter');
  await expect(page.getByLabel('Screen width')).toHaveValue('640');
  expect(await exportProject(page)).toEqual({ ...GARDEN, name: 'From the first', screen: { width: 640 } });
});

test('a second tab that has missed a change asks before it overwrites it', async ({ page, context }) => {
  await openProject(page, GARDEN);
  const second = await context.newPage();
  await second.addInitScript(() => (BroadcastChannel.prototype.addEventListener = () => {}));
  await openEditor(second);
  await renameProject(page, 'From the first');
  await expect(saveState(page)).toHaveText('Saved');
  await renameProject(second, 'From the second');
  const question = second.getByRole('dialog', { name: 'Which version do you want?' });
  await expect(question).toContainText('in another tab');
  await expectAccessible(second);
  await expect(nameField(page)).toHaveValue('From the first');

  await question.getByRole('button', { name: 'Keep my version' }).click();
  await expect(nameField(page)).toHaveValue('From the second');
  await runCommand(second, 'Earlier versions');
  await second.getByRole('listitem').filter({ hasText: 'As changed in another tab' }).getByText('Restore').click();
  await expect(nameField(second)).toHaveValue('From the first');
});

test('full storage is reported, the work can be downloaded, and saving goes on when there is room', async ({
  page,
}) => {
  await openProject(page, GARDEN);
  await setStorageFull(page, true);
  await renameProject(page, 'Too much');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(saveState(page)).toHaveText('Not saving');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download a copy' }).click();
  expect(JSON.parse(await readFile(await (await download).path(), 'utf8'))).toEqual({ ...GARDEN, name: 'Too much' });

  await runCommand(page, 'New empty project');
  await page.getByRole('dialog', { name: 'is not saved' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(nameField(page)).toHaveValue('Too much');
  await setStorageFull(page, false);
  await expect(saveState(page)).toHaveText('Saved');
});

test('with all storage blocked the editor still works, and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    IDBFactory.prototype.open = refuse;
    Object.defineProperty(window, 'localStorage', { get: refuse });
  });
  await openEditor(page);
  await renameProject(page, 'In memory');
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  expect((await exportProject(page)).name).toBe('In memory');
});

test('an earlier version can be restored, and the restoring undone', async ({ page }) => {
  await openProject(page, GARDEN);
  await renameProject(page, 'Later');
  await expect(saveState(page)).toHaveText('Saved');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Later');
  await runCommand(page, 'Earlier versions');
  const version = page.getByRole('listitem').filter({ hasText: 'As it was opened' });
  await expect(version).toContainText('Differs in name');
  await version.getByRole('button', { name: 'Restore' }).click();
  await expect(nameField(page)).toHaveValue('Garden');
  await page.getByRole('button', { name: 'Undo: Restore' }).click();
  await expect(nameField(page)).toHaveValue('Later');
});

test('a stored project that is damaged is left alone, and its last version offered', async ({ page }) => {
  await openProject(page, GARDEN);
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByText('Kept under Earlier versions')).toBeVisible();
  await damageStoredText(page);
  await page.reload();
  await page.getByRole('button', { name: 'Open its last earlier version' }).click();
  await expect(nameField(page)).toHaveValue('Garden');
  expect(await exportProject(page)).toEqual(GARDEN);
});

test('the project list renames, duplicates, opens and deletes', async ({ page }) => {
  const list = page.getByRole('dialog', { name: 'Your projects' });
  async function choose(project: string, item: string) {
    await list.getByRole('button', { name: `More for ${project}`, exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
  }
  await openProject(page, GARDEN);
  await runCommand(page, 'Your projects');
  await choose('Garden', 'Duplicate');
  await choose('Garden copy', 'Rename');
  await page.getByRole('dialog', { name: 'Rename project' }).getByRole('textbox').fill('Orchard');
  await page.keyboard.press('Enter');
  await list.getByRole('button', { name: /^Orchard/ }).click();
  await expect(nameField(page)).toHaveValue('Orchard');
  expect(await exportProject(page)).toEqual({ ...GARDEN, name: 'Orchard' });

  await runCommand(page, 'Your projects');
  await choose('Orchard', 'Delete');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(list.getByRole('button', { name: /^Garden Open now/ })).toBeVisible();
  await expect(list.getByText('Orchard')).toHaveCount(0);
  await page.reload();
  await expect(nameField(page)).toHaveValue('Garden');
});
