import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatProject } from '../providers/sections.ts';
import { playsheet, startEditing } from './support/cli.ts';
import { expect, exportBytes, exportProject, openEditor, saveState, test } from './support/editor.ts';
import { write } from './support/files.ts';
import { colorAt, gameControls, pauseAtStart } from './support/game.ts';
import { nameField, renameProject } from './support/projects.ts';

const svg = (color: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="${color}"/></svg>`;
const wallOf = (data: string) => ({
  playsheet: 1,
  name: 'Wall',
  scenes: { Main: { nodes: [{ image: 'wall', x: 400, y: 300, width: 800, height: 600 }] } },
  assets: { wall: { kind: 'image' as const, data } },
});
const WALL = wallOf(`data:image/svg+xml;base64,${btoa(svg('#ff0000'))}`);
const textOf = (file: string) => expect.poll(() => existsSync(file) && readFileSync(file, 'utf8'));

async function choose(page: Page, item: string): Promise<void> {
  await page.getByRole('button', { name: 'project menu' }).click();
  await page.getByRole('menu').getByText(item).click();
}

test('a served project becomes a folder, follows a paint program, merges with git, and becomes one file again', async ({
  page,
}) => {
  const file = write(formatProject(WALL));
  const image = join(dirname(file), 'assets/wall.svg');
  const shown = () => expect.poll(() => colorAt(page, 0.5, 0.5));
  let server = await startEditing(file);
  try {
    await openEditor(page, server.address);
    await pauseAtStart(page);
    await choose(page, 'Keep assets as files');
    await textOf(file).toContain('"data": "assets/wall.svg"');
    await textOf(image).toBe(svg('#ff0000'));

    renameSync(write(svg('#00ff00'), 'saving.tmp'), image);
    await shown().toBe('#00ff00');
    await page.getByRole('button', { name: 'Undo: Change outside' }).click();
    await textOf(image).toBe(svg('#ff0000'));
    await expect(saveState(page)).toHaveText('Saved');
    rmSync(image);
    await expect(page.getByRole('alert')).toContainText('"assets/wall.svg" of the image "wall"');
    await page.reload();
    await expect(gameControls(page)).toContainText(/tick [1-9]/);
    await pauseAtStart(page);

    await server.stop();
    await renameProject(page, 'Mine');
    writeFileSync(image, svg('#0000ff'));
    writeFileSync(file, readFileSync(file, 'utf8').replace('"x": 400', '"x": 401'));
    server = await startEditing(file, new URL(server.address).port);
    await textOf(file).toMatch(/"name": "Mine".*"x": 401/s);
    await shown().toBe('#0000ff');
    await expect(page.getByRole('dialog')).toHaveCount(0);

    await choose(page, 'Keep assets as files');
    await textOf(file).toContain(btoa(svg('#0000ff')));
    expect(readFileSync(file, 'utf8')).not.toContain('assetFolder');
  } finally {
    await server.stop();
  }
});

/** Stands in for a web server with these files. Each request for an image waits for `gate`. */
async function host(page: Page, files: Record<string, Uint8Array | string>, gate?: Promise<void>): Promise<void> {
  await page.route('**/site/**', async (route) => {
    const path = route.request().url().split('/site/')[1]!;
    if (path.endsWith('.svg')) await gate;
    const contentType = { html: 'text/html', js: 'text/javascript' }[path.split('.').at(-1)!];
    await route.fulfill(path in files ? { body: Buffer.from(files[path]!), contentType } : { status: 404 });
  });
  await page.goto('/site/index.html');
}

const middleOf = (page: Page) =>
  expect.poll(() =>
    page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      return canvas
        .getContext('2d')!
        .getImageData(canvas.width / 2, canvas.height / 2, 1, 1)
        .data.join();
    }),
  );

test('the command and the editor read one folder, and make the same zip, whose page shows a bar while it loads', async ({
  page,
}) => {
  const file = test.info().outputPath('wall/wall.playsheet.json');
  expect(playsheet('convert', write(formatProject(WALL)), '--to', 'folder', '-o', file).status).toBe(0);
  const zip = test.info().outputPath('wall.zip');
  expect(playsheet('export', file, '-o', zip, '--assets-apart').status).toBe(0);

  await openEditor(page);
  await gameControls(page).getByRole('button', { name: 'Pause' }).click();
  const chooser = page.waitForEvent('filechooser');
  await choose(page, 'Open a project folder');
  await (await chooser).setFiles(dirname(file));
  await expect(nameField(page)).toHaveValue('Wall');
  expect(await exportProject(page)).toEqual(WALL);
  expect((await exportBytes(page, 'Export with a loading bar')).equals(readFileSync(zip))).toBe(true);

  const files = unzipSync(readFileSync(zip));
  expect(Object.keys(files)).toEqual(['index.html', 'assets/wall.svg']);
  let open = () => {};
  await host(page, files, new Promise((resolve) => (open = resolve)));
  await expect(page.getByRole('progressbar')).toHaveAttribute('max', String(svg('#ff0000').length));
  open();
  await middleOf(page).toBe('255,0,0,255');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  delete files['assets/wall.svg'];
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('"assets/wall.svg" of the image "wall"');
});

test('mount fetches a project’s files before its first tick, and names a missing one', async ({ page }) => {
  await host(page, {
    'index.html': '<canvas></canvas><script src="playsheet.js"></script>',
    'playsheet.js': readFileSync('dist/lib/playsheet.global.js'),
    'game/art/wall.svg': svg('#ff0000'),
  });
  const start = (project: object) =>
    page.evaluate(async (given) => {
      const { createGame, mount } = (window as any).Playsheet;
      const game = createGame(given);
      const player = mount(document.querySelector('canvas'), game, { assets: 'game/' });
      return player.ready.then(
        () => [game.tick, game.faults],
        ({ message }) => (player.dispose(), message),
      );
    }, project);
  expect(await start(wallOf('art/gone.svg'))).toMatch(/"art\/gone.svg" of the image "wall".*site\/game\/art\/gone.svg/);
  expect(await start(wallOf('art/wall.svg'))).toEqual([0, []]);
  await middleOf(page).toBe('255,0,0,255');
});
