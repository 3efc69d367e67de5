import type { Page } from '@playwright/test';
import { renameSync, writeFileSync } from 'node:fs';
import { startEditing } from './support/cli.ts';
import { consoleLog } from './support/console.ts';
import { expect, expectAccessible, openEditor, openProject, panel, test } from './support/editor.ts';
import { gameCanvas, gameControls } from './support/game.ts';
import { GARDEN } from './support/projects.ts';

const withEvents = (...events: object[]) => ({ ...GARDEN, sheets: { Main: { events } } });
const onSpace = (...actions: string[]) => withEvents({ on: "keyPressed('Space')", do: actions });

async function openConsole(page: Page) {
  await page.getByRole('tab', { name: 'Console' }).click();
  return consoleLog(page).getByRole('code');
}

test('pauses, steps and restarts', async ({ page }) => {
  await openProject(page, withEvents({ do: ['print(tick)'] }));
  const printed = await openConsole(page);
  await gameControls(page).getByRole('button', { name: 'Pause' }).click();
  await gameControls(page).getByRole('button', { name: 'Restart' }).click();
  await expect(panel(page, 'Game')).toContainText('paused · 1 node');
  await gameControls(page).getByRole('button', { name: 'Step' }).click({ clickCount: 2 });
  await expect(gameControls(page)).toHaveText('tick 2');
  await expect(printed).toHaveText(['1', '2']);
  await gameControls(page).getByRole('button', { name: 'Play' }).click();
  await expect(gameControls(page)).toHaveText(/tick \d\d/);
});

test('keys go to the game only while it has the focus, and a held key is released when it loses it', async ({
  page,
}) => {
  const events = [
    { on: "keyPressed('Space')", do: ["print('down')"] },
    { on: "keyReleased('Space')", do: ["print('up')"] },
  ];
  await openProject(page, withEvents(...events));
  const printed = await openConsole(page);
  await page.keyboard.press('Space');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(gameCanvas(page)).toBeFocused();
  await page.keyboard.press('?');
  await page.keyboard.down('Space');
  await expect(printed).toHaveText(['down']);
  await page.keyboard.press('Tab');
  await expect(printed).toHaveText(['down', 'up']);
  await expect(consoleLog(page)).not.toContainText('×');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('takes edits without a restart, and runs the last logic that checked while there is an error', async ({
  page,
}) => {
  const file = test.info().outputPath('game.playsheet.json');
  function save(project: object) {
    writeFileSync(`${file}.new`, JSON.stringify(project));
    renameSync(`${file}.new`, file);
  }
  save(onSpace('score += 1', 'print(score)'));
  const server = await startEditing(file);
  try {
    await openEditor(page, server.address);
    const printed = await openConsole(page);
    await gameCanvas(page).press('Space');
    await expect(printed).toHaveText(['1']);

    save(onSpace('scoer += 10', 'print(score)'));
    await expect(panel(page, 'Game')).toContainText('Running the last version that had no errors');
    await gameCanvas(page).press('Space');
    await expect(printed).toHaveText(['1', '2']);

    save(onSpace('score += 10', 'print(score)'));
    await expect(panel(page, 'Game')).not.toContainText('Running the last version');
    await gameCanvas(page).press('Space');
    await expect(printed).toHaveText(['1', '2', '12']);

    save({ ...onSpace(), scenes: { Main: { nodes: [{}, {}, {}] } } });
    await expect(panel(page, 'Game')).toContainText('3 nodes');
  } finally {
    await server.stop();
  }
});

test('an error is listed with its line, and a click goes to its sheet', async ({ page }) => {
  await openProject(page, { ...GARDEN, sheets: { ...GARDEN.sheets, Hud: { events: [{ do: ['score += scoer'] }] } } });
  await expect(panel(page, 'Game')).toContainText('The game cannot start yet');
  await expect(page.getByRole('tab', { name: 'Problems 1' })).toBeVisible();
  const problem = page.getByRole('list', { name: 'Problems' }).getByRole('button');
  await expect(problem.locator('mark')).toHaveText('scoer');
  await expect(problem).toContainText('sheet Hud, event 1');
  await problem.click();
  await expect(page.getByRole('tab', { name: 'Hud sheet', selected: true })).toBeVisible();
  await expectAccessible(page);
});

test('a fault while running is listed once, and the game goes on', async ({ page }) => {
  await openProject(page, {
    ...withEvents({ do: ['score = list[5]', 'print(tick)'] }),
    variables: { score: 0, list: [1] },
  });
  await expect(gameControls(page)).toHaveText(/tick \d\d/);
  await expect(page.getByRole('list', { name: 'Problems' }).getByRole('button')).toHaveText([
    /While running.*score = list\[5\]/,
  ]);
  await openConsole(page);
  await expectAccessible(page);
});

test('enlarges without starting again', async ({ page }) => {
  await openProject(page, onSpace('score += 1', 'print(score)'));
  const printed = await openConsole(page);
  await gameCanvas(page).press('Space');
  await expect(printed).toHaveText(['1']);
  await page.getByRole('button', { name: 'Enlarge the game' }).click();
  await expect(gameCanvas(page)).toBeFocused();
  const { width, height } = (await gameCanvas(page).boundingBox())!;
  expect(width).toBeGreaterThan(1000);
  expect(width / height).toBeCloseTo(800 / 600);
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Shrink the game' }).click();
  await expect(printed).toHaveText(['1', '2']);
});
