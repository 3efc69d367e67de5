import type { Page } from '@playwright/test';
import { jsonText, placeCaret } from './support/code.ts';
import { bottom, isDoorShut, openDoor, playhead, walkToTheDoor } from './support/door.ts';
import { expect, expectAccessible, exportProject, openEditor, runCommand, test } from './support/editor.ts';
import { colorAt, gameCanvas } from './support/game.ts';
import { sidebarItem } from './support/scene.ts';
import { enter, handleOf, item } from './support/sheet.ts';

const WALK = { steps: [{ press: ['Right'], ticks: 50, expect: { knocks: 1, 'count(Door)': 0 } }] };

const dialog = (page: Page) => page.getByRole('dialog');
const listed = (page: Page, name: string) => bottom(page).getByRole('listitem', { name, exact: true });
const results = (page: Page) => page.getByRole('status', { name: 'Test results' });
const banner = (page: Page) => page.getByRole('group', { name: 'Time travel' });

async function choose(page: Page, name: string, action: string): Promise<void> {
  await listed(page, name).click({ button: 'right', position: { x: 40, y: 12 } });
  await page.getByRole('menuitem', { name: action }).click();
}

test('"Save as test" suggests what changed, takes any expression, and gives readable JSON that passes', async ({
  page,
}) => {
  await openDoor(page);
  await walkToTheDoor(page);
  await bottom(page).getByRole('button', { name: 'Save as test' }).click();
  await dialog(page).getByLabel('Name', { exact: true }).fill('Knocks');
  await expect(dialog(page).getByRole('checkbox', { name: 'knocks is 1 (was 0)' })).toBeChecked();
  await expect(dialog(page).getByRole('checkbox', { name: 'round(Player.x)' })).not.toBeChecked();
  await dialog(page).getByLabel('Tick of the expectation').fill('1');
  await dialog(page).getByLabel('Expression to expect', { exact: true }).focus();
  await page.keyboard.insertText('Player.x + 2');
  await dialog(page).getByRole('button', { name: 'Expect', exact: true }).click();
  await expect(dialog(page).getByRole('checkbox', { name: 'tick 1 Player.x + 2 is 42' })).toBeChecked();
  await dialog(page).getByRole('button', { name: 'Save' }).click();

  await expect(results(page)).toHaveText('1 of 1 passed');
  const { steps = [], moment } = (await exportProject(page)).tests?.Knocks ?? {};
  expect(moment).toBeUndefined();
  expect(steps[0]).toEqual({ ticks: 1, expect: { 'Player.x + 2': 42 } });
  expect(steps[2]?.press).toEqual(['ArrowRight']);
  expect(steps.at(-1)?.expect).toEqual({ knocks: 1 });
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(bottom(page).getByText('No tests yet')).toBeVisible();
});

test('a moment and a recording are saved by name and come back', async ({ page }) => {
  await openDoor(page);
  await bottom(page).getByRole('button', { name: 'Record an example' }).click();
  await expect(banner(page)).toContainText('Recording');
  await page.keyboard.down('ArrowRight');
  await expect(sidebarItem(page, 'knocks')).toContainText('1');
  await page.keyboard.press('ControlOrMeta+.');
  await page.keyboard.up('ArrowRight');
  await banner(page).getByRole('button', { name: 'Stop' }).click();
  await expect(dialog(page).getByRole('radio', { name: 'Both' })).toBeChecked();
  await dialog(page).getByLabel('Name', { exact: true }).fill('Walk');
  await page.keyboard.press('Enter');
  await expect(listed(page, 'Walk')).toContainText('recording');
  await runCommand(page, 'Save a moment or a recording');
  await dialog(page).getByLabel('Name', { exact: true }).fill('At the door');
  await page.keyboard.press('Enter');
  await expect(listed(page, 'At the door')).toContainText('moment');

  await page.getByRole('button', { name: 'Restart' }).click();
  await expect(sidebarItem(page, 'knocks')).toContainText('0');
  await choose(page, 'At the door', 'Restore it in the game');
  await expect(sidebarItem(page, 'knocks')).toContainText('1');
  await expect(gameCanvas(page)).toBeFocused();
  await choose(page, 'Walk', 'Watch it in the game');
  await expect(banner(page)).toContainText('Replaying “Walk”');
  await expect(banner(page)).toBeHidden();
  await expect(sidebarItem(page, 'knocks')).toContainText('1');
});

