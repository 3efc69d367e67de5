import type { Page } from '@playwright/test';
import { MEND, REST, SHOOT, TOWERS, withRules } from '../app/logic/rules/testing/towers.ts';
import { jsonText, placeCaret, showView, suggestions } from './support/code.ts';
import {
  expect,
  expectAccessible,
  exportProject,
  exportText,
  openFile,
  openProject,
  panel,
  press,
  test,
} from './support/editor.ts';
import { gameCanvas } from './support/game.ts';

const sidebar = (page: Page) => panel(page, 'Project').getByRole('group', { name: 'Rules' });
const tree = (page: Page) => page.getByRole('tree', { name: /^Rules of/ });
const item = (page: Page, name: string | RegExp) => tree(page).getByRole('treeitem', { name, exact: true });
const rule = (page: Page, name: string) => item(page, new RegExp(`^Rule \\d+ \\("${name}"\\)`));
const select = (page: Page, name: string | RegExp) => item(page, name).click({ position: { x: 9, y: 9 } });
const rulesOf = async (page: Page, list = 'Defend') => (await exportProject(page)).rules?.[list]?.Rules;

async function openList(page: Page, project: object = TOWERS): Promise<void> {
  await openProject(page, project);
  await sidebar(page).getByRole('button', { name: 'Defend', exact: true }).click();
  await expect(tree(page)).toBeFocused();
}

/** Opens the picker by a key of the list, and takes the best match. */
async function pick(page: Page, key: string, query: string): Promise<void> {
  await expect(tree(page)).toBeFocused();
  await press(page, key);
  await expect(page.getByRole('combobox', { name: 'Search', exact: true })).toBeFocused();
  await page.keyboard.type(`${query}\n`);
}

test('a list is made and given to a type by keyboard, with no path and no ? typed', async ({ page }) => {
  await openProject(page, { ...TOWERS, rules: {}, types: { ...TOWERS.types, Tower: {} } });
  await sidebar(page).getByRole('button', { name: 'Add rule list' }).press('Enter');
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Defend');
  await press(page, 'Enter');
  await expect(page.getByText('This list has no rules yet')).toBeVisible();

  await pick(page, 'r', 'a distance is');
  await expect(page.getByRole('checkbox', { name: 'Tower' })).toBeFocused();
  await press(page, 'Tab', 'Space');
  await page.getByRole('textbox', { name: 'Keep it as' }).fill('d');
  await expect(page.getByRole('status', { name: 'Preview' })).toHaveText(
    'some Bat ?bat is at most 100 px away from self, kept as ?d',
  );
  await expectAccessible(page);
  await press(page, 'Enter');

  await pick(page, 'a', 'set a property');
  await page.getByRole('combobox', { name: 'Node' }).fill('bat');
  await press(page, 'Enter');
  await expect(page.getByText('Choose a property.')).toBeVisible();
  await page.keyboard.type('seen');
  await page.getByRole('combobox', { name: 'Value' }).press('ArrowDown');
  await press(page, 'Enter');
  await pick(page, 'a', 'destroy bat');
  await expect(item(page, 'Destroy ?bat')).toBeVisible();

  await page.getByRole('button', { name: 'Give to…' }).press('Enter');
  await expect(page.getByRole('combobox', { name: 'Type or node' })).toBeFocused();
  await page.keyboard.type('tow\n');
  await page.getByRole('button', { name: 'Tower every tick · first that applies' }).press('Enter');
  await page.getByRole('combobox', { name: 'Arbiter' }).selectOption('At random');
  await press(page, 'Escape');
  const { types, rules } = await exportProject(page);
  expect(types?.Tower?.behaviors).toEqual({ rules: { list: 'Defend', update: 'everyTick', arbiter: 'random' } });
  expect(rules?.Defend?.Rules).toEqual([
    {
      if: ['Distance', '?d', '^.', 0, 100, '?bat', ['Bat']],
      then: [
        ['SetProperty', '?bat', { seenAt: '?d' }],
        ['Do', 'bat.destroy()'],
      ],
    },
  ]);
});

test('keys reorder, wrap, invert, copy, disable and name, and each is one step to undo', async ({ page }) => {
  await openList(page);
  await press(page, 'ArrowDown', 'ArrowDown', 'ControlOrMeta+ArrowUp', 'd', 'n');
  await page.keyboard.type('Repair\n');
  await press(
    page,
    'ArrowRight',
    'ControlOrMeta+C',
    'o',
    'ControlOrMeta+V',
    'i',
    'ArrowRight',
    'ControlOrMeta+D',
    'ArrowDown',
    'Delete',
  );
  const [call] = MEND.then;
  expect(await rulesOf(page)).toEqual([
    { name: 'Repair', disabled: true, if: ['OR', [MEND.if, ['NOT', MEND.if]]], then: [call, call] },
    SHOOT,
    REST,
  ]);
  await tree(page).focus();
  for (let step = 0; step < 8; step++) await press(page, 'ControlOrMeta+Z');
  expect(await rulesOf(page)).toEqual([SHOOT, MEND, REST]);
});

