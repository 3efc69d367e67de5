import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, openEditor, panel, test } from './support/editor.ts';
import { colorAt, gameCanvas } from './support/game.ts';
import { renameProject } from './support/projects.ts';
import { drag, field, onPage, setField, sidebarItem, stage } from './support/scene.ts';
import { enter, eventsOf, form, handleOf, item, sheet } from './support/sheet.ts';

const TUTORIAL = readFileSync(`${import.meta.dirname}/../docs/tutorial.md`, 'utf8');
const BLUE = '#3b82f6';

/** Keeps the text that a game's canvas last showed where the test can read it. */
function noteDrawnText(): void {
  const { fillText } = CanvasRenderingContext2D.prototype as any;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    this.canvas.dataset.text = text;
    fillText.call(this, text, ...place);
  };
}

test('the tutorial leads from an empty project to an exported page that is played to a win', async ({ page }, info) => {
  const unused = new Set(Array.from(TUTORIAL.matchAll(/\*\*(.+?)\*\*/g), ([, label]) => label));
  /** The tutorial sets each control's label in bold. It must have this one, and by the end all must have been used. */
  function bold(label: string): string {
    expect(TUTORIAL).toContain(`**${label}**`);
    unused.delete(label);
    return label;
  }
  const click = (label: string, within: Pick<Page, 'getByRole'> = page) =>
    within
      .getByRole('button', { name: bold(label), exact: true })
      .last()
      .click();
  const section = (title: string) => panel(page, 'Project').getByRole('group', { name: bold(title) });
  const dialog = page.getByRole('dialog');

  async function addType(name: string): Promise<void> {
    await section('Types').getByRole('button', { name: 'Add type' }).click();
    await dialog.getByLabel('Name', { exact: true }).fill(name);
    await click('Add', dialog);
  }
  async function add(what: 'event' | 'action', from: { target: string } | { query: string }, title: string) {
    await sheet(page)
      .getByRole('button', { name: bold(`Add ${what}`) })
      .last()
      .click();
    if ('query' in from) await dialog.getByRole('combobox', { name: 'Search' }).fill(from.query);
    else
      await page
        .getByRole('group', { name: 'Targets' })
        .getByRole('button', { name: from.target, exact: true })
        .click();
    await dialog
      .getByRole('option', { name: new RegExp(`^${bold(title)}`) })
      .first()
      .click();
  }
  const choose = (slot: string, name: string) =>
    page
      .getByRole('listbox', { name: `Choices for ${slot}` })
      .getByRole('option', { name, exact: true })
      .click();

  await page.addInitScript(noteDrawnText);
  await openEditor(page);

  await test.step('1. Start a project', async () => {
    await click('Start an empty project');
    await expect(page.getByText('This sheet has no events yet')).toBeVisible();
    await renameProject(page, 'Coins');
  });

  await test.step('2. Make a player', async () => {
    await addType('Player');
    await click('Add behavior');
    await dialog.getByRole('button', { name: bold('Top-down movement') }).click();
    await click('Place in scene');
  });

  await test.step('3. Add coins and a message', async () => {
    await addType('Coin');
    await field(page, bold('Shape')).selectOption('circle');
    await expect(stage(page)).toBeVisible();
    for (const x of [500, 580, 660]) {
      await sidebarItem(page, 'Coin').hover();
      await page.mouse.down();
      await page.mouse.move(...(await onPage(page, x, 300)), { steps: 3 });
      await page.mouse.up();
    }
    await click('Add node');
    await page.getByRole('menuitem', { name: bold('Text'), exact: true }).click();
    await expect(field(page, 'Text')).toHaveValue('Text');
    await drag(page, await onPage(page, 400, 304), await onPage(page, 400, 64));
    await setField(page, `Node ${bold('Name').toLowerCase()}`, 'Message');
    await setField(page, 'Text', 'Collect the coins');
    await expect(gameCanvas(page)).toHaveAttribute('data-text', 'Collect the coins');
  });

  await test.step('4. Collect the coins', async () => {
    await section('Sheets').getByRole('button', { name: 'Main', exact: true }).click();
    await add('event', { target: 'Player' }, 'On collision');
    await choose('Other', 'Coin');
    await click('Add', form(page));
    await add('action', { target: 'Coin' }, 'Destroy');
  });

  await test.step('5. Keep a score', async () => {
    await add('action', { query: 'add to' }, 'Add to a variable or property');
    await page.getByRole('combobox', { name: 'Variable', exact: true }).fill('score');
    await click('Create the variable score');
    await click('Add', form(page));
    await add('action', { target: 'Message' }, 'Set the text');
    await page.keyboard.type('Coins: ');
    await page.getByRole('button', { name: 'Insert a value into Text' }).last().click();
    await page.getByRole('option', { name: /^score/ }).click();
    await click('Use it');
    await click('Add', form(page));
  });

  await test.step('6. Stay on the screen', async () => {
    await add('event', { query: 'every tick' }, 'Every tick');
    await add('action', { target: 'Player' }, 'Keep on the screen');
  });

  await test.step('7. Win', async () => {
    await add('event', { query: 'compare' }, 'Compare a value');
    await choose('Value', 'score');
    await form(page).locator('.line-editor').click();
    await enter(page, '5');
    await add('action', { target: 'Message' }, 'Set the text');
    await form(page).getByRole('textbox', { name: 'Text', exact: true }).fill('You win!');
    await click('Add', form(page));

    await expect(page.getByRole('tab', { name: 'Problems 0' })).toBeVisible();
    await click('Restart');
    await gameCanvas(page).click();
    await page.keyboard.down('ArrowRight');
    await expect.poll(() => colorAt(page, 784 / 800, 0.5), { timeout: 45_000 }).toBe(BLUE);
    await page.keyboard.up('ArrowRight');
    await expect(gameCanvas(page)).toHaveAttribute('data-text', 'Coins: 3');
  });

  await test.step('8. Ask why not', async () => {
    await handleOf(page, 3).click();
    await item(page, /^Event 3:/)
      .getByRole('button', { name: bold('Why not?') })
      .click();
    await expect(page.getByRole('status', { name: 'Why not' })).toContainText('score is 3');
    await item(page, /^Event 3:/)
      .getByText('5', { exact: true })
      .first()
      .click();
    await enter(page, '3');
    await expect(gameCanvas(page)).toHaveAttribute('data-text', 'You win!');
  });

  await test.step('9. Share it', async () => {
    bold('Export the project as JSON');
    expect(await eventsOf(page)).toEqual([
      { on: 'Player.collides(Coin)', do: ['Coin.destroy()', 'score += 1', "Message.text = 'Coins: ' + score"] },
      { do: ['Player.keepOnScreen()'] },
      { if: ['score == 3'], do: ["Message.text = 'You win!'"] },
    ]);

    await click('Export');
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: bold('Export a web page (.html)') }).click();
    const file = info.outputPath('coins.html');
    await (await download).saveAs(file);
    await page.goto(pathToFileURL(file).href);
    await expect(page).toHaveTitle('Coins');
    await expect(page.locator('canvas')).toHaveAttribute('data-text', 'Collect the coins');
    await page.keyboard.down('ArrowRight');
    await expect(page.locator('canvas')).toHaveAttribute('data-text', 'You win!', { timeout: 45_000 });
  });

  expect([...unused]).toEqual([]);
});
