// The built editor in Chromium with all its debugging on: the frame rate, scrubbing, and an hour of messages.
import { installFastForward } from '../debugging/fast-forward.js';
import { busyDungeon, CHATTERBOX, memoryResult, MINUTE } from '../debugging/projects.js';
import { openProject, withEditor } from '../editor/browser.js';
import { installProbes } from '../editor/probes.js';
import { figure, median, printTable, seededRandom, verdict } from '../support/measure.js';

const PANELS = ['Console', 'Probes', 'Profiler', 'Timeline'];
const FRAMES_A_PANEL = MINUTE / PANELS.length;
const SCRUBS = 40;
/** A frame that misses its turn comes after two turns, 33 ms. */
const LATE_FRAME = 25;
const PLAYHEAD = '[aria-label="Playhead"]';

const CHASE = '/sheets/Cellar/events/1/events/1';
const PINS = {
  breakpoints: [{ path: CHASE, condition: 'Guard.hp > 99' }],
  probes: [
    { expression: 'Guard.hp', path: `${CHASE}/if/1`, readsWithLine: true, showsInGame: false },
    ...['Guard.distanceTo(Player)', 'Guard - Player', 'Player.color'].map((expression) => ({
      expression,
      readsWithLine: false,
      showsInGame: true,
    })),
  ].map((probe, place) => ({ ...probe, id: String(place) })),
};

const showPanel = (page, name) => page.getByRole('tab', { name }).click();

async function tickOf(page) {
  const text = await page.getByRole('group', { name: 'Game controls' }).textContent();
  return Number(/tick ([\d,]+)/.exec(text)[1].replaceAll(',', ''));
}

/** Live values, a breakpoint that is tried and never stops, probes in the sheet and in the game, and the halo. */
async function switchAllOn(page) {
  await page.getByRole('tab', { name: 'Probes' }).click();
  await openProject(page, busyDungeon());
  await page.evaluate((pins) => {
    for (const key of Object.keys(localStorage)) {
      const kind = key.split(':')[1];
      if (kind in pins) localStorage.setItem(key, JSON.stringify(pins[kind]));
    }
  }, PINS);
  await page.addInitScript(installProbes, { timesLoading: false });
  await page.reload();
  for (const selector of ['.live-pill', '.probe-note', '[aria-label="Probes in the game"] [data-node]'])
    await page.locator(selector).first().waitFor();
  await page.keyboard.press('F4');
  await page.getByRole('group', { name: /^Halo of/ }).waitFor();
}

async function frameRateRow(page, panel) {
  await showPanel(page, panel);
  if (panel === 'Profiler') await page.getByRole('button', { name: 'Measure' }).click();
  await page.evaluate(() => window.probes.frames(60));
  const before = await tickOf(page);
  const gaps = await page.evaluate((count) => window.probes.frames(count), FRAMES_A_PANEL);
  const seconds = gaps.reduce((sum, gap) => sum + gap) / 1000;
  const [rate, pace] = [gaps.length / seconds, ((await tickOf(page)) - before) / seconds];
  const late = gaps.filter((gap) => gap > LATE_FRAME).length;
  return {
    Measure: `The Dungeon, with the ${panel} open`,
    Result: `${figure(rate)} fps, ${late} of ${gaps.length} frames late, ${Math.round(pace)} ticks a second`,
    Target: `60 fps: ${verdict(Math.round(rate) >= 60 && pace > 58)}`,
  };
}

async function scrubRow(page) {
  await page.getByRole('button', { name: 'Pause' }).first().click();
  const playhead = page.locator(PLAYHEAD);
  const [box, random] = [await playhead.boundingBox(), seededRandom(1)];
  const [times, ticks] = [[], []];
  for (let scrub = 0; scrub < SCRUBS; scrub++) {
    // Halves take turns, so that no click lands where the playhead is.
    const share = (scrub % 2) / 2 + random() * 0.49;
    await page.evaluate((slider) => window.probes.timeToChange('pointerdown', slider, 'aria-valuenow'), PLAYHEAD);
    await page.mouse.click(box.x + 1 + share * box.width, box.y + 10);
    times.push(await page.evaluate(() => window.probes.result));
    ticks.push(Number(await playhead.getAttribute('aria-valuenow')));
  }
  const slowest = Math.max(...times);
  return {
    Measure: `A scrub, within ${Math.round((Math.max(...ticks) - Math.min(...ticks)) / 60)} s of history`,
    Result: `${figure(median(times))} ms (first ${figure(times[0])}, slowest ${figure(slowest)})`,
    Target: `under 100 ms: ${verdict(slowest < 100)}`,
  };
}

/** Script, DOM and buffers. Dropped elements take several collections to go. */
async function heapOf(inspector) {
  const sizes = [];
  for (let round = 0; round < 5; round++) {
    await inspector.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await inspector.send('Runtime.getHeapUsage');
    sizes.push(usedSize + embedderHeapUsedSize + backingStorageSize);
  }
  return Math.min(...sizes);
}

async function memoryRow(page) {
  await openProject(page, CHATTERBOX);
  await page.addInitScript(installFastForward);
  await page.reload();
  await showPanel(page, 'Console');
  const inspector = await page.context().newCDPSession(page);
  const heaps = [];
  for (const minutes of [10, 60]) {
    await page.evaluate(() => (window.isFastForward = true));
    while ((await tickOf(page)) < minutes * MINUTE) await page.waitForTimeout(200);
    await page.evaluate(() => (window.isFastForward = false));
    // React keeps the rows that it last replaced, and at this speed those were all of them.
    await page.evaluate(() => window.probes.frames(120));
    await page
      .getByText(/^Tick \d+ rolled/)
      .last()
      .waitFor();
    heaps.push(await heapOf(inspector));
  }
  const { text, isFlat } = memoryResult(heaps);
  return {
    Measure: 'A message in every tick, with the Console open',
    Result: text,
    Target: `flat: ${verdict(isFlat)}`,
  };
}

await withEditor(async ({ page, address, version }) => {
  await page.goto(address);
  await switchAllOn(page);
  const rows = [];
  for (const panel of PANELS) rows.push(await frameRateRow(page, panel));
  rows.push(await scrubRow(page), await memoryRow(page));
  console.log(`Chromium ${version}\n`);
  printTable(rows);
});
