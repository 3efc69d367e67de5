import type { Page } from '@playwright/test';
import { bottom, bottomButton, isDoorShut, openDoor, playhead, walkToTheDoor, whoseInput } from './support/door.ts';
import { expect, expectAccessible, panel, test } from './support/editor.ts';
import { gameCanvas } from './support/game.ts';
import { field, row, setField, sidebarItem } from './support/scene.ts';
import { handleOf } from './support/sheet.ts';

const tickAt = async (page: Page, part: 'now' | 'max') =>
  Number(await playhead(page).getAttribute(`aria-value${part}`));

/** Goes back to before the walk began. */
async function scrubToTheStart(page: Page): Promise<void> {
  const box = (await playhead(page).boundingBox())!;
  await page.mouse.move(box.x + 60, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(box.x - 20, box.y + 10, { steps: 3 });
  await page.mouse.up();
  await expect(playhead(page)).toHaveAttribute('aria-valuenow', '0');
}

test.beforeEach(async ({ page }) => {
  await openDoor(page);
  await walkToTheDoor(page);
});

test('the door does not open, "why not" names the key; scrub back, edit and replay, and it opens', async ({ page }) => {
  expect(await isDoorShut(page)).toBe(true);
  await bottomButton(page, 'Event 3 was triggered but failed').click();
  await page.keyboard.press('W');
  await expect(page.getByRole('status', { name: 'Why not' })).toContainText(/Player has.* key.*has 0/);

  await scrubToTheStart(page);
  await expect(whoseInput(page)).toContainText('in the past');
  await handleOf(page, 2).click();
  await page.keyboard.press('D');
  await bottomButton(page, 'Replay').click();
  await expect(page.getByRole('group', { name: 'Time travel' })).toContainText('Replaying your recorded input');
  // A key that is pressed and let go now must not end the recorded walk.
  await gameCanvas(page).press('ArrowRight');

  await expect(bottomButton(page, 'Event 3 ran')).toBeVisible();
  await expect.poll(() => isDoorShut(page)).toBe(false);
  await expect(whoseInput(page)).toHaveText('Live: the game takes your input');
});

test('the playhead moves by keys, and taking over drops the future', async ({ page }) => {
  await expectAccessible(page);
  await expect(bottom(page).getByText(/kept · [\d.]+ of 64 MB/)).toBeVisible();
  const end = await tickAt(page, 'max');
  await playhead(page).press('ArrowDown');
  await expect(whoseInput(page)).toContainText(/in the past|present/);
  await expect(sidebarItem(page, 'knocks')).toContainText('1');
  await playhead(page).press('ArrowLeft');
  await expect(sidebarItem(page, 'knocks')).toContainText('0');
  await playhead(page).press('End');
  await expect(playhead(page)).toHaveAttribute('aria-valuenow', String(end));

  await playhead(page).press('Home');
  await bottomButton(page, 'Take over').click();
  await expect(gameCanvas(page)).toBeFocused();
  await expect(whoseInput(page)).toHaveText('Live: the game takes your input');
  await expect(bottomButton(page, 'Event 4 ran')).toBeHidden();
  await expect(sidebarItem(page, 'knocks')).toContainText('0');
});

test('an edit made at the present applies to a replay from before it, and the past stays as it was until then', async ({
  page,
}) => {
  await handleOf(page, 2).click();
  await page.keyboard.press('D');
  await playhead(page).press('Home');
  await playhead(page).press('End');
  await expect(whoseInput(page)).toHaveText('Paused at the present');
  await expect(bottomButton(page, 'Event 3 was triggered but failed')).toBeVisible();

  await playhead(page).press('Home');
  await page.keyboard.press('F10');
  await playhead(page).press('End');
  await expect(bottomButton(page, 'Event 3 ran')).toBeVisible();
  await expect.poll(() => isDoorShut(page)).toBe(false);
});

test('values set in the inspector are set again under edited logic, and what leaves them out says so', async ({
  page,
}) => {
  await playhead(page).press('Home');
  await playhead(page).press('ArrowRight');
  await sidebarItem(page, 'knocks').click();
  await setField(page, 'Value now', '10');
  await playhead(page).press('F7');
  await expect(panel(page, 'Inspector').getByRole('heading', { name: /^Player/ })).toBeVisible();
  await setField(page, 'Height', '50');

  await playhead(page).press('Home');
  await handleOf(page, 2).click();
  await page.keyboard.press('D');
  await playhead(page).press('End');
  await expect(bottomButton(page, 'Event 3 ran')).toBeVisible();
  await expect(sidebarItem(page, 'knocks')).toContainText('10');
  await playhead(page).press('F7');
  await expect(field(page, 'Height')).toHaveValue('50');

  await bottomButton(page, 'Save as test').click();
  await page.getByRole('dialog').getByLabel('First tick').fill('0');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('dialog')).toContainText('You changed the game by hand at tick 1');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await playhead(page).press('ArrowLeft');
  await panel(page, 'Editor').getByRole('tab', { name: 'Main scene' }).click();
  await row(page, 'Door').click();
  await setField(page, 'X', '160');
  await expect(page.getByText('but without your changes by hand').first()).toBeVisible();
});

test('an edit of the scene in the past keeps the recorded input', async ({ page }) => {
  const end = await tickAt(page, 'max');
  await playhead(page).press('Home');
  await playhead(page).press('ArrowRight');
  await panel(page, 'Editor').getByRole('tab', { name: 'Main scene' }).click();
  await row(page, 'Door').click();
  await setField(page, 'X', '160');
  await expect(bottomButton(page, 'Event 4 ran')).toBeHidden();
  expect([await tickAt(page, 'now'), await tickAt(page, 'max')]).toEqual([1, end]);
  await playhead(page).press('End');
  await expect(sidebarItem(page, 'knocks')).toContainText('1');
});
