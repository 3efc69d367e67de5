import { readFile } from 'node:fs/promises';
import { button, expect, exportProject, openFile, openProject, panel, test } from './support/editor.ts';
import { enter, handleOf, item, pick } from './support/sheet.ts';

const PROJECT = {
  types: {
    Guard: { color: '#ef4444', variables: { pace: 1, hp: 3 }, events: [{ function: 'die()', do: ['self.destroy()'] }] },
    Boss: { extends: 'Guard', width: 64, variables: { hp: 30 } },
  },
  scenes: {
    Main: {
      nodes: [
        { type: 'Guard', x: 100, y: 100 },
        { type: 'Boss', x: 100, y: 300 },
      ],
    },
  },
  sheets: { Main: { events: [{ if: ['Guard.x < 400'], do: ['Guard.x += Guard.pace'] }] } },
};

test('events become a behavior, which is edited, explained, exported and added again', async ({ page }) => {
  await openProject(page, PROJECT);
  const dialog = page.getByRole('dialog');
  await handleOf(page, 1).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Make a behavior of these events' }).click();
  await dialog.getByRole('textbox', { name: 'Name' }).fill('Walk');
  await expect(dialog.getByRole('checkbox', { name: /variable pace/ })).toBeChecked();
  await button(page, 'Add').click();
  await expect(item(page, /^Add self Walk pace to self x/)).toBeVisible();

  await page.getByRole('textbox', { name: 'Unit of pace' }).click();
  await enter(page, 'px');
  await page.getByRole('textbox', { name: 'Name of pace' }).click();
  await enter(page, 'step');
  await expect(item(page, /^Add self Walk step to self x/)).toBeVisible();
  await handleOf(page, 1).click();
  await page.keyboard.press('w');
  await expect(panel(page, 'Editor')).toContainText(/It ran|failed for/);

  await button(page, 'More for this behavior').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export as a file' }).click();
  const file = await readFile(await (await download).path(), 'utf8');
  await openFile(page, 'Walk.behavior.json', file.replace('400', '500'));
  await expect(dialog.getByRole('combobox', { name: 'The behavior Walk' })).toHaveValue('both');
  await button(page, 'Add').click();
  const { behaviors } = await exportProject(page);
  expect(behaviors?.Walk2).toEqual({
    settings: { step: 1 },
    options: { step: { unit: 'px' } },
    events: [{ if: ['self.x < 500'], do: ['self.x += self.Walk2.step'] }],
  });
});

test('a type shows what it inherits, takes a ready-made behavior, and calls it from its own events', async ({
  page,
}) => {
  await openProject(page, PROJECT);
  const inspector = panel(page, 'Inspector');
  await panel(page, 'Project').getByRole('button', { name: /^Boss/ }).click();
  await expect(inspector.getByRole('group', { name: 'From Guard' })).toContainText(
    /Takes over.*pace.*die\(\).*Overrides\s*hp/,
  );
  await button(page, 'Add behavior').click();
  await page.getByRole('searchbox', { name: 'Search behaviors' }).fill('health');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('group', { name: 'Health' })).toContainText('Safe time');

  await button(page, 'Write events for every Boss').click();
  await page.keyboard.press('e');
  await pick(page, 'self on hurt');
  await page.keyboard.press('a');
  await page.getByRole('dialog').getByText('Health behavior').first().click();
  await page.getByRole('option', { name: /^Heal\b/ }).click();
  await enter(page, '1');
  await expect(item(page, /^self heal\(1\)/)).toBeVisible();
  await button(page, 'Open the events of Health').click();
  await expect(page.getByRole('table', { name: 'Settings of Health' })).toBeVisible();
  expect((await exportProject(page)).types?.Boss?.events).toEqual([
    { on: "self.signal('hurt')", do: ['self.heal(1)'] },
  ]);
});
