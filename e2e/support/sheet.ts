import type { Locator, Page } from '@playwright/test';
import { expect, exportProject } from './editor.ts';

export const sheet = (page: Page): Locator => page.getByRole('tree', { name: /^Events of/ });

/** A line by its whole sentence, or a row by a pattern such as `/^Event 2/`. */
export const item = (page: Page, name: string | RegExp): Locator =>
  sheet(page).getByRole('treeitem', { name, exact: true });

/** Where a click selects an event, and none of its lines. */
export const handleOf = (page: Page, number: number): Locator =>
  item(page, new RegExp(`^Event ${number}:`)).locator('.sheet-gutter');

export const form = (page: Page): Locator => page.getByRole('dialog').locator('form');

/** In the open picker: searches, and takes the best match. */
export async function pick(page: Page, query: string): Promise<void> {
  const search = page.getByRole('dialog').getByRole('combobox', { name: 'Search' });
  await expect(search).toBeFocused();
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
  await expect(search).toBeHidden();
}

/** Types over the field that has the focus, and presses Enter. */
export async function enter(page: Page, text: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

export async function eventsOf(page: Page, name = 'Main') {
  return (await exportProject(page)).sheets?.[name]?.events;
}

/** Drags to a point so far down another element, and leaves the button down. */
export async function dragOver(page: Page, from: Locator, to: Locator, height: number): Promise<void> {
  await from.hover();
  await page.mouse.down();
  const box = (await to.boundingBox())!;
  await page.mouse.move(box.x + box.width / 3, box.y + box.height * height, { steps: 4 });
}
