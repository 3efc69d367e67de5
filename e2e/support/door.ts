import type { Page } from '@playwright/test';
import { expect, openProject, panel } from './editor.ts';
import { colorAt, gameCanvas } from './game.ts';

const DOOR_COLOR = '#a16207';

/** A player walks over a key to a door. The event that picks the key up is disabled. */
const DOOR = {
  name: 'Door',
  screen: { width: 400, height: 200 },
  variables: { knocks: 0, pace: 4 },
  items: { key: {} },
  types: {
    Player: { color: '#3b82f6', behaviors: { inventory: {} } },
    Key: { color: '#eab308', width: 12, height: 12 },
    Door: { color: DOOR_COLOR, width: 20, height: 160 },
  },
  scenes: {
    Main: {
      nodes: [
        { type: 'Player', x: 40, y: 100 },
        { type: 'Key', x: 120, y: 100 },
        { type: 'Door', x: 200, y: 100 },
      ],
    },
  },
  sheets: {
    Main: {
      events: [
        { if: ["keyDown('Right')"], do: ['Player.x += pace'] },
        { on: 'Player.collides(Key)', disabled: true, do: ["Player.give('key')", 'Key.destroy()'] },
        { on: 'Player.collides(Door)', if: ["Player.has('key')"], do: ['Door.destroy()'] },
        { on: 'Player.collides(Door)', do: ['knocks += 1'] },
      ],
    },
  },
};

export const bottom = (page: Page) => panel(page, 'Messages');
export const playhead = (page: Page) => page.getByRole('slider', { name: 'Playhead' });
export const whoseInput = (page: Page) => page.getByRole('status', { name: 'Whose input' });
export const bottomButton = (page: Page, name: string) => bottom(page).getByRole('button', { name, exact: true });
export const isDoorShut = async (page: Page) => (await colorAt(page, 0.5, 0.2)) === DOOR_COLOR;

export async function openDoor(page: Page, parts: object = {}, tab = 'Timeline'): Promise<void> {
  await openProject(page, { ...DOOR, ...parts });
  await bottom(page).getByRole('tab', { name: tab }).click();
}

/** Holds Right until the door has been tried, and pauses with the key still down. */
export async function walkToTheDoor(page: Page): Promise<void> {
  await gameCanvas(page).focus();
  await page.keyboard.down('ArrowRight');
  await expect(bottomButton(page, 'Event 4 ran')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await page.keyboard.up('ArrowRight');
  await expect(whoseInput(page)).toHaveText('Paused at the present');
}
