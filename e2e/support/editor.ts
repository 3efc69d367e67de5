import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

/** Playwright's `test`, which also fails on any error that the page does not catch. */
export const test = base.extend({
  page: async ({ page }, provide) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await provide(page);
    expect(errors).toEqual([]);
  },
});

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