test('the pointer drags rules and actions, scrubs a number and opens a chip in its form', async ({ page }) => {
  await openList(page);
  await rule(page, 'Mend')
    .getByText('Mend', { exact: true })
    .dragTo(rule(page, 'Shoot'), { targetPosition: { x: 200, y: 5 } });
  await item(page, 'self signals alarm').dragTo(item(page, /^Set its Flag/), {
    sourcePosition: { x: 9, y: 9 },
    targetPosition: { x: 9, y: 3 },
  });
  await tree(page)
    .getByText('120 px')
    .dragTo(tree(page).getByText('120 px'), { sourcePosition: { x: 5, y: 9 }, targetPosition: { x: 35, y: 9 } });
  await item(page, /^some Hostile/)
    .getByText('?foe')
    .click();
  await expect(page.getByRole('textbox', { name: 'Call it' })).toBeFocused();
  await page.keyboard.type('prey\n');
  expect(await rulesOf(page)).toEqual([
    { ...MEND, then: [MEND.then[0]] },
    JSON.parse(JSON.stringify(SHOOT).replace('120', '130').replaceAll('foe', 'prey')),
    { ...REST, then: [MEND.then[1], ...REST.then] },
  ]);
});

test('the running game shows what the watched node chose, and why the other rules failed', async ({ page }) => {
  await openList(page);
  await expect(rule(page, 'Shoot')).toContainText(/\?foe Bat #\d+ \?d 80 chosen/);
  await expect(rule(page, 'Mend')).toContainText(/not satisfied.*failed: saw 5/);
  await expect(rule(page, 'Rest').getByText('satisfied', { exact: true })).toBeVisible();
  const colors = await tree(page)
    .getByText('?foe', { exact: true })
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
  expect([colors.length, new Set(colors).size]).toEqual([5, 1]);
  await expectAccessible(page);

  const box = (await gameCanvas(page).boundingBox())!;
  await gameCanvas(page).click({ modifiers: ['Alt'], position: { x: box.width * 0.75, y: box.height / 2 } });
  await expect(rule(page, 'Rest')).toContainText('chosen');
  await page.getByRole('combobox', { name: 'Watched node' }).selectOption({ index: 0 });
  await expect(page.getByRole('button', { name: 'chose 1' })).toBeVisible();
});

test('providers’ conditions, chips of lines, distinct wildcards and methods have forms too', async ({ page }) => {
  await openList(page, withRules(SHOOT));
  await select(page, '?foe hp is at least 1');
  await pick(page, 'c', 'overlaps an area');
  await page.getByRole('checkbox', { name: 'Bat' }).check();
  await page.getByRole('checkbox', { name: 'Invert' }).check();
  await page.getByRole('option', { name: 'Flag (child)' }).click();
  await press(page, 'Enter');
  await expect(item(page, 'no Bat ?bat overlaps its Flag')).toBeVisible();
  await press(page, 'i');
  await pick(page, 'c', 'are different');
  await page.getByRole('checkbox', { name: '?foe' }).check();
  await page.getByRole('checkbox', { name: '?bat' }).check();
  await press(page, 'Enter');
  await pick(page, 'c', 'd > score');
  await pick(page, 'a', 'call a method');
  await expect(page.getByRole('combobox', { name: 'Method' })).toBeFocused();
  await page.keyboard.type('turn\n');
  await item(page, 'Set score to ?foe hp').getByText('hp').click();
  await page.getByRole('option', { name: 'seenAt' }).click();

  const added = [
    ['AreaDetection', '^Flag', '?bat', ['Bat']],
    ['DistinctVariables', ['foe', 'bat']],
    ['Expression', 'd > score'],
  ];
  expect(await rulesOf(page)).toEqual([
    {
      ...SHOOT,
      if: ['AND', [SHOOT.if[1]![0], SHOOT.if[1]![1], ...added]],
      then: [SHOOT.then[0], ['Do', 'score = foe.seenAt'], ['CallMethod', '^.', 'turnToward', ['?bat']]],
    },
  ]);
});

test('a malformed part is kept, explained, reached from Problems and mended', async ({ page }) => {
  await openList(page, withRules(SHOOT, { ...MEND, if: ['Numeric', 1, '^.', 'x'] }));
  await panel(page, 'Messages')
    .getByText(/member 3 should be/)
    .click();
  await expect(tree(page).getByRole('treeitem', { selected: true })).toContainText(
    /\["Numeric", 1, "\^\.", "x"\].*Its shape is/,
  );
  await press(page, 'Enter');
  const json = page.getByRole('textbox', { name: 'JSON' });
  await json.fill('["Numeric", 1');
  await press(page, 'Enter');
  await expect(json).toHaveValue('["Numeric", 1');
  await json.fill('["Numeric", 1, 2, "^.", "x"] // near the edge');
  await expect(page.getByText('JSON comments are not saved')).toBeVisible();
  await press(page, 'Enter');
  await expect(item(page, 'self x is from 1 to 2')).toBeVisible();

  await select(page, 'Set score to ?foe hp');
  await press(page, 't');
  await page.getByRole('textbox', { name: 'Text of the action' }).focus();
  await page.keyboard.type(' + bonus + 1\n');
  await tree(page).getByRole('button', { name: 'Create the variable bonus' }).click();
  await expect(panel(page, 'Messages')).toContainText('No problems');
});

test('the JSON view completes, inserts at the caret, and keeps text that is not valid', async ({ page }) => {
  await openList(page, withRules(MEND, REST));
  await showView(page, 'JSON');
  await placeCaret(page, '"armor"', 3);
  await press(page, 'Control+Backspace', 'Control+Space');
  await expect(suggestions(page).first()).toContainText('armor');
  await press(page, 'ArrowDown', 'Enter');
  await placeCaret(page, '"CallMethod"');
  await page.getByRole('button', { name: 'New action' }).click();
  await page.getByRole('menuitem', { name: /^Do:/ }).click();
  await expect(jsonText(page)).toContainText('print(self)');
  await page.getByRole('button', { name: 'New rule' }).click();

  await placeCaret(page, '"Rest"');
  await page.keyboard.type(' oops');
  await expect(page.getByText(/^Not applied/)).toBeVisible();
  await showView(page, 'Visual');
  await showView(page, 'JSON');
  await expect(jsonText(page)).toContainText('oops');
  expect(await rulesOf(page)).toEqual([
    { ...MEND, if: MEND.if.with(-1, 'hp'), then: MEND.then.toSpliced(1, 0, ['Do', 'print(self)']) },
    { if: REST.if, then: [] },
    REST,
  ]);
});

test('in the JSON, a line completes the wildcards of its rule, which keep their colour', async ({ page }) => {
  await openList(page, withRules(SHOOT));
  const color = await item(page, '?foe hp is at least 1')
    .getByText('?foe')
    .evaluate((chip) => getComputedStyle(chip).color);
  await showView(page, 'JSON');
  await expect(jsonText(page).getByText('foe', { exact: true })).toHaveCSS('color', color);
  await expect(jsonText(page).getByText('?foe', { exact: true }).first()).toHaveCSS('color', color);
  await placeCaret(page, '"Do"', 2);
  await page.keyboard.type(' + foe.se');
  await expect(suggestions(page).first()).toContainText('seenAt');
  await expect(page.locator('.json-view .squiggly-error')).toHaveCount(1);
  await press(page, 'Enter');
  await expect(page.locator('.json-view .squiggly-error')).toHaveCount(0);
  await expectAccessible(page);
});

test('find, find uses and rename reach into rules', async ({ page }) => {
  await openList(page);
  const results = page.getByRole('listbox', { name: 'Results' }).getByRole('option');
  await press(page, 'ControlOrMeta+F');
  await page.keyboard.type('hp is at least');
  await results.click();
  await expect(item(page, '?foe hp is at least 1')).toHaveAttribute('aria-selected', 'true');
  await tree(page).press('Shift+F12');
  await expect(results).toHaveCount(4);
  await tree(page).getByText('Gate').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByRole('textbox', { name: 'New name' }).fill('Door');
  await press(page, 'Enter');
  await expect(item(page, 'Door armor is at most 2')).toBeVisible();
});

test("a bare file is imported, exported in the plugin's spellings, duplicated and deleted", async ({ page }) => {
  await openProject(page, TOWERS);
  const plain = { if: ['Hierarchy', '.', 'Sibling of', '../Gate'], then: [] };
  await openFile(page, 'Old.json', JSON.stringify({ Rules: [plain, { if: REST.if, then: [] }] }));
  await expect(item(page, 'self is sibling of Gate')).toBeVisible();
  const { Rules } = JSON.parse(await exportText(page, 'Export the rule list “Old” as JSON'));
  expect(Rules[0].if).toEqual(['Hierarchy', '^.', 1, '^../Gate']);
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(['Rule 2: Expression']);
  await page.getByRole('button', { name: 'OK' }).click();

  await sidebar(page).getByRole('button', { name: 'Old', exact: true }).press('ControlOrMeta+D');
  await sidebar(page).getByRole('button', { name: 'Old', exact: true }).press('Delete');
  await expect(sidebar(page).getByRole('listitem')).toHaveText(['Defend', 'Old2']);
});
