import type { Page } from '@playwright/test';
import {
  button,
  expect,
  expectAccessible,
  exportProject,
  openEditor,
  openFile,
  openProject,
  press,
  test,
} from './support/editor.ts';

const grid = (page: Page, name: string) => page.getByRole('grid', { name });

function paste(page: Page, text: string): Promise<boolean> {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    return document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  }, text);
}

test('a table is opened from a file with a question, and edited by keys and by pasting', async ({ page }) => {
  await openEditor(page);
  await openProject(page, { scenes: { Main: {} } });
  await openFile(page, 'Foes.csv', '\ufeffAll foes;\r\n\r\nname;gold\r\nBat;1.200\r\n');
  await expect(page.getByRole('dialog')).toContainText('“1.200” in line 4 may be 1.2 or 1200.');
  await button(page, 'Add').click();
  await expect(grid(page, 'Foes')).toBeFocused();

  await press(page, 'ArrowDown');
  await press(page, 'R', 'a', 't', 'Tab', '7', 'Enter');
  await press(page, 'Home');
  await paste(page, 'Cat\t2,5\tTRUE\r\n"Two\nlines"\t\tFALSE\r\n');
  await press(page, 'ArrowRight');
  await page.keyboard.type('many\n');
  await expect(page.getByRole('dialog')).toContainText('“many” does not suit the column “gold”');
  await button(page, 'Cancel').click();
  await expect(grid(page, 'Foes')).toBeFocused();
  await expectAccessible(page);
  await grid(page, 'Foes').getByRole('gridcell', { name: 'Bat' }).dblclick();
  await page.keyboard.type('s');
  await grid(page, 'Foes').getByRole('gridcell', { name: 'Rat' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move row up' }).click();
  expect((await exportProject(page)).tables.Foes.rows).toEqual([
    ['Rat', 7],
    ['Bats', 1200, null],
    ['Cat', 2.5, true],
    ['Two\nlines', null, false],
  ]);
});

test.describe('in a French browser', () => {
  test.use({ locale: 'fr-CA' });

  test('a label follows as soon as it has a translation', async ({ page }) => {
    await page.addInitScript(() => {
      const fillText = Reflect.get(CanvasRenderingContext2D.prototype, 'fillText');
      globalThis.drawnTexts = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
        globalThis.drawnTexts.add(text);
        fillText.call(this, text, ...rest);
      };
    });
    await openEditor(page);
    await openProject(page, {
      variables: { score: 12 },
      scenes: { Main: { nodes: [{ name: 'Label', x: 400, y: 300, shape: 'none', text: 'Ready', textSize: 60 }] } },
      sheets: { Main: { events: [{ do: ["Label.text = 'Score: ' + score"] }] } },
    });
    await button(page, 'Add language').click();
    await page.keyboard.type('French\n');
    await expect(grid(page, 'Translations').getByRole('gridcell').first()).toHaveText('Score: {score}');
    await expect(grid(page, 'Translations')).toBeFocused();
    await press(page, 'ArrowRight');
    await page.keyboard.type('Points : {score}\n');
    await expect(page.getByRole('status').filter({ hasText: '"Ready" has no translation into fr.' })).toBeVisible();
    await expect.poll(() => page.evaluate(() => globalThis.drawnTexts.has('Points : 12'))).toBe(true);
  });
});
