import type { Locator, Page } from '@playwright/test';
import { expect, panel } from './editor.ts';

export const gameCanvas = (page: Page) => page.getByLabel('Running game');
export const gameControls = (page: Page) => page.getByRole('group', { name: 'Game controls' });

/** Where a point of an 800 × 600 screen is on the page. */
export async function onScreen(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = (await gameCanvas(page).boundingBox())!;
  return [box.x + (x / 800) * box.width, box.y + (y / 600) * box.height];
}

export async function centreOf(locator: Locator): Promise<[number, number]> {
  const box = (await locator.boundingBox())!;
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** Pauses, and starts again at tick 0. */
export async function pauseAtStart(page: Page): Promise<void> {
  const controls = gameControls(page);
  await controls.getByRole('button', { name: 'Pause' }).click();
  await controls.getByRole('button', { name: 'Restart' }).click();
  await expect(controls).toContainText('tick 0');
  await expect(panel(page, 'Game')).toContainText('paused');
}

export async function stepTicks(page: Page, ticks: number): Promise<void> {
  for (let tick = 0; tick < ticks; tick++) await page.keyboard.press('F10');
}

/** Where a point of an example's own screen is, in shares of the canvas. That screen grows evenly round its own size. */
export async function shareOfCanvas(
  page: Page,
  x: number,
  y: number,
  width = 640,
  height = 480,
): Promise<[number, number]> {
  const box = (await gameCanvas(page).boundingBox())!;
  const scale = Math.min(box.width / width, box.height / height);
  return [0.5 + ((x - width / 2) * scale) / box.width, 0.5 + ((y - height / 2) * scale) / box.height];
}

/** The colour that the running game shows at a point of its screen, given in shares of its width and height, as `#rrggbb`. */
export function colorAt(page: Page, x: number, y: number): Promise<string> {
  return gameCanvas(page).evaluate(
    (canvas: HTMLCanvasElement, [across, down]) => {
      const { data } = canvas.getContext('2d')!.getImageData(across! * canvas.width, down! * canvas.height, 1, 1);
      return `#${Array.from(data.slice(0, 3), (part) => part.toString(16).padStart(2, '0')).join('')}`;
    },
    [x, y],
  );
}
