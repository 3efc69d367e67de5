import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { playsheet } from './support/cli.ts';
import { expect, expectAccessible, exportProject, openEditor, runCommand, test } from './support/editor.ts';

const FILES = {
  'porch.tscn': `[gd_scene format=3]
[ext_resource type="Script" path="res://addons/rules/rule_based_system.gd" id="1"]
[ext_resource type="Texture2D" path="res://art/lamp.svg" id="2"]
[node name="Porch" type="Node2D"]
[node name="Lamp" type="Sprite2D" parent="."]
texture = ExtResource("2")
[node name="Brain" type="Timer" parent="."]
script = ExtResource("1")
[node name="<b>Sun" type="OmniLight3D" parent="."]`,
  'porch.json': JSON.stringify({
    Rules: [{ if: ['Numeric', 0, 0, '^../Lamp', 'x'], then: [['SetProperty', '^../Lamp', { x: 40 }]] }],
  }),
  'lamp.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="48"/>',
  'mesh.res': 'RSRC\0\0\0\0',
};

function writeFolder() {
  const folder = test.info().outputPath('game');
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, text);
  return { folder, output: test.info().outputPath('out.playsheet.json') };
}

test('dropped Godot files open as the project that the command makes, with its report', async ({ page }) => {
  await openEditor(page);
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, FILES);
  await page.getByRole('banner').dispatchEvent('drop', { dataTransfer });

  const report = page.getByRole('dialog', { name: 'Imported “porch”' });
  await expect(report.getByRole('listitem')).toHaveText([
    /binary files.*save it as \.tscn/,
    /"<b>Sun" is a 3D node.*line 9/,
  ]);
  await expectAccessible(page);
  await report.getByRole('button', { name: 'OK' }).click();
  await expect(report).toBeHidden();
  await runCommand(page, 'Show the last import report');
  await expect(report.getByRole('listitem')).toHaveCount(2);
  await report.getByRole('button', { name: 'OK' }).click();

  const { folder, output } = writeFolder();
  playsheet('import', folder, '-o', output);
  expect(await exportProject(page)).toEqual(JSON.parse(readFileSync(output, 'utf8')));
});

test('import makes a project of a folder, which checks and runs', () => {
  const { folder, output } = writeFolder();
  expect(playsheet('import', folder, '-o', output)).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^.*mesh\.res:1: .*binary.*\n.*porch\.tscn:9: .*3D node.*\n$/),
    stderr: expect.stringContaining('1 scene and 1 rule list'),
  });
  expect(playsheet('run', output, '--ticks', '60', '--print', '[Lamp.x, Lamp.height]').stdout).toBe('[40,48]\n');
});

test('import writes nothing if a file that was named cannot be read, and never over a source', () => {
  const { folder, output } = writeFolder();
  const refused = playsheet('import', `${folder}/porch.tscn`, `${folder}/mesh.res`, '-o', output);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/mesh\.res:1:1: error: .*binary/) });
  expect(existsSync(output)).toBe(false);
  expect(playsheet('import', folder, '-o', `${folder}/porch.tscn`).status).toBe(2);
  expect(playsheet('import', folder, '-o', `${folder}/porch.json`).status).toBe(2);
});
