import type { BrowserContext, Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { startEditing } from './support/cli.ts';
import { jsonText, placeCaret, showView, suggestions } from './support/code.ts';
import { expect, exportText, openEditor, openFile, panel, runCommand, test } from './support/editor.ts';
import { gameControls } from './support/game.ts';
import { markupFor, projectFullOf } from './support/markup.ts';

/** Gathers every element that users' text has made, however briefly, and every request, dialog or crash that it has caused. */
async function watchForEscapes(context: BrowserContext): Promise<string[]> {
  const escapes: string[] = [];
  context.on('request', (request) => {
    const { protocol, pathname } = new URL(request.url());
    const isOwn = !protocol.startsWith('http') || /^\/(assets\/[\w.-]+|file\/\w+(\/\w+)?)?$/.test(pathname);
    if (!isOwn) escapes.push(`request for ${request.url()}`);
  });
  context.on('dialog', (dialog) => {
    escapes.push(`dialog ${dialog.message()}`);
    void dialog.dismiss();
  });
  // A panel that crashes is caught, and only logged.
  context.on('console', (message) => /^\w*Error/.test(message.text()) && escapes.push(message.text()));
  await context.exposeFunction('noteElement', (html: string) => escapes.push(`element ${html}`));
  await context.addInitScript(() => {
    const made = '[data-made], a[href*="stray"], [data-href], img[src*="/stray"]';
    new MutationObserver(() => {
      for (const element of document.querySelectorAll(made)) window.noteElement(element.outerHTML);
    }).observe(document, { childList: true, subtree: true, attributeFilter: ['href', 'src'] });
  });
  return escapes;
}

const shows = (page: Page, region: Parameters<typeof panel>[1], text: string) =>
  expect(panel(page, region).getByText(text).first()).toBeVisible();

async function visitSidebar(page: Page): Promise<void> {
  const items = panel(page, 'Project').locator('.sidebar-item-main');
  await expect(items.filter({ hasText: 'Layer<img' })).toBeVisible();
  for (const item of await items.all()) {
    await item.click();
    await expect(panel(page, 'Inspector')).toContainText('<img');
  }
}

async function visitScene(page: Page): Promise<void> {
  await panel(page, 'Editor')
    .getByRole('tab', { name: /^Scene<img.* scene$/ })
    .click();
  for (const name of ['Hero<img', 'Map<img']) {
    await page.getByRole('treeitem', { name }).click();
    await shows(page, 'Inspector', name);
  }
}

async function visitTabs(page: Page): Promise<void> {
  const tabs = [
    [/^Rules<img/, 'Rule<img'],
    [/^Machine<img/, 'State<img'],
    [/^Talk<img/, 'Speaker<img'],
    [/^Items/, 'Item<img'],
    [/^Input map/, 'Action<img'],
    [/^Connections/, 'Type<img'],
    [/^Scene<img.* sheet$/, 'Comment<img'],
  ] as const;
  await runCommand(page, 'Connections map');
  for (const [name, text] of tabs) {
    await panel(page, 'Editor').getByRole('tab', { name }).click();
    const content = panel(page, 'Editor');
    const holders = content.getByText(text).or(content.locator(`input[value^="${text}"]`));
    await expect(holders.filter({ visible: true }).first()).toBeVisible();
  }
}

async function visitPicker(page: Page): Promise<void> {
  await panel(page, 'Editor').getByText('Add action').first().click();
  const picker = page.getByRole('dialog');
  await expect(picker.getByText('Type<img').first()).toBeVisible();
  await page.keyboard.type('Function<img');
  await picker.getByRole('option', { name: 'Function<img' }).first().click();
  await expect(picker.getByText('Input<img').first()).toBeVisible();
  await picker.getByRole('button', { name: 'Cancel' }).click();
}

async function visitCode(page: Page): Promise<void> {
  await showView(page, 'JSON');
  await placeCaret(page, 'print(0)', 3);
  await page.keyboard.type(' + ');
  // No list opens until the JSON worker has started.
  await page.keyboard.press('Control+Space');
  await expect(suggestions(page).first()).toBeVisible();
  await page.keyboard.type('Score');
  await expect(suggestions(page).first()).toContainText('Score<img');
  await page.keyboard.press('Enter');
  await jsonText(page)
    .getByText('Score<img')
    .first()
    .hover({ position: { x: 20, y: 8 } });
  await expect(page.locator('.monaco-hover:visible')).toContainText('Score<img');
  await showView(page, 'Visual');
}

async function visitBottomPanels(page: Page): Promise<void> {
  const panels = { Problems: 'Field<img', Console: 'Printed<img', Tests: 'Test<img' };
  for (const tab of await page.getByRole('tablist', { name: 'Bottom panels' }).getByRole('tab').all()) {
    await tab.click();
    const text = panels[(await tab.innerText()).split(/\s/)[0]];
    if (text) await shows(page, 'Messages', text);
    else await expect(panel(page, 'Messages').getByRole('tabpanel')).not.toBeEmpty();
  }
}

test(
  "users' text stays text in every panel of the editor and in an exported page",
  { tag: '@long' },
  async ({ page, context }) => {
    const escapes = await watchForEscapes(context);
    const fileName = `"><img data-made src=stray>$&'.playsheet.json`;
    const file = test.info().outputPath(process.platform === 'win32' ? "$&'.playsheet.json" : fileName);
    const markup = markupFor(test.info().project.use.baseURL);
    const project = projectFullOf(markup);
    writeFileSync(file, JSON.stringify(project));

    const { address, stop } = await startEditing(file);
    try {
      await openEditor(page, address);
      await expect(page).toHaveTitle(/Game<img data-made/);
      await gameControls(page).getByRole('button', { name: 'Step' }).click();
      await visitSidebar(page);
      await visitScene(page);
      await visitTabs(page);
      await visitPicker(page);
      await visitCode(page);
      await visitBottomPanels(page);

      await page.keyboard.press('ControlOrMeta+K');
      await page.keyboard.type('<img');
      await expect(page.getByRole('option', { name: 'Function<img' })).toBeVisible();
      await page.keyboard.press('Escape');
      await runCommand(page, 'Find in the project');
      await page.keyboard.type('<img');
      await expect(page.getByRole('listbox').getByText('Comment').first()).toBeVisible();
      writeFileSync(test.info().outputPath('game.html'), await exportText(page, 'Export a web page'));
    } finally {
      await stop();
    }

    await openEditor(page);
    await openFile(page, fileName, JSON.stringify(project));
    await expect(page.getByText(`Opened ${fileName}`)).toBeVisible();
    await runCommand(page, 'Your projects');
    await expect(page.getByRole('dialog').getByText('Game<img').first()).toBeVisible();

    await page.goto(pathToFileURL(test.info().outputPath('game.html')).href);
    // UTF-8 has no way to write half of a surrogate pair. Within the game's own text it arrives whole.
    const name = project.name.toWellFormed();
    await expect(page.locator('canvas')).toHaveAttribute('aria-label', name);
    await expect(page).toHaveTitle(name);
    await page.keyboard.press('T');
    await expect.poll(() => page.evaluate(() => JSON.stringify(document.title))).toBe(JSON.stringify(markup.text));
    await expect(page.locator('#keys small')).toHaveText(`Action${markup.text}`.toWellFormed());
    expect(escapes).toEqual([]);
  },
);
