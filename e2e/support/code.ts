import type { Locator, Page } from '@playwright/test';
import { expect, panel } from './editor.ts';

/** The text that Monaco shows in the centre panel. */
export const jsonText = (page: Page): Locator => panel(page, 'Editor').locator('.json-view .view-lines');

export const suggestions = (page: Page): Locator => page.locator('.suggest-widget.visible').getByRole('option');

export async function showView(page: Page, view: 'Visual' | 'JSON'): Promise<void> {
  await panel(page, 'Editor').getByRole('radio', { name: view }).click();
  if (view === 'JSON') await expect(jsonText(page)).toBeVisible();
}

/** Puts the caret at the end of the line of JSON that holds this text, and then some characters back. */
export async function placeCaret(page: Page, text: string, back = 0): Promise<void> {
  await jsonText(page).locator('.view-line', { hasText: text }).first().click();
  await page.keyboard.press('End');
  for (let moved = 0; moved < back; moved++) await page.keyboard.press('ArrowLeft');
}
