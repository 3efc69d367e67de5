import type { Page } from '@playwright/test';

export const consoleLog = (page: Page) => page.getByRole('log', { name: 'Printed by the game' });
export const reply = (page: Page) => consoleLog(page).locator('samp').last();

/** Pasted rather than typed, so that no suggestion comes between. */
export async function ask(page: Page, line: string) {
  await page.keyboard.insertText(`${line} `);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
}
