import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { pastTitle } from '../sheets/examples/testing/title.ts';
import { button, expect, exportBytes, holdScript, openProject, panel, test } from './support/editor.ts';
import { gameControls } from './support/game.ts';
import { drag, exportedNodes, onPage, openScene, row } from './support/scene.ts';

test('joints are placed by clicking and dragging', async ({ page }) => {
  const body = { width: 64, height: 64, behaviors: { physics: {} } };
  await openScene(page, [
    { name: 'Lamp', x: 200, y: 300, ...body },
    { name: 'Wheel', x: 500, y: 300, ...body },
  ]);
  await button(page, 'Place joints').click();
  await page.mouse.move(...(await onPage(page, 503, 302)));
  await expect(page.getByRole('status', { name: 'Bodies' })).toHaveText('Joins Wheel to the scene');
  await page.mouse.click(...(await onPage(page, 503, 302)));
  await button(page, 'Rope').click();
  await drag(page, await onPage(page, 200, 100), await onPage(page, 200, 300));
  await expect(panel(page, 'Inspector')).toContainText('Breaks at a force of');
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-handle="Other end"]')).toBeVisible();
  expect((await exportedNodes(page)).slice(2)).toMatchObject([
    { name: 'Hinge', x: 500, y: 300, behaviors: { hingeJoint: {} } },
    { name: 'Rope', behaviors: { ropeJoint: { to: { y: expect.closeTo(200, -1) } } } },
  ]);
});

test('physics is fetched only for Add behavior, which keeps what was typed meanwhile', async ({ page }) => {
  const release = await holdScript(page, 'physics');
  await openScene(page, [{ name: 'Crate', x: 400, y: 300 }]);
  await row(page, 'Crate').click();
  await button(page, 'Add behavior').click();
  await page.keyboard.type('physics');
  release();
  await page
    .getByRole('dialog', { name: 'Behaviors' })
    .getByRole('button', { name: /^Physics/ })
    .click();
  expect(await exportedNodes(page)).toMatchObject([{ behaviors: { physics: {} } }]);
});

test('the Catapult opens, and its exported page throws a stone', async ({ page }) => {
  const project = JSON.parse(readFileSync('sheets/examples/catapult.playsheet.json', 'utf8'));
  project.sheets.Siege.events.push(
    { if: ['power > 0'], do: ["setTitle('Wound up')"] },
    { if: ['Stone.x > 250'], do: ["setTitle('Thrown')"] },
  );
  await openProject(page, pastTitle(project));
  await expect(gameControls(page)).toContainText(/tick [1-9]/);
  const file = test.info().outputPath('catapult.html');
  writeFileSync(file, await exportBytes(page, 'Export a web page'));
  await page.goto(pathToFileURL(file).href);
  await page.keyboard.down('Space');
  await expect(page).toHaveTitle('Wound up', { timeout: 30_000 });
  await page.keyboard.up('Space');
  await expect(page).toHaveTitle('Thrown', { timeout: 30_000 });
});
