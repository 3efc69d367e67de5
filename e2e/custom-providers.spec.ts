import type { Page } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { playsheet, startEditing } from './support/cli.ts';
import { suggestions } from './support/code.ts';
import { ask, reply } from './support/console.ts';
import { test as base, expect, openEditor, panel } from './support/editor.ts';
import { sidebarItem } from './support/scene.ts';
import { handleOf, item } from './support/sheet.ts';

const MODULE = `import { action, command, defineProvider, expression, Fault, GameNode, input } from 'playsheet';
import { createGrid } from 'playsheet/pathfinding';
import { FACTOR } from './factor.ts';

const about = (id, sentence) => ({ id, title: sentence.split(' ')[0], help: 'Mine.', sentence });
export default defineProvider({
  id: 'farm',
  title: 'Farm',
  help: 'Crops.',
  icon: 'tractor',
  instructions: [
    expression({ ...about('harvest', 'Harvest of {seeds}'), inputs: [input.number('seeds')], returns: 'number',
      run: (game, seeds) => seeds * FACTOR }),
    action({ ...about('plough', 'Plough {rows} rows with {target}'), inputs: [input.target(), input.number('rows')],
      run(game, node, rows) {
        if (!(node instanceof GameNode)) throw new Error('This is another engine.');
        if (rows > 9) throw new Fault('The field is not that wide.');
        node.moveTo(createGrid(10, 1).findPath({ x: 0, y: 0 }, { x: rows, y: 0 }).cost, 0);
      } }),
  ],
  commands: [command({ name: 'weather', help: 'Tells the weather.', inputs: [], run: () => 'Rain.' })],
});
`;

const PROJECT = {
  playsheet: 1,
  variables: { grain: 0 },
  scenes: { Main: { nodes: [{ name: 'Ox' }] } },
  sheets: { Main: { events: [{ on: 'start()', do: ['grain = harvest(7)'] }] } },
  tests: { Grows: { steps: [{ ticks: 1, expect: { grain: 21 } }] } },
};

/** A folder outside the checkout, so no Playsheet can be found from it, with the editor open on it. */
const test = base.extend<{ farm: { file: string; module: string; write: (name: string, text: string) => string } }>({
  farm: async ({ page }, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'playsheet-'));
    function write(name: string, text: string) {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    }
    write('factor.ts', 'export const FACTOR: number = 3;');
    const [file, module] = [write('farm.json', JSON.stringify(PROJECT)), write('mine.js', MODULE)];
    const server = await startEditing(file, '0', '--provider', module);
    try {
      await openEditor(page, server.address);
      await expect(sidebarItem(page, 'grain')).toContainText('21');
      await provide({ file, module, write });
    } finally {
      await server.stop();
    }
    rmSync(folder, { recursive: true });
  },
});

const notices = (page: Page) => page.getByRole('log', { name: 'Notifications' });

test("a user's lines are in the picker, the forms, completion, the console and the tests, and play", async ({
  page,
  farm,
}) => {
  await handleOf(page, 1).click();
  await page.keyboard.press('a');
  await page.getByRole('combobox', { name: 'Search' }).fill('plough');
  const option = page.getByRole('option', { name: 'Plough' }).first();
  await expect(option.locator('.lucide-tractor')).toBeVisible();
  await option.click();
  await page.getByRole('dialog').getByRole('textbox', { name: 'Rows' }).fill('4');
  await page.getByRole('dialog').getByText('Ox', { exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();
  await expect(item(page, 'Plough 4 rows with Ox')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+`');
  await expect(page.locator('.console-prompt .view-lines')).toBeVisible();
  await page.keyboard.type('harv');
  await expect(suggestions(page).first()).toContainText('harvest');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+A');
  await ask(page, 'Ox.plough(6)');
  await ask(page, 'Ox.x');
  await expect(reply(page)).toHaveText('6');
  await ask(page, 'Ox.plough(12)');
  await expect(reply(page)).toContainText(/^(Ox.plough: )?The field is not that wide\.$/);
  await ask(page, 'weather');
  await expect(reply(page)).toHaveText('Rain.');

  await panel(page, 'Messages').getByRole('tab', { name: 'Tests' }).click();
  await panel(page, 'Messages').getByRole('button', { name: 'Run all' }).click();
  await expect(page.getByRole('status', { name: 'Test results' })).toHaveText('1 of 1 passed');
  await expect.poll(() => readFileSync(farm.file, 'utf8')).toContain('Ox.plough(4)');

  const flags = ['--provider', farm.module];
  expect(playsheet('check', farm.file).stdout).toContain('harvest');
  expect(playsheet('check', farm.file, ...flags)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(playsheet('run', farm.file, '--ticks', '1', '--print', 'Ox.x', ...flags).stdout).toBe('4\n');
  expect(playsheet('test', farm.file, ...flags).stdout).toContain('1 passed, 0 failed');
});

test('the editor follows the files of a module, and keeps the last good version through mistakes', async ({
  page,
  farm,
}) => {
  farm.write('factor.ts', 'export const FACTOR = ;');
  await expect(notices(page)).toContainText(/stay as they were.*factor\.ts:1:23: error: Unexpected token/);
  farm.write('factor.ts', "export const FACTOR = 1;\nthrow new Error('No seed.');");
  await expect(notices(page)).toContainText(/factor\.ts:2: error: .*No seed/);
  farm.write('factor.ts', "export { FACTOR } from './later.js';");
  await expect(notices(page)).toContainText('Cannot find "./later.js"');
  await expect(sidebarItem(page, 'grain')).toContainText('21');

  farm.write('later.js', 'export const FACTOR = 5;');
  await expect(sidebarItem(page, 'grain')).toContainText('35');
  await expect(notices(page)).toHaveText(/^Your providers have changed/);
});
