// Finding, renaming and the JSON view in Chromium, on a sheet of 5,000 events with 500 variables, while its game runs.
import { bigProject } from '../editor/big-project.js';
import { openProject, withEditor } from '../editor/browser.js';
import { installProbes } from '../editor/probes.js';
import { figure, median, printTable } from '../support/measure.js';

const RUNS = 5;

/** From a key to the frame in which an element holds a text. */
async function timeKey(page, key, selector, text) {
  await page.evaluate((awaited) => window.probes.timeToRead('keydown', ...awaited), [selector, text]);
  await page.keyboard.press(key);
  return page.evaluate(() => window.probes.result);
}

async function timeSearch(page, run) {
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.press('Delete');
  // The first search starts from nothing; the later ones narrow a search that matches most of the sheet.
  if (run === 0) return timeKey(page, 'v', '.search-results mark', 'v');
  await page.keyboard.insertText('value');
  return timeKey(page, String(run), '.search-results mark', `value${run}`);
}

async function timeRename(page, run) {
  await page.locator('.sidebar-item-main', { hasText: 'Enemy' }).press('F2');
  await page.getByRole('textbox', { name: 'New name' }).fill(`Enemy${run}`);
  const time = await timeKey(page, 'Enter', '.sidebar', `Enemy${run}`);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  return time;
}

async function timeJsonKey(page, run) {
  const time = await timeKey(page, String(run), '.json-view .view-lines', `Part 1${'01234'.slice(0, run + 1)}"`);
  await page.getByRole('status', { name: 'Save state' }).getByText('Saved').waitFor();
  return time;
}

await withEditor(async ({ page, address, version }) => {
  await page.addInitScript(installProbes);
  await page.goto(address);
  await openProject(page, bigProject({ events: 5000, variables: 500 }));
  const rows = [];
  async function measure(Measure, time, runs) {
    const times = [];
    for (const run of runs) times.push(await time(page, run));
    rows.push({ Measure, Result: `${figure(median(times))} ms` });
  }
  const runs = Array.from({ length: RUNS }, (_, run) => run);

  await measure('The first search', timeSearch, [0]);
  await measure(
    'A key of a later search',
    timeSearch,
    runs.map((run) => run + 1),
  );
  await measure('Renaming a type with over 3,000 uses', timeRename, runs);

  await page.getByRole('radio', { name: 'JSON' }).focus();
  await measure(
    'Opening the JSON view, and loading Monaco',
    () => timeKey(page, 'Enter', '.json-view .view-lines', 'Part 1'),
    [0],
  );
  await page.locator('.view-line', { hasText: 'Part' }).first().click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await measure('A key in the JSON view', timeJsonKey, runs);

  console.log(`Chromium ${version}\n`);
  printTable(rows);
});
