import type { Page } from '@playwright/test';
import { expect, expectAccessible, exportProject, openProject, panel, press, test } from './support/editor.ts';
import { colorAt } from './support/game.ts';
import { dragOver, enter, eventsOf, form, handleOf, item, pick, sheet } from './support/sheet.ts';

const CHILD = { if: ['Enemy.hp <= 0'], do: ['Enemy.destroy()'] };
const HIT = { on: 'Player.collides(Enemy)', do: ['Enemy.hp -= 1', CHILD] };
const JUMP = { on: "keyPressed('Space')", do: ['score += 1', 'lives -= 1'] };
const RICH = { if: ['score > 9'], do: ['lives = 3'] };

const open = (page: Page, ...events: object[]) =>
  openProject(page, {
    variables: { score: 0, lives: 3 },
    types: { Player: { color: '#3b82f6' }, Enemy: { color: '#ef4444', variables: { hp: 3 } } },
    scenes: { Main: { nodes: [{ type: 'Player', x: 100, y: 100 }] } },
    sheets: { Main: { events }, Other: {} },
  });
/** Beside the sentence, a live pill may show the same text. */
const chip = (page: Page, line: string, text: string) =>
  item(page, line).locator('.sentence').getByText(text, { exact: true });

test('the pointer alone adds an event through a target, a form and the offers to add what is missing', async ({
  page,
}) => {
  await open(page);
  await sheet(page).getByRole('button', { name: 'Add event' }).click();
  await page.getByRole('group', { name: 'Targets' }).getByRole('button', { name: 'Player' }).click();
  await page.getByRole('option', { name: 'On collision' }).click();
  await page.getByRole('listbox', { name: 'Choices for Other' }).getByRole('option', { name: 'Enemy' }).click();
  await expect(page.getByRole('status', { name: 'Preview' })).toHaveText('When Player hits Enemy');
  await form(page).getByRole('button', { name: 'Add', exact: true }).click();
  await expect(item(page, /^Event 1/)).toContainText('each Player × Enemy');

  await sheet(page).getByRole('button', { name: 'Add action' }).click();
  await pick(page, 'enemy seek');
  await page.getByRole('listbox', { name: 'Choices for Goal' }).getByRole('option', { name: 'Player' }).click();
  await page.getByRole('button', { name: 'Add the Steering behavior to Enemy' }).click();
  await form(page).getByRole('button', { name: 'Add', exact: true }).click();

  await sheet(page).getByRole('button', { name: 'Add action' }).click();
  await page.getByRole('option', { name: 'Set a variable' }).first().click();
  await page.getByRole('combobox', { name: 'Variable', exact: true }).fill('hits');
  await page.getByRole('button', { name: 'Create the variable hits' }).click();
  await form(page).getByRole('button', { name: 'Add', exact: true }).click();

  const project = await exportProject(page);
  expect(project.sheets?.Main?.events).toEqual([
    { on: 'Player.collides(Enemy)', do: ['Enemy.seek(Player)', 'hits = 0'] },
  ]);
  expect(project.types?.Enemy?.behaviors).toEqual({ steering: {} });
  await expect(page.getByRole('tab', { name: 'Problems 0' })).toBeVisible();
});

test('a form edits a line, and its key field takes the key that is pressed', async ({ page }) => {
  await open(page, JUMP);
  await item(page, 'When Space is pressed').dblclick({ position: { x: 40, y: 12 } });
  await expect(page.getByRole('textbox', { name: 'Key', exact: true })).toBeFocused();
  await press(page, 'ArrowUp', 'Enter');
  await expect(item(page, 'When ArrowUp is pressed')).toHaveAttribute('aria-selected', 'true');
  await expect(sheet(page)).toBeFocused();
});

test('a chip edits its value alone', async ({ page }) => {
  await open(page, HIT, JUMP);
  await chip(page, 'Add 1 to score', '1').click();
  await expect(page.getByRole('dialog', { name: 'Edit value' })).toBeVisible();
  await enter(page, '25');
  await chip(page, 'Add 25 to score', 'score').click();
  await page.getByRole('option', { name: 'lives' }).click();
  await chip(page, 'Destroy Enemy', 'Enemy').click();
  await page.keyboard.type('pl');
  await page.keyboard.press('Escape');
  expect(await eventsOf(page)).toEqual([HIT, { ...JUMP, do: ['lives += 25', 'lives -= 1'] }]);
});

