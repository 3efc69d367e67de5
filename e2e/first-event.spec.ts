import type { Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { playsheet } from './support/cli.ts';
import { expect, exportText, openEditor, test } from './support/editor.ts';
import { colorAt, gameCanvas, shareOfCanvas } from './support/game.ts';

const [BLUE, GREEN] = ['#3b82f6', '#22c55e'];

/** The example's player stands at (320, 280) on a screen of 640 × 480. */
const playerColor = (page: Page) => expect.poll(async () => colorAt(page, ...(await shareOfCanvas(page, 320, 277))));

async function pick(page: Page, key: 'e' | 'a', search: string, title: string) {
  await page.keyboard.press(key);
  await page.getByRole('combobox', { name: 'Search' }).fill(search);
  await page.getByRole('option', { name: title }).first().click();
}

async function confirm(page: Page) {
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test(
  'a new user writes an event, watches it play, exports it and runs it elsewhere',
  { tag: '@long' },
  async ({ page }) => {
    await openEditor(page);
    await page.getByRole('button', { name: 'Browse examples' }).click();
    await page
      .getByRole('region', { name: 'Examples' })
      .getByRole('button', { name: /^Shooter (?!starter)/ })
      .click();
    await expect(page.getByText('Welcome to Playsheet')).toBeHidden();
    await expect(page.getByRole('tree', { name: 'Events of Arena' })).toBeVisible();
    await playerColor(page).toBe(BLUE);

    await pick(page, 'e', 'key pressed', 'On key pressed');
    await page.getByRole('textbox', { name: 'Key' }).press('g');
    await confirm(page);
    await pick(page, 'a', 'player color', 'Set a variable or property');
    await page.getByRole('textbox', { name: 'To', exact: true }).fill(GREEN);
    await confirm(page);

    // A second event needs no key, so that its effect shows on the command line too.
    await pick(page, 'e', 'every tick', 'Every tick');
    await expect(page.getByRole('dialog')).toBeHidden();
    await pick(page, 'a', 'add best', 'Add to a variable or property');
    await confirm(page);

    await playerColor(page).toBe(BLUE);
    await gameCanvas(page).press('g');
    await playerColor(page).toBe(GREEN);

    await page.reload();
    await playerColor(page).toBe(BLUE);
    for (const key of ['Home', 'End']) await page.getByRole('tree', { name: 'Events of Arena' }).press(key);
    await expect(page.getByRole('treeitem', { name: 'When G is pressed' }).last()).toBeVisible();
    await gameCanvas(page).press('g');
    await playerColor(page).toBe(GREEN);

    const text = await exportText(page);
    const file = test.info().outputPath('mine.playsheet.json');
    writeFileSync(file, text);
    expect(playsheet('run', file, '--ticks', '10', '--print', 'best', '--print', 'Player.color')).toEqual({
      status: 0,
      stdout: `10\n"${BLUE}"\n`,
      stderr: '',
    });

    // By its name, the package resolves to the build that users install.
    const { createGame, parseProject } = await import('playsheet');
    const { online } = await import('playsheet/online');
    const game = createGame(parseProject(text), { providers: [online] });
    game.input.press('G');
    game.step(10);
    expect([game.get('Player.color'), game.get('best')]).toEqual([GREEN, 10]);
  },
);
