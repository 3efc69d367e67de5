/** That each way in reaches the one reader. `sheets/saved-forms.test.ts` tries every form on that. */
import { readFileSync } from 'node:fs';
import { HARMLESS_FORMS, HARMLESS_JSON_FORMS } from '../sheets/testing/saved-forms.ts';
import { formatProject } from '../providers/sections.ts';
import { playsheet, startEditing } from './support/cli.ts';
import { expect, exportProject, openEditor, openFile, openProject, test } from './support/editor.ts';
import { write } from './support/files.ts';
import { GARDEN, nameField, renameProject } from './support/projects.ts';

const CAFE = { ...GARDEN, name: 'Café', tests: { Starts: { steps: [{ ticks: 1, expect: { score: 0 } }] } } };

/** From a web page, through an editor, to PowerShell's `>`. */
function worn(json: string): Uint8Array {
  const edits = [HARMLESS_JSON_FORMS['trailing commas'], HARMLESS_JSON_FORMS['no-break spaces']];
  return HARMLESS_FORMS["PowerShell's redirection"](edits.reduce((text, edit) => edit(text).toString(), json));
}

test('each command reads a file from Windows as it reads a clean one', () => {
  const file = write(worn(formatProject(CAFE)), 'game.json');
  const output = test.info().outputPath('out.json');
  expect(playsheet('run', file, '--ticks', '1', '--print', 'Player.x').stdout).toBe('100\n');
  expect(playsheet('check', file)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(playsheet('test', file).stdout).toContain('1 passed, 0 failed');
  expect([playsheet('export', file, '-o', output).status, playsheet('format', file).status]).toEqual([0, 0]);
  for (const written of [file, output]) expect(readFileSync(written, 'utf8')).toBe(formatProject(CAFE));
});

test('an import or an export over a project with comments says that they are gone', () => {
  const scene = write('[gd_scene format=3]\n[node name="Yard" type="Node2D"]', 'yard.tscn');
  for (const command of [
    ['import', scene],
    ['export', write(formatProject(GARDEN), 'garden.json')],
  ]) {
    const output = write(`// Mine\n${formatProject(GARDEN)}`, 'game.json');
    expect(playsheet(...command, '-o', output)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('had comments'),
    });
    expect(playsheet(...command, '-o', output).stderr).not.toContain('comments');
  }
});

test('a served file from Windows opens, and is saved in canonical form', async ({ page }) => {
  const file = write(worn(formatProject(CAFE)), 'game.json');
  const server = await startEditing(file);
  try {
    await openEditor(page, server.address);
    await expect(nameField(page)).toHaveValue('Café');
    await renameProject(page, 'Tea');
    await expect.poll(() => readFileSync(file, 'utf8')).toBe(formatProject({ ...CAFE, name: 'Tea' }));
  } finally {
    await server.stop();
  }
});

test('a Tiled map opens as .tmx and as .json, and gives the same tiles', async ({ page }) => {
  const sample = (name: string) => readFileSync(`importers/tiled/testing/${name}`, 'utf8');
  const zstd = '<data encoding="base64" compression="zstd">KLUv/QRonQAAgsEDCfAZA/8vJ61MAdfG8fwHACjKqsU=</data>';
  await openProject(page, GARDEN);
  await openFile(
    page,
    'Xml.tmx',
    HARMLESS_FORMS['UTF-16 with no mark'](sample('cave.tmx').replace(/<data[^]*<\/data>/, zstd)),
  );
  await page.getByRole('dialog', { name: 'Added the scene “Xml”' }).getByRole('button', { name: 'OK' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const cave = JSON.parse(sample('cave.tmj'));
  const files = {
    'rocks.json': cave.tilesets[0],
    'Json.json': { ...cave, tilesets: [{ firstgid: 1, source: 'rocks.json' }] },
  };
  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('ControlOrMeta+O');
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, json]) => ({
      name,
      mimeType: 'application/json',
      buffer: Buffer.from(worn(JSON.stringify(json, null, 1))),
    })),
  );
  await page.getByRole('dialog', { name: 'Added the scene “Json”' }).getByRole('button', { name: 'OK' }).click();
  const { scenes, tilesets } = await exportProject(page);
  expect([scenes.Xml, scenes.Json].map(({ nodes }) => nodes[0].behaviors.tileMap.rows)).toEqual([
    ['..a', 'bcd'],
    ['..a', 'bcd'],
  ]);
  expect(tilesets.Xml.tiles).toEqual(tilesets.Json.tiles);
});
