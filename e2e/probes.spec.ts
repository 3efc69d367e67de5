import { suggestions } from './support/code.ts';
import { playhead } from './support/door.ts';
import {
  expect,
  expectAccessible,
  exportText,
  openProject,
  panel,
  press,
  runCommand,
  saveState,
  test,
} from './support/editor.ts';
import { centreOf, onScreen, pauseAtStart, stepTicks } from './support/game.ts';
import { sidebarItem } from './support/scene.ts';
import { enter, item } from './support/sheet.ts';

const FIELD = {
  variables: { score: 0 },
  types: { Enemy: { color: '#ef4444', variables: { hp: 10 } } },
  scenes: {
    Main: {
      nodes: [
        { type: 'Enemy', x: 200, y: 300 },
        { type: 'Enemy', x: 500, y: 400, variables: { hp: 20 } },
        { name: 'Eye', x: 300, y: 300, shape: 'none', behaviors: { camera: {} } },
      ],
    },
  },
  sheets: {
    Main: {
      events: [{ if: ['Enemy.hp > 0'], do: ['Enemy.hp += 1', 'let bonus = Enemy.hp * 2', 'score += bonus'] }],
    },
  },
};

const inGame = (page) => page.getByRole('group', { name: 'Probes in the game' });
const expression = (page) => page.getByRole('dialog').locator('[aria-label="Expression"]:focus');
const select = (page, line) => item(page, line).locator('.lucide').first().click();

async function pinTyped(page, text) {
  await runCommand(page, 'Pin a probe…');
  await expect(expression(page)).toBeFocused();
  await page.keyboard.insertText(text);
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
}

test('a probe beside a line shows each instance, follows scrubbing, and outlasts a move, an undo and a reload', async ({
  page,
}) => {
  await openProject(page, FIELD);
  await pauseAtStart(page);
  await select(page, /^Add 1 to/);
  await press(page, 'P');
  await expect(expression(page)).toBeFocused();
  await press(page, 'Enter');
  await select(page, 'Add bonus to score');
  await press(page, 'P');
  await page.getByRole('group', { name: 'Parts of the line' }).getByRole('button', { name: 'bonus' }).click();
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await expect(item(page, 'Add bonus to score')).toContainText('not reached yet');
  await stepTicks(page, 3);
  const hp = item(page, /^Add 1 to/).locator('.probe-note');
  await expect(hp).toHaveText('Enemy.hp#113#223');
  await expect(hp.getByRole('img').first()).toHaveAccessibleName('Lately from 11 to 13');
  await expect(item(page, 'Add bonus to score').locator('.probe-note')).toHaveText('bonus#126#246');
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await playhead(page).press('ArrowLeft');
  await expect(page.locator('.probe-note')).toHaveText(['Enemy.hp#112#222', 'bonus#124#244']);
  await playhead(page).press('End');

  await select(page, /^Add 1 to/);
  await press(page, 'ControlOrMeta+ArrowDown', 'Delete');
  await expect(page.locator('.probe-note')).toHaveCount(1);
  await press(page, 'ControlOrMeta+Z');
  await expect(hp).toHaveText('Enemy.hp#113#223');
  expect(await exportText(page)).not.toContain('probe');
  await expect(saveState(page)).toContainText('Saved');
  await page.reload();
  await expect(hp).toContainText('Enemy.hp#1');
  await hp.click();
  await page.getByRole('button', { name: 'Unpin' }).click();
  await expect(hp).toBeHidden();
});

test(
  'probes in the game follow their nodes under the camera, as arrows, swatches and text',
  { tag: '@long' },
  async ({ page }) => {
    await openProject(page, FIELD);
    await pauseAtStart(page);
    await stepTicks(page, 1);
    await runCommand(page, 'Pin a probe…');
    await expect(page.getByRole('dialog').locator('.monaco-editor')).toBeVisible();
    await page.keyboard.type('Enemy.colo');
    await expect(suggestions(page).first()).toContainText('color');
    await press(page, 'Tab', 'Enter');
    await pinTyped(page, 'Enemy - Eye');
    await pinTyped(page, "'wave ' + tick");
    const tag = inGame(page).locator('[data-node="2"]');
    await expect(tag.locator('.swatch')).toHaveCSS('background-color', 'rgb(239, 68, 68)');
    await expect(tag.getByRole('img')).toHaveAccessibleName('Arrow at 27°, 223.6 long');
    await expect(inGame(page)).toContainText("'wave 1'");
    const [x] = await onScreen(page, 600, 400);
    expect(Math.abs((await centreOf(tag))[0] - x)).toBeLessThan(2);

    await page.mouse.click(...(await onScreen(page, 600, 400)));
    await panel(page, 'Inspector').getByRole('button', { name: 'hp', exact: true }).click();
    await page.getByRole('button', { name: 'Pin a probe of Enemy.hp' }).click();
    await expect(tag).toContainText('hp21');
    await press(page, 'Escape', 'Escape');
    await page.getByRole('tab', { name: 'Probes' }).click();
    await expect(page.getByRole('list', { name: 'Probes' }).getByRole('listitem')).toHaveCount(4);
    await expectAccessible(page);
  },
);

test('a probe follows a rename, and a bad one says why', async ({ page }) => {
  await openProject(page, { ...FIELD, variables: { score: 0, lives: 3 } });
  await sidebarItem(page, 'lives').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Pin a probe' }).click();
  await expect(inGame(page)).toHaveText('lives3');
  await sidebarItem(page, 'lives').press('F2');
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await enter(page, 'tries');
  await expect(inGame(page)).toHaveText('tries3');
  await sidebarItem(page, 'tries').press('Delete');
  await expect(inGame(page)).toContainText('"tries"');

  await runCommand(page, 'Pin a probe…');
  await expect(expression(page)).toBeFocused();
  await page.keyboard.insertText('Enmy.hp');
  await expect(page.getByRole('dialog')).toContainText('Did you mean "Enemy"?');
  await expect(page.getByRole('button', { name: 'Pin', exact: true })).toBeDisabled();
});

test('a probe of another scene waits for it, and there the tags of a crowd stand apart', async ({ page }) => {
  const nodes = [400, 404].map((x) => ({ type: 'Enemy', x, y: 300 }));
  await openProject(page, {
    types: FIELD.types,
    scenes: { Title: {}, Level: { variables: { wave: 2 }, nodes } },
    sheets: { Title: { events: [{ if: ['tick == 2'], do: ["goToScene('Level')"] }] } },
  });
  await pauseAtStart(page);
  await pinTyped(page, 'wave');
  await pinTyped(page, 'Enemy.hp');
  await page.getByRole('tab', { name: 'Probes' }).click();
  await expect(page.getByRole('list', { name: 'Probes' })).toContainText('not in this scene');
  await expect(inGame(page)).toHaveText('');
  await stepTicks(page, 3);
  await expect(inGame(page)).toContainText('wave2');
  const tops = () =>
    page.locator('.probe-tag').evaluateAll((tags) => tags.map((tag) => tag.getBoundingClientRect().top));
  await expect.poll(async () => (await tops()).reduce((first, second) => first - second)).toBeGreaterThanOrEqual(16);
});
