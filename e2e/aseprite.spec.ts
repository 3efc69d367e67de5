import { readFileSync } from 'node:fs';
import { aseFile, BLUE, cel, GREEN, layer, pngOf, RED, sheetData, tags } from '../importers/aseprite/testing/files.ts';
import { playsheet } from './support/cli.ts';
import { expect, exportProject, openFile, runCommand, test } from './support/editor.ts';
import { write } from './support/files.ts';
import { colorAt } from './support/game.ts';
import { openScene } from './support/scene.ts';

const spriteOf = (color: number[]) =>
  aseFile([[layer(), tags(['idle', 0, 1]), cel([color, color])], [cel([color, color])]]);

test('an Aseprite file shows in the game, a later version replaces it, and a sheet comes with its image', async ({
  page,
}) => {
  await openScene(page, [{ x: 400, y: 300, width: 800, height: 600, image: 'slime' }]);
  await openFile(page, 'slime.aseprite', spriteOf(RED));
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('#ff0000');
  await openFile(page, 'slime.aseprite', spriteOf(BLUE));
  await expect(page.getByText('Updated the image “slime”.')).toBeVisible();
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('#0000ff');

  const chooser = page.waitForEvent('filechooser');
  await runCommand(page, 'Import from Aseprite');
  await (
    await chooser
  ).setFiles([write(pngOf([RED, GREEN]), 'hero.png'), write(JSON.stringify(sheetData(true)), 'hero.json')]);
  await expect(page.getByText('Added the image “hero” and the type “hero”.')).toBeVisible();
  expect(Object.keys((await exportProject(page)).assets)).toEqual(['slime', 'hero']);
});

test('the command adds to a project, and writes nothing if a file is damaged or is the output', () => {
  const sheets = { Main: { events: [{ comment: 'Stays' }] } };
  const output = write(JSON.stringify({ playsheet: 1, sheets }));
  const sprite = write(spriteOf(RED), 'slime.ase');
  expect(playsheet('import', sprite, '-o', output).stderr).toContain('Added the image “slime”.');
  const written = readFileSync(output, 'utf8');
  expect(JSON.parse(written)).toMatchObject({
    sheets,
    assets: { slime: { animations: { idle: { frames: [0, 1] } } } },
  });

  const cut = playsheet('import', write(spriteOf(BLUE).subarray(0, 150), 'slime.ase'), '-o', output);
  expect([cut.status, cut.stderr, readFileSync(output, 'utf8')]).toEqual([
    1,
    expect.stringContaining('cut off'),
    written,
  ]);
  expect(playsheet('import', 'importers/tiled/testing/cave.tmx', '-o', sprite).status).toBe(2);
});
