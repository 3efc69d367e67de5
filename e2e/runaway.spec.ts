import { RUNAWAYS } from '../engine/testing/runaways.ts';
import { button, expect, expectAccessible, openProject, panel, saveState, test } from './support/editor.ts';
import { gameControls } from './support/game.ts';

test('a runaway pauses the game and shows its event, and the project opens paused until it is played', async ({
  page,
}) => {
  const notice = panel(page, 'Game').getByRole('alert');
  await openProject(page, RUNAWAYS['a loop that fills a list'][0]);
  await expect(notice).toContainText('at most 1,000,000 items', { timeout: 30_000 });
  await expect(gameControls(page)).toHaveText('tick 1');
  await expect(page.getByRole('treeitem', { name: 'Event 1', selected: true })).toBeVisible();
  await expectAccessible(page);

  await expect(saveState(page)).toContainText('Saved');
  await page.reload();
  await expect(notice).toContainText('The game was paused');
  await expect(gameControls(page)).toHaveText('tick 0');

  await button(page, 'Play anyway').click();
  await expect(gameControls(page)).toHaveText('tick 1', { timeout: 30_000 });
  await button(page, 'Play anyway').click();
  await expect(notice).toContainText('switched off');
  await button(page, 'Play anyway').click();
  await expect(gameControls(page)).toHaveText(/tick \d\d/, { timeout: 30_000 });
  await expect(notice).toBeHidden();
});
