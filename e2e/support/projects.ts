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
