import { readFile } from 'node:fs/promises';
import {
  button,
  expect,
  exportProject,
  holdScript,
  openEditor,
  openProject,
  panel,
  press,
  runCommand,
  test,
} from './support/editor.ts';
import { GARDEN, renameProject } from './support/projects.ts';

const PROJECT = {
  playsheet: 1,
  scenes: { Main: { nodes: [{ name: 'Hero' }] } },
  sheets: { Main: { events: [{ do: ['Hero.x = 1'] }] } },
  graphs: { Mood: { kind: 'stateMachine', nodes: { Calm: {} } } },
};

async function downloadBy(page, label) {
  const download = page.waitForEvent('download');
  await button(page, label).click();
  return JSON.parse(await readFile(await (await download).path(), 'utf8'));
}

test('pressing A and typing straight on, as the first act, adds the action', async ({ page }) => {
  await openProject(page, PROJECT);
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.keyboard.type('adestroy hero\n');
  await expect(panel(page, 'Editor')).toContainText('Destroy');
  expect((await exportProject(page)).sheets.Main.events).toEqual([{ do: ['Hero.x = 1'] }, { do: ['Hero.destroy()'] }]);
});

test('what is typed while the JSON view loads arrives in it', async ({ page }) => {
  const letLoad = await holdScript(page, 'sheet-json');
  await openProject(page, PROJECT);
  await page.getByRole('radio', { name: 'JSON' }).click();
  await page.getByRole('textbox', { name: 'Loading' }).click();
  await press(page, 'ControlOrMeta+a');
  await page.keyboard.type('{"playsheet": 1, "events": [{"comment": "Earlx');
  await press(page, 'Backspace');
  await page.keyboard.type('y"}]}');
  letLoad();
  await expect(page.locator('.json-view textarea[data-main-focus]')).toBeFocused();
  expect((await exportProject(page)).sheets).toEqual({ Main: { events: [{ comment: 'Early' }] } });
});

test('what is typed while the graph view loads arrives in it', async ({ page }) => {
  const letLoad = await holdScript(page, 'graph-view');
  await openProject(page, PROJECT);
  await panel(page, 'Project').getByText('Mood').click();
  await expect(page.getByRole('textbox', { name: 'Loading' })).toBeFocused();
  await page.keyboard.type('nn');
  letLoad();
  await expect(page.locator('.react-flow__node')).toHaveCount(3);
});

test('a view that loads late leaves the focus with whoever has moved on', async ({ page }) => {
  const letLoad = await holdScript(page, 'graph-view');
  await openProject(page, PROJECT);
  await panel(page, 'Project').getByText('Mood').click();
  await press(page, 'ControlOrMeta+f');
  letLoad();
  await expect(page.locator('.react-flow')).toContainText('Calm');
  await expect(page.getByRole('searchbox', { name: 'Find' })).toBeFocused();
});

test('keys meant for a dialog that has crashed edit nothing', async ({ page }) => {
  await openProject(page, PROJECT);
  await panel(page, 'Editor').getByRole('treeitem').first().click();
  await press(page, 'a');
  await expect(page.getByRole('option').first()).toBeVisible();
  await page.evaluate(() => {
    const real = Reflect.get(Element.prototype, 'scrollIntoView');
    Element.prototype.scrollIntoView = function (options) {
      if (this.closest('.picker')) throw new Error('No scrolling today');
      real.call(this, options);
    };
  });
  await page.keyboard.type('destroy the decoy\nand more');
  await press(page, 'Delete');
  await expect(page.getByRole('dialog', { name: 'That dialog stopped working' })).toContainText('No scrolling today');
  await button(page, 'OK').click();
  expect(await exportProject(page)).toEqual(PROJECT);
});

test('an error in the clean-up of a dialog leaves the editor working', async ({ page }) => {
  await openProject(page, PROJECT);
  await press(page, 'ControlOrMeta+k');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.evaluate(() => {
    const real = Reflect.get(MutationObserver.prototype, 'disconnect');
    MutationObserver.prototype.disconnect = function () {
      MutationObserver.prototype.disconnect = real;
      real.call(this);
      throw new Error('No clean-up today');
    };
  });
  await press(page, 'Escape');
  await expect(page.getByRole('log', { name: 'Notifications' })).toContainText('No clean-up today');
  await runCommand(page, 'Your projects');
  await expect(page.getByRole('dialog', { name: 'Your projects' })).toBeVisible();
});

test('if the whole editor fails, it says why and the project can be downloaded', async ({ page }) => {
  await openProject(page, GARDEN);
  await page.evaluate(() => {
    const real = Reflect.get(Element.prototype, 'setAttribute');
    Element.prototype.setAttribute = function (name, value) {
      if (this.closest('.top-bar') && String(value).startsWith('Undo: ')) throw new Error('No top bar today');
      real.call(this, name, value);
    };
  });
  await renameProject(page, 'Rescued');
  await expect(page.getByRole('alert')).toContainText('The editor stopped working');
  await expect(page.getByRole('alert')).toContainText('No top bar today');
  expect(await downloadBy(page, 'Download the project')).toEqual({ ...GARDEN, name: 'Rescued' });
});

test.describe('where persistent storage is refused', () => {
  test.use({ warnsOfEviction: true });

  test('the editor warns of eviction until that is dismissed, and offers a download', async ({ page }) => {
    await page.addInitScript(() => {
      if ('storage' in navigator) navigator.storage.persist = () => Promise.resolve(false);
    });
    await openProject(page, GARDEN);
    await expect(page.getByRole('complementary', { name: 'Storage' })).toContainText('may delete your projects');
    expect(await downloadBy(page, 'Download the project')).toEqual(GARDEN);
    await button(page, 'Dismiss the storage warning').click();
    await page.goto('about:blank');
    await openEditor(page);
    await runCommand(page, 'Your projects');
    await expect(page.getByRole('dialog')).toContainText('may delete your projects');
    await expect(page.locator('.notice')).toHaveCount(0);
  });
});
