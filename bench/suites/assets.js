// An edit and its save in the built editor, for one game with 100 MB of images and sounds and with none.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32, deflateSync } from 'node:zlib';
import { launchOptions } from '../editor/browser.js';
import { figure, median, printTable, verdict } from '../support/measure.js';

const EDITS = 11;
const TARGET = 1.5;
/** The editor waits this long before it saves, which would hide any difference. */
const SAVE_DELAY = 250;
const [IMAGES, SOUNDS] = [240, 10];

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const word = (number) => Buffer.from(Uint32Array.of(number).buffer);

/** 256 × 256 pixels of noise, which take 256 kB. */
function png() {
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return [word(data.length).reverse(), body, word(crc32(body)).reverse()];
  };
  const rows = Array.from({ length: 256 }, () => [Buffer.of(0), randomBytes(1024)]).flat();
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...chunk('IHDR', Buffer.of(0, 0, 1, 0, 0, 0, 1, 0, 8, 6, 0, 0, 0)),
    ...chunk('IDAT', deflateSync(Buffer.concat(rows), { level: 0 })),
    ...chunk('IEND', Buffer.of()),
  ]);
}

/** 4 MB of noise in 16-bit stereo. */
function wav() {
  const size = 4 * 2 ** 20;
  const format = [word(16), Buffer.of(1, 0, 2, 0), word(44_100), word(176_400), Buffer.of(4, 0, 16, 0)];
  const [riff, wave, data] = ['RIFF', 'WAVEfmt ', 'data'].map((text) => Buffer.from(text));
  return Buffer.concat([riff, word(size + 36), wave, ...format, data, word(size), randomBytes(size)]);
}

function writeGame(folder, isHeavy) {
  const project = JSON.parse(readFileSync(fromRoot('sheets/examples/dungeon.playsheet.json'), 'utf8'));
  mkdirSync(join(folder, 'assets'), { recursive: true });
  const assets = { ...project.assets };
  for (let count = 0; isHeavy && count < IMAGES + SOUNDS; count++) {
    const [kind, data, bytes] =
      count < IMAGES ? ['image', `assets/${count}.png`, png()] : ['sound', `assets/${count}.wav`, wav()];
    writeFileSync(join(folder, data), bytes);
    assets[`${kind}${count}`] = { kind, data };
  }
  const file = join(folder, 'game.playsheet.json');
  writeFileSync(file, JSON.stringify({ ...project, name: 'Measured', assetFolder: 'assets', assets }));
  return file;
}

/** Runs in the page. It times the next Enter until a frame has been drawn, and until the editor says "Saved". */
function awaitEdit() {
  const state = document.querySelector('[aria-label="Save state"]');
  window.measured = new Promise((resolve) => {
    const onKey = ({ timeStamp }) => {
      const since = () => performance.now() - timeStamp;
      const shown = new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(since()))));
      const observer = new MutationObserver(() => {
        if (state.textContent !== 'Saved') return;
        observer.disconnect();
        const saved = since();
        resolve(shown.then((time) => ({ shown: time, saved })));
      });
      observer.observe(state, { childList: true, characterData: true, subtree: true });
    };
    addEventListener('keydown', onKey, { once: true, capture: true });
  });
}

async function timeEdit(page, name) {
  const field = page.locator('input[aria-label="Project name"]');
  await field.fill(name);
  await page.evaluate(awaitEdit);
  await page.keyboard.press('Enter');
  const { shown, saved } = await page.evaluate(() => window.measured);
  return { shown, total: shown + saved - SAVE_DELAY };
}

async function openGame(browser, file, isServed, servers) {
  const words = [fromRoot('dist/lib/cli.js'), 'edit', ...(isServed ? [file] : []), '--port', '0', '--no-open'];
  const server = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'ignore'] });
  servers.push(server);
  const [address] = await once(server.stdout, 'data');
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(300_000);
  await page.goto(String(address).trim());
  const pause = () => page.getByRole('group', { name: 'Game controls' }).getByRole('button', { name: 'Pause' }).click();
  if (!isServed) {
    await page.getByRole('button', { name: 'project menu' }).click();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('menuitem', { name: 'Open a project folder' }).click();
    await (await chooser).setFiles(join(file, '..'));
  }
  await page.getByRole('button', { name: 'Measured, project menu' }).waitFor();
  // A paused game still takes each edit, and the two pages do not then compete.
  await pause();
  return page;
}

const folder = mkdtempSync(join(tmpdir(), 'playsheet-'));
const browser = await chromium.launch(await launchOptions());
const servers = [];
try {
  const files = [writeGame(join(folder, 'light'), false), writeGame(join(folder, 'heavy'), true)];
  const rows = [];
  for (const isServed of [false, true]) {
    const pages = [];
    for (const file of files) pages.push(await openGame(browser, file, isServed, servers));
    const times = [[], []];
    for (let edit = 0; edit <= EDITS; edit++)
      for (const [side, page] of pages.entries()) times[side].push(await timeEdit(page, `Edit ${edit}`));
    const addRow = (Measure, timeOf, hasTarget) => {
      const [none, heavy] = times.map(timeOf);
      rows.push({
        Kept: isServed ? 'In a folder' : 'In the browser',
        Measure,
        'Without them': `${figure(none)} ms`,
        'With 100 MB': `${figure(heavy)} ms`,
        Ratio: `${figure(heavy / none)}×${hasTarget ? `, ${verdict(heavy / none <= TARGET)}` : ''}`,
      });
    };
    addRow('An edit, until it shows', (all) => median(all.slice(1).map(({ shown }) => shown)), true);
    addRow('An edit and its save', (all) => median(all.slice(1).map(({ total }) => total)), true);
    addRow('The first, which keeps a version', ([first]) => first.total, false);
    for (const page of pages) await page.close();
  }
  console.log(`Chromium ${browser.version()}\n`);
  printTable(rows);
} finally {
  for (const server of servers) server.kill();
  await browser.close();
  rmSync(folder, { recursive: true });
}