test('the panel shows expected and actual values and what never ran, and edits tests', async ({ page }) => {
  await openDoor(page, { tests: { Opens: WALK, Idle: { steps: [{ ticks: 2, expect: { knocks: 0 } }] } } }, 'Tests');
  await bottom(page).getByRole('button', { name: 'Run all' }).click();
  await expect(results(page)).toHaveText('1 of 2 passed');
  await expect(listed(page, 'count(Door)')).toContainText('but is 1');
  await expectAccessible(page);
  await page.getByRole('group', { name: 'Never ran' }).getByRole('button', { name: 'event 3 of Main' }).click();
  await expect(item(page, /^Event 3/)).toHaveAttribute('aria-selected', 'true');

  await listed(page, 'count(Door)').getByRole('button', { name: 'tick 50' }).click();
  await expect(page.getByText('tick 50', { exact: true }).first()).toBeVisible();
  await expect(sidebarItem(page, 'knocks')).toContainText('1');
  await listed(page, 'count(Door)').getByRole('button', { name: 'Expect this value instead' }).click();
  await expect(results(page)).toHaveText('1 of 1 passed');
  await bottom(page).getByLabel('Expected value of knocks').focus();
  await enter(page, '7');
  await expect(listed(page, 'knocks')).toContainText('but is 1');
  await listed(page, 'knocks').getByRole('button', { name: 'Remove the expectation' }).click();
  await bottom(page).getByLabel('Tick of the expectation').fill('10');
  await bottom(page).getByLabel('Expression to expect', { exact: true }).focus();
  await page.keyboard.insertText('Player.x');
  await bottom(page).getByRole('button', { name: 'Expect', exact: true }).click();
  await expect(bottom(page).getByLabel('Expected value of Player.x')).toHaveValue('80');

  await choose(page, 'Opens', 'Rename');
  await dialog(page).getByLabel('Name', { exact: true }).fill('Stays shut');
  await page.keyboard.press('Enter');
  await choose(page, 'Idle', 'Delete');
  await choose(page, 'Stays shut', 'Edit as JSON');
  await expect(jsonText(page)).toContainText('"count(Door)": 1');
  await placeCaret(page, 'count(Door)', 4);
  await page.keyboard.type('2');
  await expect(bottom(page).getByLabel('Expected value of count(Door)')).toHaveValue('12');
  expect((await exportProject(page)).tests).toEqual({
    'Stays shut': {
      steps: [
        { press: ['Right'], ticks: 10, expect: { 'Player.x': 80 } },
        { ticks: 40, expect: { 'count(Door)': 12 } },
      ],
    },
  });
});

test('a test loops in the game while the sheet is edited, and leaves no key held', async ({ page }) => {
  await openDoor(page, { tests: { Opens: WALK } }, 'Tests');
  await choose(page, 'Opens', 'Loop it while I edit');
  await expect(banner(page)).toContainText('Looping “Opens”');
  await expect.poll(() => sidebarItem(page, 'knocks').innerText(), { intervals: [20] }).toContain('1');
  await handleOf(page, 2).click();
  await page.keyboard.press('D');
  await expect.poll(() => isDoorShut(page), { intervals: [20] }).toBe(false);
  await expect.poll(() => isDoorShut(page), { intervals: [20] }).toBe(true);

  await runCommand(page, 'Loop the replay');
  await expect(banner(page)).toBeHidden();
  await bottom(page).getByRole('tab', { name: 'Timeline' }).click();
  await expect.poll(async () => Number(await playhead(page).getAttribute('aria-valuenow'))).toBeGreaterThan(65);
  expect(await colorAt(page, 0.6, 0.5)).toBe('#3b82f6');
});

test('a test that never ends leaves the page answering, and can be stopped', async ({ page }) => {
  await openDoor(page, { tests: { Endless: { steps: [{ ticks: 2e9, expect: { knocks: 0 } }] } } }, 'Tests');
  await bottom(page).getByRole('button', { name: 'Run all' }).click();
  await expect(listed(page, 'Endless')).toContainText('0%');
  await bottom(page).getByRole('button', { name: 'Stop' }).click();
  await expect(listed(page, 'Endless')).not.toContainText('%');
});

test('the Dungeon can be scrubbed back, and saved as a test that passes', { tag: '@long' }, async ({ page }) => {
  await openEditor(page);
  await bottom(page).getByRole('tab', { name: 'Tests' }).click();
  await bottom(page).getByRole('button', { name: /^tick/ }).first().click();
  await expect(banner(page)).toContainText('Paused in', { timeout: 20_000 });
  await bottom(page).getByRole('tab', { name: 'Timeline' }).click();
  const tick = Number(await playhead(page).getAttribute('aria-valuenow'));
  await playhead(page).press('Shift+ArrowLeft');
  await expect(playhead(page)).toHaveAttribute('aria-valuenow', String(tick - 60));
  await bottom(page).getByRole('button', { name: 'Save as test' }).click();
  await dialog(page).getByLabel('First tick').fill('100');
  await dialog(page).getByLabel('Name', { exact: true }).press('Enter');
  await expect(results(page)).toHaveText('1 of 1 passed');
  await expect(bottom(page).getByLabel('Expected value of count(Coin)')).toBeVisible();
});
