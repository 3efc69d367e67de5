import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The tests' finder is TypeScript, which Node 20 cannot import by itself. */
export async function launchOptions() {
  const vite = await createServer({
    configFile: false,
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  try {
    return await (await vite.environments.ssr.runner.import(fromRoot('e2e/support/browser.ts'))).findBrowser();
  } finally {
    await vite.close();
  }
}

/** Serves the built editor on loopback, and opens a page in the browser that the tests use. */
export async function withEditor(work) {
  const browser = await chromium.launch(await launchOptions());
  const server = spawn(process.execPath, [fromRoot('dist/lib/cli.js'), 'edit', '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [printed] = await once(server.stdout, 'data');
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await work({ page, address: String(printed).trim(), version: browser.version() });
  } finally {
    server.kill();
    await browser.close();
  }
}

export async function openProject(page, project) {
  await page.getByRole('button', { name: 'project menu' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Open a file' }).click();
  const buffer = Buffer.from(JSON.stringify(project));
  await (await chooser).setFiles({ name: 'big.playsheet.json', mimeType: 'application/json', buffer });
  await page.getByText('Opened big.playsheet.json').waitFor();
  await page.getByRole('status', { name: 'Save state' }).getByText('Saved').waitFor();
}
