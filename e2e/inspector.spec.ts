import { button, expect, expectAccessible, exportProject, openProject, panel, test } from './support/editor.ts';
import { wav } from './support/files.ts';
import { colorAt, gameCanvas } from './support/game.ts';
import { GARDEN } from './support/projects.ts';
import { exportedNodes, field, openScene, row, setField, sidebarItem, svgOf } from './support/scene.ts';

const dialogField = (page, name) => page.getByRole('dialog').getByLabel(name, { exact: true });

async function chooseFiles(page, opener, files) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, opener).click();
  await (
    await chooser
  ).setFiles(files.map(([name, mimeType, content]) => ({ name, mimeType, buffer: Buffer.from(content) })));
}

test(
  'a type is made with a group, a variable, a behavior and a child, and is placed',
  { tag: '@long' },
  async ({ page }) => {
    await openProject(page, GARDEN);
    await button(page, 'Add type').click();
    await dialogField(page, 'Name').fill('score');
    await expect(page.getByRole('dialog')).toContainText('There is already a variable called “score”.');
    await dialogField(page, 'Name').fill('Big bat');
    await page.keyboard.press('Enter');
    await field(page, 'Shape').selectOption('circle');
    await setField(page, 'Colour', '#ff0000');

    await button(page, 'Add to a group').click();
    await page.getByRole('menuitem', { name: 'New group' }).click();
    await dialogField(page, 'Name').press('Enter');
    await button(page, 'Add a variable here').click();
    await dialogField(page, 'First value').fill('3');
    await page.keyboard.press('Enter');
    await button(page, 'Add behavior').click();
    await expect(page.getByRole('searchbox', { name: 'Search behaviors' })).toBeFocused();
    await page.keyboard.type('steer');
    await page.keyboard.press('Enter');
    await setField(page, 'Top speed', '90');
    await page.getByRole('button', { name: /^All \d+ settings/ }).click();
    await expectAccessible(page);

    await button(page, 'Add child').click();
    await expect(page.getByRole('menuitem', { name: 'Big bat' })).toHaveCount(0);
    await page.getByRole('menuitem', { name: 'Box' }).click();
    await setField(page, 'X', '40');
    await panel(page, 'Inspector').getByRole('button', { name: 'Big bat' }).click();
    await button(page, 'Place in scene').click();
    await expect.poll(() => colorAt(page, 400 / 800, 300 / 600)).toBe('#ff0000');
    expect((await exportProject(page)).types['Big bat']).toEqual({
      shape: 'circle',
      color: '#ff0000',
      groups: ['Hostile'],
      variables: { hp: 3 },
      behaviors: { steering: { maxSpeed: 90 } },
      sortsAsOne: true,
      children: [{ x: 40 }],
    });
  },
);

test('a node overrides its type’s values and resets them, and events follow its name', async ({ page }) => {
  await openScene(page, [{ type: 'Bat', name: 'Boss' }], {
    types: { Bat: { width: 50, variables: { hp: 3 } } },
    sheets: { Main: { events: [{ do: ['Boss.angle += 1'] }] } },
  });
  await row(page, 'Boss').click();
  await setField(page, 'Width', '32');
  await setField(page, 'hp', '20');
  await button(page, 'Reset hp').click();
  await expect(field(page, 'hp')).toHaveValue('3');
  await field(page, 'Text').pressSequentially('one');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('two\n');
  await setField(page, 'Node name', 'Queen');
  await expect(row(page, 'Queen')).toBeVisible();
  const project = await exportProject(page);
  expect(project.scenes.Main.nodes).toEqual([{ type: 'Bat', name: 'Queen', width: 32, text: 'one\ntwo' }]);
  expect(project.sheets.Main.events).toEqual([{ do: ['Queen.angle += 1'] }]);
});

test('a group is made from types, and deleting a type takes its nodes until it is undone', async ({ page }) => {
  await openScene(page, [{ type: 'Bat' }, { type: 'Rat' }], { types: { Bat: {}, Rat: {} } });
  await button(page, 'Add group of types').click();
  await dialogField(page, 'Bat').check();
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();
  await field(page, 'Rat').check();
  expect((await exportProject(page)).types).toEqual({ Bat: { groups: ['Hostile'] }, Rat: { groups: ['Hostile'] } });

  await sidebarItem(page, 'Bat').press('Delete');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Delete/ })
    .click();
  expect(await exportedNodes(page)).toEqual([{ type: 'Rat' }]);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(row(page, 'Bat')).toBeVisible();
});

