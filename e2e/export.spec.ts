import { strFromU8, unzipSync } from 'fflate';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { playsheet, startEditing } from './support/cli.ts';
import { expect, exportBytes, openEditor, openProject, runCommand, test } from './support/editor.ts';
import { GARDEN } from './support/projects.ts';

const RULES = { Brain: { Rules: [{ if: ['Expression', 'score > 1'], then: [] }] } };

test('the editor and the command line export the same bytes', async ({ page }) => {
  const project = { ...GARDEN, rules: RULES, tests: { 'Only for authors': {} } };
  const file = test.info().outputPath('game.json');
  writeFileSync(file, JSON.stringify({ ...project, version: '1.4.0' }));
  function byCommand(name: string, ...options: string[]) {
    expect(playsheet('export', file, '-o', test.info().outputPath(name), ...options).status).toBe(0);
    return readFileSync(test.info().outputPath(name));
  }

  await openProject(page, project);
  await page.getByLabel('Project version').fill('1.4.0');
  await page.keyboard.press('Enter');
  const [html, zip] = [await exportBytes(page, 'Export a web page'), await exportBytes(page, 'Export for itch.io')];
  await expect(page.getByText('Exported Garden.zip')).toBeVisible();
  expect(zip.equals(byCommand('game.zip'))).toBe(true);
  expect(html.equals(unzipSync(zip)['index.html'])).toBe(true);
  expect(strFromU8(html).includes('Only for authors')).toBe(false);
  expect(await exportBytes(page, 'Export the project')).toEqual(byCommand('all.json'));
  expect(await exportBytes(page, 'Export the sheet')).toEqual(byCommand('sheet.json', '--sheet', 'Main'));
  await runCommand(page, 'Brain rule list');
  expect(await exportBytes(page, 'Export the rule list')).toEqual(byCommand('rules.json', '--rules', 'Brain'));
});

test('the editor makes no page of a project with errors, and says where they are', async ({ page }) => {
  await openProject(page, { ...GARDEN, sheets: { Main: { events: [{ do: ['scroe += 1'] }] } } });
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Export a web page' }).click();
  await expect(page.getByRole('dialog', { name: 'cannot be exported' })).toContainText(/sheet Main, event 1: .*scroe/);
  expect(downloads).toEqual([]);
});

test("a page carries the user's own providers, from the editor and the command line alike", async ({ page }) => {
  const [file, module, out] = ['game.json', 'mine.js', 'game.html'].map((name) => test.info().outputPath(name));
  const sheets = { Main: { events: [{ do: ['setTitle(motto() + score + gameVersion)'] }] } };
  writeFileSync(file, JSON.stringify({ ...GARDEN, sheets }));
  copyFileSync('providers/testing/adder/add.wasm', test.info().outputPath('add.wasm'));
  writeFileSync(
    module,
    `import { defineProvider, expression } from 'playsheet';
    import { add } from './add.wasm';
    const about = { id: 'motto', title: 'Motto', help: 'Ours.', sentence: 'the motto' };
    const motto = expression({ ...about, inputs: [], returns: 'text', run: () => String.raw\`<!--<script></script>\` + add(1, 2) });
    export default defineProvider({ ...about, instructions: [motto] });`,
  );
  expect(playsheet('export', file, '-o', out, '--provider', module, '--set', 'score=7', '--bump').status).toBe(0);
  await page.goto(pathToFileURL(out).href);
  await expect(page).toHaveTitle('<!--<script></script>370.0.1');

  const { address, stop } = await startEditing(file, '0', '--provider', module);
  try {
    await openEditor(page, address);
    writeFileSync(out, await exportBytes(page, 'Export a web page'));
    await page.goto(pathToFileURL(out).href);
    await expect(page).toHaveTitle('<!--<script></script>300.0.1');
  } finally {
    await stop();
  }
});

test('a page can connect to the origin that its provider declares, and to no other', async ({ page }) => {
  const servers = [0, 1].map(() =>
    createServer((_, response) => response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end('reached')),
  );
  try {
    await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
    const addresses = servers.map((server) => `http://127.0.0.1:${server.address().port}`);
    const [file, module, out] = ['game.json', 'mine.js', 'game.html'].map((name) => test.info().outputPath(name));
    writeFileSync(file, JSON.stringify({ ...GARDEN, server: addresses[0] }));
    writeFileSync(
      module,
      `import { defineProvider } from 'playsheet';
      export default defineProvider({ id: 'mine', origins: (project) => [project.server] });`,
    );
    expect(playsheet('export', file, '-o', out, '--provider', module).stderr).toContain(addresses[0]);
    await page.goto(pathToFileURL(out).href);
    const ask = (address) =>
      fetch(address).then(
        (response) => response.text(),
        () => 'refused',
      );
    expect([await page.evaluate(ask, addresses[0]), await page.evaluate(ask, addresses[1])]).toEqual([
      'reached',
      'refused',
    ]);
  } finally {
    for (const server of servers) server.close().closeAllConnections();
  }
});
