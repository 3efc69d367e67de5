import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatProject } from '../providers/sections.ts';
import { startEditing } from './support/cli.ts';
import { test as base, expect, openEditor, saveState } from './support/editor.ts';
import { GARDEN, nameField, renameProject } from './support/projects.ts';

const named = (name: string) => formatProject({ ...GARDEN, name });

const test = base.extend<{ file: string; server: Awaited<ReturnType<typeof startEditing>> }>({
  file: async ({ page: _page }, provide, info) => {
    const file = info.outputPath('garden.playsheet.json');
    writeFileSync(file, named('Garden'));
    await provide(file);
  },
  server: async ({ file }, provide) => {
    const server = await startEditing(file);
    await provide(server);
    await server.stop();
  },
});

const textOf = (file: string) => expect.poll(() => existsSync(file) && readFileSync(file, 'utf8'));

test('opens on the first sheet and saves each edit to the file, even straight before a reload', async ({
  page,
  file,
  server,
}) => {
  await openEditor(page, server.address);
  await expect(page.getByRole('tab', { name: 'Main sheet' })).toHaveAttribute('aria-selected', 'true');
  await renameProject(page, 'Orchard');
  await textOf(file).toBe(named('Orchard'));
  await renameProject(page, 'Meadow');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Meadow');
  await expect(saveState(page)).toHaveText('Saved');
  await textOf(file).toBe(named('Meadow'));
  expect(readdirSync(dirname(file))).toEqual(['garden.playsheet.json']);
});

test('follows a file that is rewritten or replaced, and does not write it back', async ({ page, file, server }) => {
  await openEditor(page, server.address);
  writeFileSync(file, named('Rewritten'));
  await expect(nameField(page)).toHaveValue('Rewritten');
  const loose = JSON.stringify({ ...GARDEN, name: 'Replaced' });
  writeFileSync(`${file}.new`, loose);
  renameSync(`${file}.new`, file);
  await expect(nameField(page)).toHaveValue('Replaced');
  await expect(saveState(page)).toHaveText('Saved');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Replaced');
  expect(readFileSync(file, 'utf8')).toBe(loose);
});

for (const [answer, winner] of [
  ['Keep my version', 'Mine'],
  ['Take the other version', 'Theirs'],
] as const) {
  test(`asks when both sides changed, and obeys "${answer}"`, async ({ page, file, server }) => {
    await openEditor(page, server.address);
    await server.stop();
    await renameProject(page, 'Mine');
    await expect(page.getByRole('alert')).toContainText('is not running');
    writeFileSync(file, named('Theirs'));
    const again = await startEditing(file, new URL(server.address).port);
    try {
      const question = page.getByRole('dialog', { name: 'Which version do you want?' });
      await expect(question).toContainText('outside the editor');
      expect(readFileSync(file, 'utf8')).toBe(named('Theirs'));
      await question.getByRole('button', { name: answer }).click();
      await expect(saveState(page)).toHaveText('Saved');
      await expect(nameField(page)).toHaveValue(winner);
      await textOf(file).toBe(named(winner));
    } finally {
      await again.stop();
    }
  });
}

test('leaves a file with a merge conflict alone, and follows it once it is mended', async ({ page, file, server }) => {
  await openEditor(page, server.address);
  writeFileSync(file, '{\n<<<<<<< HEAD\n');
  await expect(page.getByRole('alert')).toContainText('line 2, column 1: This is the marker of a merge conflict');
  await expect(nameField(page)).toHaveValue('Garden');
  await page.reload();
  await expect(page.getByText('The file cannot be opened')).toBeVisible();
  expect(readFileSync(file, 'utf8')).toBe('{\n<<<<<<< HEAD\n');
  writeFileSync(file, named('Merged'));
  await expect(nameField(page)).toHaveValue('Merged');
});

test('says that the file was deleted, and can save it again', async ({ page, file, server }) => {
  await openEditor(page, server.address);
  rmSync(file);
  await expect(page.getByRole('alert')).toContainText('has been deleted or moved');
  await page.getByRole('button', { name: 'Save it again' }).click();
  await textOf(file).toBe(named('Garden'));
});

test('drops the comments of a file only when told to', async ({ page, file, server }) => {
  const commented = `// Tuned by hand\n${named('Garden')}`;
  writeFileSync(file, commented);
  await openEditor(page, server.address);
  await expect(page.getByRole('alert')).toContainText('has comments');
  await renameProject(page, 'Orchard');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByText('Kept under Earlier versions')).toBeVisible();
  expect(readFileSync(file, 'utf8')).toBe(commented);
  await page.getByRole('button', { name: 'Save without them' }).click();
  await textOf(file).toBe(named('Orchard'));
});

test('makes a file that does not exist at the first edit', async ({ page, file, server }) => {
  rmSync(file);
  await openEditor(page, server.address);
  await expect(nameField(page)).toHaveValue('garden');
  expect(existsSync(file)).toBe(false);
  await renameProject(page, 'Fresh');
  await textOf(file).toContain('"name": "Fresh"');
});
