import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import type { Project } from '../../sheets/project.ts';
import { putInBrowser, storageWith } from './storage.ts';

export { expect };

/** To hunt races: each of the editor's scripts arrives late, by a random time of up to this many milliseconds. */
const JITTER = Number(process.env.PLAYSHEET_JITTER ?? 0);

/** Playwright's `test`, which also fails on any error that the page does not catch. */
export const test = base.extend<{ warnsOfEviction: boolean }>({
  warnsOfEviction: [false, { option: true }],
  page: async ({ page, context, warnsOfEviction }, provide) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack || error.message));
    // Playwright starts to catch file choosers a moment after the first listener is added, and a key can be quicker.
    page.on('filechooser', () => {});
    // The warning comes a moment after a project opens, and would move all that a test has measured by then.
    if (!warnsOfEviction) {
      await context.addInitScript(() => {
        if ('storage' in navigator) navigator.storage.persist = () => Promise.resolve(true);
      });
    }
    if (JITTER > 0) {
      await page.route('**/assets/*.js', (route) => delay(Math.random() * JITTER).then(() => route.fallback()));
    }
    await provide(page);
    expect(errors).toEqual([]);
  },
});

/** Keeps one of the editor's scripts from arriving until the function that this gives is called. */
export async function holdScript(page: Page, name: string): Promise<() => void> {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/${name}-*.js`, (route) => held.then(() => route.continue()));
  return release;
}

export function panel(page: Page, name: 'Project' | 'Editor' | 'Game' | 'Inspector' | 'Messages'): Locator {
  return page.getByRole('region', { name, exact: true });
}

/** Runs a command through the palette, by keyboard. */
export async function runCommand(page: Page, label: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox', { name: 'Search or run a command' }).fill(label);
  await expect(page.getByRole('option', { selected: true })).toContainText(label);
  await page.keyboard.press('Enter');
}

export function saveState(page: Page): Locator {
  return page.getByRole('status', { name: 'Save state' });
}

export async function openEditor(page: Page, address = '/'): Promise<void> {
  await page.goto(address);
  await expect(saveState(page)).toBeVisible();
}

/** Opens a file through the project menu. */
export async function openFile(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  await page.getByRole('button', { name: 'project menu' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Open a file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

/** Opens the editor on this project. */
export async function openProject(page: Page, project: object): Promise<void> {
  if (page.url() === 'about:blank') {
    // Coming back to a stored project takes half as long as a first visit and a file.
    await putInBrowser(page, storageWith({ playsheet: 1, ...project }));
    return openEditor(page);
  }
  await openEditor(page);
  await openFile(page, 'test.playsheet.json', JSON.stringify({ playsheet: 1, ...project }));
  await expect(page.getByText('Opened test.playsheet.json')).toBeVisible();
  await page.getByRole('button', { name: 'Dismiss', exact: true }).click();
}

/** The file that an item of the Export menu gives. */
export async function exportBytes(page: Page, item: string): Promise<Buffer> {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: item }).click();
  return readFile(await (await download).path());
}

export async function exportText(page: Page, item = 'Export the project as JSON'): Promise<string> {
  return (await exportBytes(page, item)).toString();
}

export async function exportProject(page: Page): Promise<Project> {
  return JSON.parse(await exportText(page));
}

/** Fails on any serious or critical finding of axe in what is showing, in the light theme and in the dark. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // Nothing but colours differs between the themes.
    const runOnly = colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ['violations'], ...runOnly })
      .setLegacyMode()
      .analyze();
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`));
    expect(findings, `in the ${colorScheme} theme`).toEqual([]);
  }
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });
