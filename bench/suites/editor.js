// The built editor in Chromium, on a sheet of 5,000 events with 500 variables, while its game runs.
import { gzipSync } from 'node:zlib';
import { bigProject } from '../editor/big-project.js';
import { openProject, withEditor } from '../editor/browser.js';
import { installProbes } from '../editor/probes.js';
import { figure, median, printTable, verdict } from '../support/measure.js';

const RUNS = 7;
const SCROLL_FRAMES = 240;
/** A frame that misses its turn comes after two turns, 33 ms. */
const LATE_FRAME = 25;

async function firstScreenBytes(page, address) {
  const sizes = [];
  const note = (response) =>
    response.url().endsWith('.js') && sizes.push(response.body().then((body) => gzipSync(body).length));
  page.on('response', note);
  await page.goto(address, { waitUntil: 'networkidle' });
  page.off('response', note);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size);
}

async function repeated(measure) {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await measure(run));
  return times;
}

async function timeOpening(page) {
  await page.reload();
  return page.evaluate(() => window.probes.loaded);
}

async function timeKey(page, key, probe, awaited) {
  await page.evaluate(([name, what]) => window.probes[name]('keydown', what), [probe, awaited]);
  await page.keyboard.press(key);
  return page.evaluate(() => window.probes.result);
}

async function timeDialog(page, key, selector) {
  const time = await timeKey(page, key, 'timeToShow', selector);
  await page.getByRole('dialog').locator(selector).first().waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  return time;
}

async function typeRed(page, red) {
  await page.keyboard.press('T');
  await page.locator('.sheet-typing textarea').waitFor({ state: 'attached' });
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(`Lamp.color = rgb(${red}, 0, 0)`);
}

async function timeEdit(page, run) {
  await typeRed(page, 20 + run);
  return timeKey(page, 'Enter', 'timeToPaint', 20 + run);
}

/** A new variable changes what every line can name, so the whole sheet is checked again. */
async function timeNewVariable(page, run) {
  await typeRed(page, `fresh${run} + ${40 + run}`);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Create the variable' }).waitFor();
  return timeKey(page, 'M', 'timeToPaint', 40 + run);
}

function timeRow(Measure, times, limit) {
  const [usual, worst] = [median(times), Math.max(...times)];
  return {
    Measure,
    Result: `${figure(usual)} ms (first ${figure(times[0])}, slowest ${figure(worst)})`,
    Target: limit ? `under ${figure(limit)} ms: ${verdict(usual < limit)}` : '',
  };
}

async function scrollRow(page, pixels) {
  const gaps = await page.evaluate((options) => window.probes.scroll(...options), [pixels, SCROLL_FRAMES]);
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  const late = gaps.filter((gap) => gap > LATE_FRAME).length;
  return {
    Measure: `Scrolling at ${figure(pixels * 60)} px/s`,
    Result: `${figure(rate)} fps, ${late} of ${gaps.length} frames late`,
    Target: `60 fps: ${verdict(Math.round(rate) >= 60)}`,
  };
}

await withEditor(async ({ page, address, version }) => {
  const kilobytes = (await firstScreenBytes(page, address)) / 1000;
  await openProject(page, bigProject({ events: 5000, variables: 500 }));
  await page.addInitScript(installProbes);
  const rows = [timeRow('Opening, from loading the page', await repeated(() => timeOpening(page)), 1000)];

  await page.locator('[data-line] > svg').first().click();
  rows.push(
    timeRow('Opening the picker', await repeated(() => timeDialog(page, 'A', '[role="option"]')), 100),
    timeRow('Opening the form of an expression', await repeated(() => timeDialog(page, 'Enter', '.line-editor'))),
    timeRow('From an edit to its effect in the game', await repeated((run) => timeEdit(page, run)), 100),
    timeRow('The same for a new variable', await repeated((run) => timeNewVariable(page, run)), 100),
  );
  await page.getByRole('status', { name: 'Save state' }).getByText('Saved').waitFor();
  rows.push(await scrollRow(page, 20), await scrollRow(page, 60), {
    Measure: 'Script of the first screen',
    Result: `${figure(kilobytes)} kB gzip`,
    Target: '',
  });
  console.log(`Chromium ${version}\n`);
  printTable(rows);
});
