import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BANK_WASM } from '../providers/testing/bank-wasm.ts';
import { playsheet, startEditing } from './support/cli.ts';
import { test as base, expect, openEditor } from './support/editor.ts';
import { sidebarItem } from './support/scene.ts';

/** The test provider as a user would have it: outside the checkout, with its WebAssembly in a file. */
const MODULE = readFileSync(join(import.meta.dirname, '../providers/testing/bank.ts'), 'utf8')
  .replace('../../engine/index.ts', 'playsheet')
  .replace('./bank-wasm.ts', './bank.wasm?module')
  .concat('globalThis.outside = outside;');

/** It earns 6, borrows 100, saves, earns 6 more, and loads the saved game. */
const PROJECT = {
  playsheet: 1,
  name: 'Bank',
  variables: { total: 0 },
  types: { Clerk: { variables: { skill: 3 }, behaviors: { worker: { job: 'teller' } } } },
  jobs: { teller: { days: 5, pay: 'self.skill * abs(-2)' } },
  scenes: { Main: { nodes: [{ type: 'Clerk' }] } },
  sheets: {
    Main: {
      events: [
        { on: 'start()', do: ['Clerk.work()', 'borrow(100)'] },
        { on: "signal('granted')", do: ["saveGame('a')"] },
        { on: "gameLoaded('a')", do: ['total = balance', 'print(balance)', "deleteSave('a')"] },
        { if: ["hasSave('a')"], do: ['Clerk.work()', 'print(balance)', "loadGame('a')"] },
      ],
    },
  },
};

const test = base.extend<{ bank: { file: string; module: string; folder: string } }>({
  // oxlint-disable-next-line no-empty-pattern
  bank: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'playsheet-'));
    const [file, module] = [join(folder, 'bank.json'), join(folder, 'bank.ts')];
    writeFileSync(file, JSON.stringify(PROJECT));
    writeFileSync(module, MODULE);
    writeFileSync(join(folder, 'bank.wasm'), BANK_WASM);
    await provide({ file, module, folder });
    rmSync(folder, { recursive: true });
  },
});

test("a provider's section, WebAssembly and channel work on the command line and in a page", async ({ page, bank }) => {
  const withBank = (command, ...rest) => playsheet(command, bank.file, '--provider', bank.module, ...rest);
  const { stdout } = withBank('run', '--ticks', '9', '--print', 'total', '--why', '2');
  expect(stdout).toMatch(/^106\n.*ran/);
  withBank('format');
  expect(readFileSync(bank.file, 'utf8')).toContain('"teller": { "pay": "self.skill * abs(-2)" }');

  const html = join(bank.folder, 'bank.html');
  expect(withBank('export', '-o', html).status).toBe(0);
  const printed: string[] = [];
  page.on('console', (message) => printed.push(message.text()));
  await page.goto(pathToFileURL(html).href);
  await expect.poll(() => printed).toEqual(['112', '106']);
});

test('the editor connects its game, and frees it on a restart', async ({ page, bank }) => {
  const server = await startEditing(bank.file, '0', '--provider', bank.module);
  const outside = () => page.evaluate('[outside.instances.size, outside.log.filter((each) => each !== "resync")]');
  try {
    await openEditor(page, server.address);
    await expect(sidebarItem(page, 'total')).toContainText('106');
    expect(await outside()).toEqual([1, ['open', 'borrow 100']]);
    await page
      .getByRole('button', { name: /^Restart/ })
      .first()
      .click();
    await expect.poll(outside).toEqual([1, ['open', 'borrow 100', 'close', 'open', 'borrow 100']]);
  } finally {
    await server.stop();
  }
});
