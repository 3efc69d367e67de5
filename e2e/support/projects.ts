import type { Page } from '@playwright/test';
import { panel } from './editor.ts';

export const GARDEN = {
  playsheet: 1,
  name: 'Garden',
  variables: { score: 0 },
  types: { Player: { color: '#3b82f6' } },
  scenes: { Main: { nodes: [{ type: 'Player', x: 100, y: 100 }] } },
  sheets: { Main: { events: [{ on: "keyPressed('Space')", do: ['score += 1'] }] } },
};

export const nameField = (page: Page) => panel(page, 'Inspector').getByLabel('Project name');

/** A simple edit, whose effect shows in the same field. */
export async function renameProject(page: Page, name: string): Promise<void> {
  await nameField(page).fill(name);
  await nameField(page).press('Enter');
}

export const gameCanvas = (page: Page) => page.getByLabel('Running game');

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
