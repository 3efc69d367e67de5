import type { Page } from '@playwright/test';
import { suggestions } from './support/code.ts';
import { expect, expectAccessible, exportProject, holdScript, openProject, panel, test } from './support/editor.ts';
import { GARDEN } from './support/projects.ts';

const field = (page: Page) => page.getByRole('textbox', { name: 'Text of the action' });
const monaco = (page: Page) => page.locator('.line-editor .view-lines');
const line = (page: Page, sentence: string) => page.getByRole('treeitem', { name: sentence, exact: true });

async function editAsText(page: Page): Promise<void> {
  await line(page, 'Add 1 to score').click({ position: { x: 4, y: 8 } });
  await page.keyboard.press('T');
}

async function expectAction(page: Page, action: string): Promise<void> {
  expect((await exportProject(page)).sheets?.Main?.events?.[0]).toMatchObject({ do: [action] });
}

test.beforeEach(async ({ page }) => {
  await openProject(page, GARDEN);
});

test('no key is lost while Monaco loads', async ({ page }) => {
  const release = await holdScript(page, 'one-line');
  await editAsText(page);
  await page.keyboard.type(' + 2');
  await page.keyboard.press('ArrowLeft');
  await expect(field(page)).toHaveValue('score += 1 + 2');
  release();
  await page.keyboard.type('1234567890', { delay: 50 });
  await expect(monaco(page)).toBeVisible();
  await page.keyboard.type('0\n');
  await expectAction(page, 'score += 1 + 123456789002');
});

test('a field keeps the focus that reaches it just as Monaco takes over', async ({ page }) => {
  const release = await holdScript(page, 'one-line');
  await line(page, 'Add 1 to score').click({ position: { x: 4, y: 8 } });
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).focus();
  // Building Monaco takes long, and a click or a Tab that was made meanwhile comes the moment that it is done.
  await page.locator('.line-editor-box').evaluate((box) => {
    const observer = new MutationObserver(() => {
      if (!box.querySelector('.monaco-editor')) return;
      observer.disconnect();
      (box.querySelector('input') ?? box.querySelector('textarea'))?.focus();
    });
    observer.observe(box, { childList: true, subtree: true });
  });
  release();
  await expect(monaco(page)).toBeVisible();
  await expect(page.locator('.line-editor-box > input')).toHaveCount(0);
  await page.keyboard.type('25');
  await expect(monaco(page)).toHaveText('25');
});

test('a line can still be typed if Monaco cannot be fetched', async ({ page }) => {
  await page.route('**/one-line-*.js', (route) => route.abort());
  await editAsText(page);
  await page.keyboard.type('0\n');
  await expectAction(page, 'score += 10');
});

test('a line has completion, signature help and errors, by keyboard', { tag: '@long' }, async ({ page }) => {
  await editAsText(page);
  await expect(monaco(page)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('Pla');
  await expect(suggestions(page).first()).toContainText('Player');
  await page.keyboard.press('Tab');
  await page.keyboard.type('.x = clam');
  await expect(suggestions(page).first()).toContainText('clamp');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.locator('.parameter-hints-widget.visible')).toContainText('clamp(');
  await page.keyboard.type('scroe, 0, 9)');
  await expect(panel(page, 'Editor').getByRole('status')).toContainText('Did you mean "score"');
  await expect(page.locator('.line-editor .squiggly-error')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expectAction(page, 'Player.x = clamp(scroe, 0, 9)');
});

test('Escape closes the suggestions and then cancels; Enter commits a name that is typed in full', async ({ page }) => {
  await editAsText(page);
  await expect(monaco(page)).toBeVisible();
  await page.keyboard.type(' + sc');
  await expect(suggestions(page).first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(field(page)).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(field(page)).toBeHidden();

  await page.keyboard.press('T');
  await expect(monaco(page)).toBeVisible();
  await page.keyboard.type(' + score');
  await expect(suggestions(page).first()).toContainText('score');
  await page.keyboard.press('Enter');
  await expect(field(page)).toBeHidden();
  await expectAction(page, 'score += 1 + score');
});

test('in a dialog, suggestions can be clicked, and Tab and Escape do as in any field', async ({ page }) => {
  await line(page, 'Add 1 to score').click({ position: { x: 4, y: 8 } });
  await page.keyboard.press('Enter');
  await expect(monaco(page)).toBeVisible();
  await monaco(page).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('Player.');
  await suggestions(page).filter({ hasText: 'height' }).click();
  await expect(monaco(page)).toHaveText('Player.height');

  await page.keyboard.type(' + sc');
  await expect(suggestions(page).first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.locator('.line-editor-box:focus-within')).toHaveCount(0);
  await expect(monaco(page)).toHaveText('Player.height + sc');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expectAction(page, 'score += 1');
});
