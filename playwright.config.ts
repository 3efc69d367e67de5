import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser.ts';

const port = process.env.PLAYSHEET_PORT ?? '4173';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine fails no test.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: await findBrowser(),
    screenshot: 'only-on-failure',
  },
  webServer: { command: `node dist/lib/cli.js edit --port ${port} --no-open`, url: baseURL },
});
