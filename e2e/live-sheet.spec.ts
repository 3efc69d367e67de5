import type { Page } from '@playwright/test';
import { ask, reply } from './support/console.ts';
import { expect, expectAccessible, openProject, press, saveState, test } from './support/editor.ts';
import { gameCanvas, gameControls } from './support/game.ts';
import { sidebarItem } from './support/scene.ts';
import { enter, eventsOf, handleOf, item } from './support/sheet.ts';

const arena = (...events: object[]) => ({
  variables: { score: 0 },
  types: { Enemy: { variables: { hp: 0 } }, Ghost: {} },
  scenes: { Main: { nodes: [1, 2, 3].map((hp) => ({ type: 'Enemy', x: hp * 200, y: 300, variables: { hp } })) } },
  sheets: { Main: { events } },
});
const STRONG = { if: ['Enemy.hp > 1', 'Enemy.x < 500'], do: ['score = Enemy.hp * 10'] };

const row = (page: Page, number: number) => item(page, new RegExp(`^Event ${number}:`));
const pills = (page: Page, number: number) => row(page, number).locator('.live-pill');
const glow = (page: Page, number: number) => row(page, number).locator('.live-glow');
const answer = (page: Page) => page.getByRole('status', { name: 'Why not' });
const stop = (page: Page, number: number) => row(page, number).getByRole('group', { name: 'Stopped here' });

test('the sheet shows what ran, counts, values and faults, and narrows to a picked node', async ({ page }) => {
  await openProject(page, arena(STRONG, { if: ['score > 99'] }, { on: 'start()', do: ['print(1 / (tick - 1))'] }));
  await expect(pills(page, 1)).toHaveText(['2 of 3', '1 of 2', '20']);
  await expect(glow(page, 1)).toHaveCSS('opacity', '1');
  await expect(glow(page, 2)).toHaveCSS('opacity', '0');
  await expect(pills(page, 3).last()).toHaveText('fault: This divides by zero.');

  await page.getByRole('button', { name: 'Pause' }).click();
  const { width, height } = (await gameCanvas(page).boundingBox())!;
  await gameCanvas(page).click({ position: { x: width * 0.75, y: height / 2 } });
  await expect(pills(page, 1)).toHaveText(['1 of 1', '0 of 1']);
  await expect(glow(page, 1)).toHaveCSS('opacity', '0');

  await page.getByRole('button', { name: 'Show live values' }).click();
  await expect(pills(page, 1)).toHaveCount(0);
});

test('"why not" gives one answer for each kind of cause, and for one node', async ({ page }) => {
  const events = [
    { ...STRONG, disabled: true },
    { group: 'Late', active: false, events: [STRONG] },
    { on: "keyPressed('Space')" },
    { if: ['Ghost.x > 0'] },
    { if: ['score >= 0'], once: true },
    STRONG,
  ];
  await openProject(page, arena(...events));
  const answers = [
    'It is disabled.',
    'Its group "Late" is switched off.',
    'Its trigger, “When Space is pressed”, has never fired.',
    'There is no Ghost.',
    '"Once" held it back',
    'It ran just now.',
  ];
  for (const [place, words] of answers.entries()) {
    await handleOf(page, place + 1).click();
    await press(page, 'W');
    await expect(row(page, place + 1).getByRole('status')).toContainText(words);
  }
  await page.getByLabel('Node to ask about').selectOption('for Enemy #3');
  await expect(answer(page)).toHaveText('The condition “Enemy x < 500” failed for Enemy #3 just now: Enemy.x is 600.');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Close the answer' }).click();
  await expect(answer(page)).toBeHidden();
});

test(
  'a breakpoint with a condition shows its bindings, steps by event and by tick, and follows its event',
  { tag: '@long' },
  async ({ page }) => {
    await openProject(page, arena({ if: ['Enemy.hp > 0'], do: ['score += 1'] }, { do: ['score = 0'] }));
    await handleOf(page, 1).click();
    await press(page, 'Shift+F9');
    await expect(page.getByRole('dialog').locator('.monaco-editor')).toBeVisible();
    await enter(page, 'Enemy.hp == 2');
    await expect(stop(page, 1)).toContainText('Enemy #2');
    await expect(pills(page, 1)).toHaveText(['2 of 2', '1']);
    const tick = Number(/tick ([\d,]+)/.exec(await stop(page, 1).innerText())![1].replace(',', ''));
    await expectAccessible(page);

    const bar = page.getByRole('group', { name: 'Breakpoint' });
    await bar.getByRole('button', { name: 'Step to the next event' }).click();
    await expect(stop(page, 1)).toContainText('Enemy #3');
    await press(page, 'ControlOrMeta+`');
    await expect(page.getByRole('textbox', { name: 'Expression, action or command' })).toBeFocused();
    await ask(page, 'Enemy.hp');
    await expect(reply(page)).toHaveText('3');
    await press(page, 'ControlOrMeta+F10');
    await expect(stop(page, 2)).toBeVisible();
    await bar.getByRole('button', { name: 'Finish this tick' }).click();
    await expect(bar).toBeHidden();
    await press(page, 'F10');
    await expect(stop(page, 1)).toContainText(`tick ${(tick + 1).toLocaleString('en')}.`);

    await handleOf(page, 1).click();
    await press(page, 'ControlOrMeta+ArrowDown');
    await expect(row(page, 2).getByTitle('Stops the game if Enemy.hp == 2')).toBeVisible();
    await expect(stop(page, 2)).toContainText('Enemy #2');
    await expect(saveState(page)).toHaveText('Saved');
    await page.reload();
    await expect(stop(page, 2)).toContainText('Enemy #2');
    await row(page, 2).getByRole('button', { name: 'Remove the breakpoint' }).click();
    await bar.getByRole('button', { name: 'Continue' }).click();
    await expect(gameControls(page)).toHaveText(/tick \d\d/);
  },
);

test('a stop leaves the keys of whoever is playing with the game', async ({ page }) => {
  const events = [{ on: "keyPressed('D')", do: ['score += 1'] }];
  await openProject(page, arena(...events));
  await row(page, 1).getByRole('button', { name: 'Stop the game here' }).click();
  await gameCanvas(page).click();
  await press(page, 'D');
  await expect(stop(page, 1)).toBeVisible();
  await press(page, 'D');
  expect(await eventsOf(page)).toEqual(events);
});

test('a game too large to watch at full speed switches live values off, and says so', async ({ page }) => {
  await openProject(
    page,
    arena({ on: "keyPressed('Space')", do: ['score = 1'] }, { repeat: 'score * 5000', do: ['let n = 1'] }),
  );
  await gameCanvas(page).press('Space');
  const toggle = page.getByRole('button', { name: 'Show live values' });
  await expect(toggle).toHaveAttribute('aria-pressed', 'false');
  await page.getByRole('button', { name: 'Show them anyway' }).click();
  await expect(pills(page, 2)).toHaveText(['1']);
});

test('without live values, an answer says what took them away', async ({ page }) => {
  await openProject(page, arena(STRONG));
  await handleOf(page, 1).click();
  await press(page, 'W');
  await page.getByRole('tab', { name: 'Profiler' }).click();
  await page.getByRole('button', { name: 'Measure' }).click();
  await expect(answer(page)).toContainText('while the profiler measures');
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await page.getByRole('button', { name: 'Show live values' }).click();
  await expect(answer(page)).toContainText('while live values are off');
  await sidebarItem(page, 'score').click();
  await expect(page.getByRole('group', { name: 'Last change of score' })).toContainText('while live values are off');
});
