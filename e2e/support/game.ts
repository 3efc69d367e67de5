import type { Locator, Page } from '@playwright/test';
import { expect, panel } from './editor.ts';

export const runningGame = (page: Page): Locator => page.getByLabel('Running game', { exact: true });

/** Where a point of an 800 × 600 screen is on the page. */
export async function onScreen(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = (await runningGame(page).boundingBox())!;
  return [box.x + (x / 800) * box.width, box.y + (y / 600) * box.height];
}

export async function centreOf(locator: Locator): Promise<[number, number]> {
  const box = (await locator.boundingBox())!;
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** Pauses, and starts again at tick 0. */
export async function pauseAtStart(page: Page): Promise<void> {
  const controls = page.getByRole('group', { name: 'Game controls' });
  await controls.getByRole('button', { name: 'Pause' }).click();
  await controls.getByRole('button', { name: 'Restart' }).click();
  await expect(controls).toContainText('tick 0');
  await expect(panel(page, 'Game')).toContainText('paused');
}

export async function stepTicks(page: Page, ticks: number): Promise<void> {
  for (let tick = 0; tick < ticks; tick++) await page.keyboard.press('F10');
}
