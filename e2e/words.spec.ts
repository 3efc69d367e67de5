import { BEGINNER_SEARCHES } from '../app/logic/events/testing/beginner-searches.ts';
import { suggestions } from './support/code.ts';
import { button, expect, exportProject, openProject, panel, press, test } from './support/editor.ts';
import { pauseAtStart } from './support/game.ts';
import { field, row, setField } from './support/scene.ts';
import { eventsOf, form, item, pick, sheet } from './support/sheet.ts';

const town = (...events) => ({
  variables: { money: 70 },
  types: { Road: {} },
  scenes: {
    Main: { nodes: [{ type: 'Road' }, { type: 'Road', x: 99 }, { name: 'Label', x: 400, y: 50, text: 'Hi' }] },
  },
  sheets: { Main: { events } },
});

test('searches and completion know titles and other tools’ words, and lines that mislead are put right', async ({
  page,
}) => {
  const events = ['Road.isHovered()', 'not Road.isOffScreen()', 'Mouse.X > 0'].map((line) => ({
    if: [line],
    do: ['money = 1'],
  }));
  await openProject(page, town(...events));
  await item(page, 'Road is under the pointer').click({ position: { x: 8, y: 8 } });
  await press(page, 'I');
  await expect(page.getByRole('option')).toHaveText(['No Road is under the pointer', /^For each Road/]);
  await press(page, 'Enter');
  await sheet(page).getByRole('button', { name: 'Write pointer.x' }).click();
  await pauseAtStart(page);
  await panel(page, 'Messages').getByRole('button', { name: 'Make it “no Road”' }).click();

  await item(page, 'No Road is off the screen').dblclick({ position: { x: 8, y: 8 } });
  await expect(form(page).getByRole('radio', { name: 'No Road is off the screen' })).toBeChecked();
  await form(page).getByRole('button', { name: 'Save' }).click();

  await press(page, 'Shift+C');
  await expect(sheet(page).locator('.monaco-editor')).toBeVisible();
  await page.keyboard.type('Road.under');
  await expect(suggestions(page).first()).toContainText('isHovered');
  await press(page, 'Tab', 'ControlOrMeta+A');
  await page.keyboard.type('"Money: " + money == Label.text');
  await expect(suggestions(page).first()).toContainText('text');
  await press(page, 'Enter');
  expect((await eventsOf(page)).map((event) => event.if)).toEqual([
    ['not any(Road, Road.isHovered())'],
    ['not any(Road, Road.isOffScreen())', '"Money: " + money == Label.text'],
    ['pointer.x > 0'],
  ]);

  await press(page, 'ControlOrMeta+K');
  for (const [query, ...right] of BEGINNER_SEARCHES.command) {
    await page.getByRole('combobox', { name: 'Search or run a command' }).fill(query);
    const first = (await page.getByRole('option').locator('.menu-item-label').allTextContents()).slice(0, 3);
    expect
      .soft(
        first.some((label) => right.includes(label)),
        `${query}: ${first.join()}`,
      )
      .toBe(true);
  }
});

test('a formula is clicked together beside its live values, and texts take values as chips', async ({ page }) => {
  await openProject(
    page,
    town({ on: 'start()', do: ['money = 0 + money'] }, { function: 'price()', do: ['return 50'] }),
  );
  await pauseAtStart(page);
  const browser = page.getByRole('dialog', { name: /^Values for/ });
  const subject = (name) =>
    browser.getByRole('group', { name: 'Subjects' }).getByRole('button', { name, exact: true }).click();
  const value = (name) => browser.getByRole('option', { name }).first();

  await item(page, /^Set money/).dblclick({ position: { x: 8, y: 8 } });
  await button(page, 'Browse values for To').click();
  await expect(value(/^money/)).toContainText('70');
  await subject('Functions');
  await value(/^price/).click();
  await button(page, '×').click();
  await subject('Nodes');
  await value(/^Count the number/).click();
  await value(/^Road/).click();
  await button(page, '+').click();
  await button(page, '1').click();
  await button(page, '5').click();
  await expect(browser.getByRole('status', { name: 'Its value now' })).toHaveText('115');
  await subject('Road');
  await value(/^Road width/).hover();
  await button(page, 'Use it').click();
  await form(page).getByRole('button', { name: 'Save' }).click();

  await press(page, 'A');
  await pick(page, 'set text label');
  await page.keyboard.type('Money: {money}!');
  await button(page, 'Show the value of money').click();
  await form(page).getByRole('button', { name: /^Add/ }).click();

  await page.getByRole('tab', { name: 'Main scene' }).click();
  await row(page, 'Label').click();
  await setField(page, 'Text', '"Cash: " + money');
  await button(page, 'Show the value of money').click();
  await field(page, 'Text, after value 1').pressSequentially(' coins');
  const { sheets, scenes } = await exportProject(page);
  expect(sheets.Main.events[0].do).toEqual([
    'money = price() * count(Road) + 15',
    "Label.text = 'Money: ' + money + '!'",
  ]);
  expect(scenes.Main.nodes[2]).toMatchObject({
    text: 'Cash: 70 coins',
    behaviors: { bind: { to: { text: "'Cash: ' + money + ' coins'" } } },
  });
  await button(page, 'Take money out of Text').click();
  expect((await exportProject(page)).scenes.Main.nodes[2]).toEqual({
    name: 'Label',
    x: 400,
    y: 50,
    text: 'Cash:  coins',
  });
});