test('dragging a number moves the running game, and is one step', async ({ page }) => {
  await open(page, { do: ['Player.x = 100'] });
  await chip(page, 'Set every Player x to 100', '100').hover();
  await page.mouse.down();
  const box = (await chip(page, 'Set every Player x to 100', '100').boundingBox())!;
  await page.mouse.move(box.x + box.width / 2 + 301, box.y, { steps: 5 });
  await expect.poll(() => colorAt(page, 200 / 800, 100 / 600)).toBe('#3b82f6');
  await page.mouse.up();
  await expect(item(page, 'Set every Player x to 200')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(item(page, 'Set every Player x to 100')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
});

test('dragging reorders and nests, and never drops a block into itself', async ({ page }) => {
  await open(page, HIT, JUMP, RICH);
  await dragOver(page, handleOf(page, 1), item(page, /^Event 2/), 0.5);
  await expect(page.getByText('A block cannot go inside itself.')).toBeVisible();
  await page.mouse.up();
  await dragOver(page, handleOf(page, 3), item(page, /^Event 1/), 0.1);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();

  await dragOver(page, handleOf(page, 3), item(page, /^Event 1/), 0.1);
  await page.mouse.up();
  await dragOver(page, handleOf(page, 4), item(page, /^Event 1/), 0.5);
  await page.mouse.up();
  await dragOver(page, item(page, 'Take 1 from lives').locator('svg'), item(page, 'Destroy Enemy'), 0.2);
  await page.mouse.up();
  expect(await eventsOf(page)).toEqual([
    { ...JUMP, do: ['score += 1', RICH] },
    { ...HIT, do: ['Enemy.hp -= 1', { ...CHILD, do: ['lives -= 1', 'Enemy.destroy()'] }] },
  ]);
});

test('several events are cut as JSON text, and a child that was selected with its parent is pasted once', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, HIT, JUMP, RICH);
  await handleOf(page, 1).click();
  await handleOf(page, 2).click({ modifiers: ['ControlOrMeta'] });
  await handleOf(page, 4).click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('ControlOrMeta+X');
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toEqual([HIT, RICH]);
  await panel(page, 'Project').getByRole('button', { name: 'Other', exact: true }).click();
  await expect(page.getByRole('tree', { name: 'Events of Other' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(item(page, /^Event 1/)).toBeVisible();
  expect([await eventsOf(page), await eventsOf(page, 'Other')]).toEqual([[JUMP], [HIT, RICH]]);

  await page.evaluate(() => navigator.clipboard.writeText('[{ "do": 7 }]'));
  await handleOf(page, 1).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Paste' }).click();
  await expect(page.getByText(/holds no events or lines.*\/0\/do/)).toBeVisible();
  expect(await eventsOf(page, 'Other')).toEqual([HIT, RICH]);

  await page.evaluate((text) => navigator.clipboard.writeText(text), `// Mine\n${JSON.stringify(JUMP)}`);
  await handleOf(page, 1).click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.getByText('Pasted without its // and /* */ comments')).toBeVisible();
  expect(await eventsOf(page, 'Other')).toEqual([HIT, JUMP, RICH]);
});

test('deleting is undone', async ({ page }) => {
  await open(page, HIT, JUMP, RICH);
  await handleOf(page, 1).click();
  await handleOf(page, 3).click({ modifiers: ['Shift'] });
  await page.keyboard.press('Delete');
  await expect(item(page, /^Event/)).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await eventsOf(page)).toEqual([HIT, JUMP, RICH]);
});

test('keys disable, invert, duplicate, move, group, collapse and extract', async ({ page }) => {
  await open(page, HIT, RICH);
  await sheet(page).focus();
  await press(page, 'End', 'I', 'ControlOrMeta+D', 'D', 'ControlOrMeta+ArrowRight', 'Home', 'Shift+F');
  await expect(page.getByRole('dialog', { name: 'Extract a function' })).toContainText('passes Enemy');
  await enter(page, 'hurt');
  await expect(sheet(page)).toBeFocused();
  await press(page, 'Shift+G');
  await enter(page, 'Helpers');
  await press(page, 'Space');
  await expect(item(page, 'Destroy Enemy')).toBeHidden();
  const poor = { ...RICH, if: ['score <= 9'] };
  expect(await eventsOf(page)).toEqual([
    { ...HIT, do: ['hurt(Enemy)'] },
    { group: 'Helpers', events: [{ function: 'hurt(Enemy: Enemy)', do: HIT.do }] },
    { ...poor, do: ['lives = 3', { ...poor, disabled: true }] },
  ]);
});

test('a mistake is marked where it stands, and Problems leads to it through a collapsed group', async ({ page }) => {
  await open(page, { group: 'Scoring', events: [RICH] });
  await item(page, 'Set lives to 3').locator('svg').click();
  await page.keyboard.press('T');
  await enter(page, 'lives = 2 * bonus');
  await expect(sheet(page).locator('.sentence-error')).toHaveText('bonus');
  await sheet(page).getByRole('button', { name: 'Collapse' }).click();
  await expect(item(page, 'Group: Scoring')).toContainText('1 error');
  await panel(page, 'Messages').getByText('Unknown name "bonus"').click();
  await expect(item(page, 'Set lives to 2 × bonus')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('M');
  await expect(page.getByRole('tab', { name: 'Problems 0' })).toBeVisible();
});

test('a new title for a group, and a new name from a chip, reach every use', async ({ page }) => {
  await open(page, { group: 'Play', events: [{ if: ['score > 9'], do: ["deactivate('Play')", 'score = 0'] }] });
  await item(page, 'Group: Play').dblclick();
  await enter(page, 'Round');
  await expect(item(page, 'Switch the group Round off')).toBeVisible();
  await chip(page, 'score > 9', 'score').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await enter(page, 'points');
  await expect(item(page, 'Set points to 0')).toBeVisible();
});

test('a sheet of 2,000 events renders a screenful, also while an expression is open', async ({ page }) => {
  await open(
    page,
    ...Array.from({ length: 2000 }, (_, index) => ({ if: [`score == ${index + 1}`], do: [`lives = ${index}`] })),
  );
  await sheet(page).focus();
  await press(page, 'End', 'ArrowRight', 'ArrowRight');
  await expect(item(page, 'Set lives to 1999')).toBeInViewport();
  await press(page, 'Enter');
  await expect(page.getByRole('status', { name: 'Preview' })).toHaveText('Set lives to 1999');
  expect(await page.locator('.sheet-event-row').count()).toBeLessThan(40);
  await enter(page, '7');
  await expect(item(page, 'Set lives to 7')).toBeInViewport();

  await page.getByRole('tab', { name: 'Main scene' }).click();
  await page.getByRole('tab', { name: 'Main sheet' }).click();
  await expect(item(page, 'Set lives to 7')).toBeInViewport();
  await sheet(page).hover();
  await page.mouse.wheel(0, -44_000);
  await expect(item(page, /^Event (9|10)\d\d:/).nth(5)).toBeInViewport();
});

test('the sheet, the picker and the forms are accessible in both themes', { tag: '@long' }, async ({ page }) => {
  await open(
    page,
    { comment: 'A note' },
    { group: 'Fights', active: false, events: [{ ...HIT, once: true, else: ['// score = 0'] }] },
    { ...JUMP, disabled: true },
    { each: 'Enemy', do: ['missing += 1', 'score +'] },
    { include: 'Other' },
    { function: 'heal(who: Enemy)' },
  );
  await item(page, 'Take 1 from Enemy hp').locator('svg').click();
  await expectAccessible(page);
  for (const key of ['A', 'Enter', 'F']) {
    await page.keyboard.press(key);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expect(sheet(page)).toBeFocused();
  }
  await chip(page, 'When Space is pressed', 'Space').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page);
});
