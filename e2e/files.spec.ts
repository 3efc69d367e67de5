import type { Page } from '@playwright/test';
import { formatProject } from '../providers/sections.ts';
import {
  expect,
  exportProject,
  exportText,
  openEditor,
  openFile,
  openProject,
  runCommand,
  test,
} from './support/editor.ts';
import { GARDEN, nameField } from './support/projects.ts';

async function dropFile(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.getByRole('banner').dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop a project')).toBeVisible();
  await page.getByRole('banner').dispatchEvent('drop', { dataTransfer });
}

test('exports the canonical text of a file that was saved on Windows, with comments', async ({ page }) => {
  await openEditor(page);
  const text = `\ufeff// Notes\r\n${JSON.stringify(GARDEN, null, 1).replaceAll('\n', '\r\n')}`;
  await openFile(page, 'garden.json', Buffer.from(text, 'utf16le'));
  await expect(page.getByText('Its comments were left out')).toBeVisible();
  expect(await exportText(page)).toBe(formatProject(GARDEN));
});

test('a dropped project opens beside the one that was open', async ({ page }) => {
  await openProject(page, GARDEN);
  await dropFile(page, 'other.json', JSON.stringify({ playsheet: 1, name: '<b>Other</b>' }));
  await expect(nameField(page)).toHaveValue('<b>Other</b>');
  await runCommand(page, 'Your projects');
  await page.getByRole('button', { name: /^Garden/ }).click();
  await expect(nameField(page)).toHaveValue('Garden');
});

test('an exported sheet comes back as another sheet, in one step that can be undone', async ({ page }) => {
  await openProject(page, GARDEN);
  await dropFile(page, 'Main.sheet.json', await exportText(page, 'Export the sheet'));
  await expect(page.getByRole('tab', { name: 'Main2 sheet' })).toHaveAttribute('aria-selected', 'true');
  expect((await exportProject(page)).sheets).toEqual({ Main: GARDEN.sheets.Main, Main2: GARDEN.sheets.Main });
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await exportProject(page)).toEqual(GARDEN);
});

test('a file that cannot be read says where and why, and changes nothing', async ({ page }) => {
  await openProject(page, GARDEN);
  for (const [content, reason] of [
    ['{\n  "playsheet": 1\n  "name": "x"\n}', 'Line 3, column 3: Expected ","'],
    ['{ "playsheet": 1,\n "types": { "A": { "width": "wide" } } }', 'Line 2, column 29: Expected a number'],
    ['{ "playsheet": 2 }', 'newer format 2'],
    ['{ "name": "package" }', 'not a Playsheet file'],
    ['', 'empty'],
  ] as const) {
    await openFile(page, 'bad.json', content);
    await expect(page.getByRole('dialog', { name: '“bad.json” cannot be opened' })).toContainText(reason);
    await page.getByRole('button', { name: 'OK' }).click();
  }
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  expect(await exportProject(page)).toEqual(GARDEN);
});

test('a choice of files is not lost to garbage collection while the chooser is open', async ({ page }) => {
  await openProject(page, GARDEN);
  // In place of the chooser, since Playwright would itself keep the input alive.
  await page.evaluate(() => {
    HTMLInputElement.prototype.click = function () {
      window.asking = new WeakRef(this);
    };
  });
  await page.keyboard.press('ControlOrMeta+O');
  await page.waitForFunction(() => window.asking);
  await page.requestGC();
  await page.evaluate(() => {
    const chosen = new DataTransfer();
    chosen.items.add(new File(['{ "playsheet": 1 }'], 'late.json'));
    Object.assign(window.asking.deref(), { files: chosen.files }).dispatchEvent(new Event('change'));
  });
  await expect(page.getByText('Opened late.json')).toBeVisible();
});