test('variables of all five types are added, and show their live values', async ({ page }) => {
  await openProject(page, GARDEN);
  async function add(name, type) {
    await button(page, 'Add variable').click();
    await dialogField(page, 'Name').fill(name);
    await dialogField(page, 'Holds').selectOption(type);
    await dialogField(page, 'Name').press('Enter');
    await expect(panel(page, 'Inspector').getByRole('heading', { name, exact: true })).toBeVisible();
  }
  await add('title', 'text');
  await setField(page, 'First value', '<b>Hi</b>');
  await add('won', 'boolean');
  await field(page, 'First value').check();
  await field(page, 'Belongs to').selectOption({ index: 1 });
  await add('keys', 'list');
  await button(page, 'Add item to First value').click();
  await setField(page, 'First value 1', 'rusty key');
  await add('__proto__', 'record');
  await button(page, 'Add field to First value').click();
  await setField(page, 'First value name 1', 'gold');
  await setField(page, 'First value gold', '[1, 2]');
  await expectAccessible(page);
  const project = await exportProject(page);
  expect(JSON.stringify(project.variables)).toBe(
    '{"score":0,"title":"<b>Hi</b>","keys":["rusty key"],"__proto__":{"gold":[1,2]}}',
  );
  expect(project.scenes.Main.variables).toEqual({ won: true });

  await sidebarItem(page, 'score').click();
  await setField(page, 'Value now', '119');
  await gameCanvas(page).press('Space');
  await expect(sidebarItem(page, 'score')).toHaveText('score120');
  await expect(sidebarItem(page, 'title')).toHaveText('title“<b>Hi</b>”');
  await expect(field(page, 'First value')).toHaveValue('0');
});

test(
  'images and sounds are added and previewed, and a file that will not do says why',
  { tag: '@long' },
  async ({ page }) => {
    await openProject(page, GARDEN);
    await page.getByRole('button', { name: 'Add images or sounds' }).click();
    await chooseFiles(page, 'Import files…', [
      ['broken.png', 'image/png', 'not a picture'],
      ['huge.png', 'image/png', Buffer.alloc(9 * 2 ** 20)],
      ['beep.wav', 'audio/wav', wav()],
    ]);
    await expect(page.getByText('“broken.png” was not added. It is damaged')).toBeVisible();
    await expect(page.getByText('It is 9 MB, and an asset can be at most 8 MB.')).toBeVisible();
    await expect(panel(page, 'Inspector')).toContainText('0.1 s · 1 kB');

    await sidebarItem(page, 'Player').click();
    await page.getByRole('button', { name: 'Image: choose, import or make one' }).click();
    await chooseFiles(page, 'Import a file…', [['hero.svg', 'image/svg+xml', svgOf('#ff0000')]]);
    await expect.poll(() => colorAt(page, 100 / 800, 100 / 600)).toBe('#ff0000');
    await sidebarItem(page, 'hero').click();
    await expect(panel(page, 'Inspector')).toContainText('64 × 32 px');
    await expectAccessible(page);
    await chooseFiles(page, 'Replace…', [['other.svg', 'image/svg+xml', svgOf('#00ff00')]]);
    await expect.poll(() => colorAt(page, 100 / 800, 100 / 600)).toBe('#00ff00');
    expect(Object.keys((await exportProject(page)).assets)).toEqual(['beep', 'hero']);
  },
);

test('a scene chooses its sheet and background', async ({ page }) => {
  await openProject(page, { ...GARDEN, sheets: { ...GARDEN.sheets, Other: { events: [{ do: ['score = 7'] }] } } });
  await panel(page, 'Project')
    .getByRole('group', { name: 'Scenes' })
    .getByRole('button', { name: 'Main', exact: true })
    .click();
  await field(page, 'Sheet').selectOption('Other');
  await setField(page, 'Scene background', '#123456');
  await expect.poll(() => colorAt(page, 400 / 800, 300 / 600)).toBe('#123456');
  await expect(sidebarItem(page, 'score')).toHaveText('score7');
});

test('a node of the running game is inspected and changed, and the project is not', async ({ page }) => {
  const types = { Player: { color: '#3b82f6', variables: { hp: 2 }, behaviors: { steering: {} } } };
  const events = [{ if: ['Player.hp <= 0'], do: ['Player.destroy()'] }, { do: ['score = Player.steering.maxSpeed'] }];
  await openProject(page, { ...GARDEN, types, sheets: { Main: { events } } });
  const { width, height } = await gameCanvas(page).boundingBox();
  await gameCanvas(page).click({ position: { x: width / 8, y: height / 6 }, modifiers: ['Alt'] });
  await expect(panel(page, 'Inspector').getByRole('heading', { name: 'Player #1' })).toBeVisible();
  await setField(page, 'X', '500');
  await expect.poll(() => colorAt(page, 500 / 800, 100 / 600)).toBe('#3b82f6');
  await setField(page, 'Top speed', '55');
  await expect(sidebarItem(page, 'score')).toHaveText('score55');
  await expectAccessible(page);
  await setField(page, 'hp', '0');
  await expect(panel(page, 'Inspector')).toContainText('This node is gone');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
});
