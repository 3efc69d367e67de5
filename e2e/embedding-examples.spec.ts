import { test as base, expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, createServer, preview } from 'vite';
import { pixels } from './support/host.ts';

const LOCAL = { host: '127.0.0.1', port: 0 };

function errorsOf(page) {
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  return errors;
}

/** The Phaser example as a user's own project, in which the package is installed. */
function copyOfPhaserExample(root) {
  cpSync('examples/phaser', root, { recursive: true, filter: (path) => !path.includes('node_modules') });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('.'), join(root, 'node_modules/playsheet'), 'junction');
  for (const name of ['phaser', 'vite'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
  const file = join(root, 'meteors.playsheet.json');
  const original = readFileSync(file, 'utf8');
  return { root, edit: (from, to) => writeFileSync(file, original.replace(from, to)) };
}

const test = base.extend({
  // Not among the test results, where Vite watches nothing.
  example: async ({ browserName }, provide) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), `playsheet-${browserName}-`)));
    await provide(copyOfPhaserExample(root));
    rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  },
});

test('the Node example lets the sheet decide for the host’s own objects', () => {
  expect(execFileSync(process.execPath, ['examples/node/main.js'], { encoding: 'utf8' }).trim().split('\n')).toEqual([
    'Blue, at 210 km: Refuelled.',
    'Red, at 360 km: Refuelled.',
    'Red, at 630 km: Delivered.',
    'Blue, at 490 km: Out of fuel.',
    'Red leaves the road with 300 coins.',
    'Blue leaves the road with 10 coins.',
  ]);
});

test('the plain page plays from one script, and hears the game’s signals', async ({ page }) => {
  const server = await preview({ configFile: false, logLevel: 'silent', build: { outDir: '.' }, preview: LOCAL });
  const errors = errorsOf(page);
  const scripts = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  try {
    await page.goto(`${server.resolvedUrls.local[0]}examples/page/`);
    await expect(page.locator('output')).not.toHaveText('0');
    await page.keyboard.down('ArrowLeft');
    await expect.poll(() => pixels(page, [50, 375])).toEqual(['#92400e']);
    expect([scripts.length, errors]).toEqual([1, []]);
  } finally {
    await server.close();
  }
});

test(
  'the Phaser example plays in a dev server, and follows good edits and bad ones without a restart',
  { tag: '@long' },
  async ({ page, example }) => {
    const { root, edit } = example;
    const server = await createServer({ root, base: '/game/', logLevel: 'silent', server: LOCAL });
    const errors = errorsOf(page);
    const overlay = page.locator('vite-error-overlay');
    const status = () => expect.poll(() => page.evaluate(() => scene.children.list.find(({ text }) => text)?.text));
    try {
      edit('rumble()', 'rumbel()');
      await server.listen();
      await page.goto(server.resolvedUrls.local[0]);
      await expect(overlay).toContainText(
        /meteors\.playsheet\.json:\d+:\d+: error: Unknown action "rumbel"\. Did you mean "rumble"/,
      );
      edit('', '');
      await expect(page.locator('canvas')).toBeVisible();
      await page.evaluate(async () => void (window.main = await import('/game/main.ts')));
      await page.waitForFunction(() => (window.scene = main.phaser.scene.scenes[0])?.ship !== undefined);

      await page.evaluate(() => {
        scene.cameras.main.once('camerashakestart', () => (window.hasShaken = true));
        for (const line of ['Meteor.destroy()', 'fallSpeed = 0', 'Ship.opacity = 1', 'create(Meteor, 320, 200)'])
          scene.logic.run(line);
      });
      await page.keyboard.down('Space');
      await status().toMatch(/^Score: [1-9]/);
      await page.keyboard.down('ArrowLeft');
      await expect.poll(() => page.evaluate(() => scene.logic.get('Ship.x'))).toBe(16);
      await page.keyboard.up('ArrowLeft');
      const counts = await page.evaluate(() => [scene.children.length, scene.logic.nodeCount]);
      expect(counts[0]).toBe(counts[1]);

      edit("'Score: ' + score", "'Points: ' + scor");
      await expect(overlay.locator('.file')).toHaveText(/meteors\.playsheet\.json:\d+:\d+$/);
      await expect(overlay.locator('.frame')).toContainText("'Points: ' + scor");
      const tick = await page.evaluate(() => scene.logic.tick);
      await page.waitForFunction((before) => scene.logic.tick > before, tick);
      edit("'Score: ' + score", "'Points: ' + score");
      await status().toMatch(/^Points: /);
      await expect(overlay).toHaveCount(0);
      expect(await page.evaluate(() => scene.logic.tick)).toBeGreaterThan(tick);

      const alpha = await page.evaluate(() => {
        scene.logic.run('create(Meteor, Ship.x, Ship.y)');
        scene.logic.step();
        return scene.ship.alpha;
      });
      expect([alpha, await page.evaluate(() => [hasShaken, scene.logic.faults]), errors]).toEqual([
        0.4,
        [true, []],
        [],
      ]);
    } finally {
      await server.close();
    }
  },
);

test('the Phaser example builds, and plays from its build', async ({ page, example }) => {
  const { root } = example;
  await build({ root, logLevel: 'silent', build: { minify: false } });
  const server = await preview({ root, logLevel: 'silent', preview: LOCAL });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator('canvas')).toBeVisible();
    await page.keyboard.down('ArrowLeft');
    await expect.poll(() => pixels(page, [16, 360])).toEqual(['#38bdf8']);
  } finally {
    await server.close();
  }
});
