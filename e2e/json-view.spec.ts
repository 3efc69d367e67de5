import type { Page } from '@playwright/test';
import { jsonText, placeCaret, showView, suggestions } from './support/code.ts';
import { expect, expectAccessible, exportProject, openProject, panel, test } from './support/editor.ts';
import { GARDEN } from './support/projects.ts';

const PROJECT = { ...GARDEN, sheets: { ...GARDEN.sheets, Other: { events: [] } } };

const status = (page: Page) => page.locator('.json-status');
const firstEvent = async (page: Page) => (await exportProject(page)).sheets?.Main?.events?.[0];

test.beforeEach(async ({ page }) => {
  await openProject(page, PROJECT);
});

test('Monaco loads only when it is needed, and from this host', async ({ page, baseURL }) => {
  expect(await page.evaluate(() => 'MonacoEnvironment' in self)).toBe(false);
  const addresses: string[] = [];
  page.context().on('request', (request) => addresses.push(request.url()));
  await showView(page, 'JSON');
  await placeCaret(page, '"on"');
  await page.keyboard.type('\n"');
  await expect(suggestions(page).filter({ hasText: 'once' })).toBeVisible();
  expect(addresses.length).toBeGreaterThan(0);
  expect(addresses.filter((address) => !address.includes(`${baseURL}/`))).toEqual([]);
});

test('typing in the JSON completes lines, applies at once and shares the one history', async ({ page }) => {
  await showView(page, 'JSON');
  await placeCaret(page, 'score += 1', 1);
  await page.keyboard.type(' + ');
  // Waits for the JSON worker, without which no list opens.
  await page.keyboard.press('Control+Space');
  await expect(suggestions(page).first()).toBeVisible();
  await page.keyboard.type('Player');

  await expect(suggestions(page).first()).toContainText('Player');
  await page.keyboard.type('.');
  await expect(suggestions(page).filter({ hasText: 'height' })).toBeVisible();
  await page.keyboard.type('wi');
  await expect(suggestions(page).first()).toContainText('width');
  await page.keyboard.press('Tab');
  await expect(jsonText(page)).toContainText('score += 1 + Player.width');
  expect(await firstEvent(page)).toMatchObject({ do: ['score += 1 + Player.width'] });

  await placeCaret(page, '"on"');
  const undoButton = page.getByRole('button', { name: 'Undo' });
  await expect(async () => {
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(undoButton).toBeDisabled({ timeout: 100 });
  }).toPass();
  await expect(jsonText(page)).toContainText('"score += 1"');
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(jsonText(page)).toContainText('"score += 1 ');
});

test('suggestions that arrive after the view has closed are no error', async ({ page }) => {
  async function seeSuggestions() {
    await showView(page, 'JSON');
    await placeCaret(page, 'score += 1', 2);
    await page.keyboard.press('Control+Space');
    await expect(suggestions(page).first()).toBeVisible();
    await page.keyboard.press('Escape');
  }
  await seeSuggestions();
  await page.evaluate(() => {
    const original = Object.getOwnPropertyDescriptors(Worker.prototype);
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      const send = () => original.postMessage.value.apply(this, message);
      if (held.length > 0 || JSON.stringify(message).includes('doComplete')) held.push(send);
      else send();
    };
    window.letWorkersHear = () => {
      Object.defineProperties(Worker.prototype, original);
      for (const send of held) send();
    };
  });
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget.visible')).toContainText('Loading');
  await showView(page, 'Visual');
  await page.evaluate(() => letWorkersHear());
  await seeSuggestions();
  await expect(page.getByText('That did not work')).toHaveCount(0);
});

test(
  "the checker's errors are underlined, and a problem leads to its characters",
  { tag: '@long' },
  async ({ page }) => {
    await showView(page, 'JSON');
    await placeCaret(page, 'score += 1', 1);
    await page.keyboard.insertText(String.raw` + length(\"a\") + scroe`);
    await expect(panel(page, 'Editor').locator('.squiggly-error')).toHaveCount(1);
    await expectAccessible(page);
    await panel(page, 'Messages').getByRole('button', { name: 'Unknown name' }).click();
    await expect(page.getByRole('textbox', { name: 'JSON of the sheet' })).toBeFocused();
    await page.keyboard.insertText('2');
    expect(await firstEvent(page)).toMatchObject({ do: ['score += 1 + length("a") + 2'] });
  },
);

test('text with a mistake is neither applied nor lost', async ({ page }) => {
  await showView(page, 'JSON');
  await placeCaret(page, 'score += 1');
  await page.keyboard.insertText(' "score += 5"');
  await expect(status(page)).toContainText('Not applied. Line 7: Expected ","');
  await expectAccessible(page);

  await panel(page, 'Project').getByRole('button', { name: 'Other', exact: true }).click();
  await expect(page.getByText('has a mistake, so it is not applied')).toBeVisible();
  expect(await firstEvent(page)).toMatchObject({ do: ['score += 1'] });
  await panel(page, 'Project')
    .getByRole('group', { name: 'Sheets' })
    .getByRole('button', { name: 'Main', exact: true })
    .press('F2');
  await page.getByRole('textbox', { name: 'New name' }).fill('Logic');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Logic sheet' }).click();

  await status(page).getByRole('button', { name: 'Go there' }).click();
  await page.keyboard.type(',');
  await expect(status(page)).toContainText('Changes apply as you type');
  expect((await exportProject(page)).sheets?.Logic?.events?.[0]).toMatchObject({ do: ['score += 1', 'score += 5'] });
});

test('comments are said to be dropped, and F2 renames what the caret is on', async ({ page }) => {
  await showView(page, 'JSON');
  await placeCaret(page, '"on"');
  await page.keyboard.insertText(' // jump');
  await expect(status(page)).toContainText('comments are not saved');

  await placeCaret(page, 'score += 1', 8);
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: 'New name' }).fill('points');
  await page.keyboard.press('Enter');
  await expect(jsonText(page)).toContainText('points += 1');
  await expect(page.getByText('was written anew, without its comments')).toBeVisible();
});
