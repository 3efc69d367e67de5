// Imports real maps, draws them in Chromium, and compares each with the picture that Tiled's tmxrasterizer makes of it.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { libraryScripts } from '../../e2e/support/library.js';
import { launchOptions } from '../editor/browser.js';
import { figure, printTable } from '../support/measure.js';

const FOLDERS = {
  data: join(process.env.PLAYSHEET_DATA ?? '/nowhere', 'tiled'),
  examples: '/usr/share/doc/tiled/examples',
};
const BACKGROUND = '#405060';
/** Of 255. The two programs round differently where they blend. */
const TOLERANCE = 8;
/** Pictures that are turned, scaled or between pixels are smoothed differently along their edges. */
const NEARLY = 0.01;
const QT = { ...process.env, QT_QPA_PLATFORM: 'offscreen', XDG_CONFIG_HOME: tmpdir() };
/** If set, a folder that gets both pictures of each map that differs. */
const KEEP = process.env.PLAYSHEET_PICTURES;

/** Debian packs its larger examples. */
function copyMaps(work) {
  for (const [name, folder] of Object.entries(FOLDERS))
    if (fs.existsSync(folder)) fs.cpSync(folder, join(work, name), { recursive: true });
  for (const file of fs.readdirSync(work, { recursive: true }).filter((each) => each.endsWith('.gz')))
    fs.writeFileSync(join(work, file.slice(0, -3)), gunzipSync(fs.readFileSync(join(work, file))));
  return fs
    .readdirSync(work, { recursive: true })
    .filter((file) => file.endsWith('.tmx'))
    .toSorted((one, other) => one.localeCompare(other));
}

/** Tiled outlines plain shapes, which mark places and are no part of a game's picture. The rasterizer reads no templates. */
function pictureByTiled(file, text) {
  const [bare, image] = [`${file}.bare.tmx`, `${file}.png`];
  const detaching = ['--export-map', 'tmx', '--detach-templates', file, bare];
  const isDetached = text.includes('template=') && spawnSync('tiled', detaching, { env: QT }).status === 0;
  const whole = isDetached ? fs.readFileSync(bare, 'utf8') : text;
  const shown = (object) => (/\bgid=|<text\b/.test(object) ? object : '');
  fs.writeFileSync(bare, whole.replaceAll(/<object\b[^>]*?(\/>|>[^]*?<\/object>)/g, shown));
  const { status } = spawnSync('tmxrasterizer', [bare, image], { env: QT });
  return status === 0 && fs.existsSync(image) ? `data:image/png;base64,${fs.readFileSync(image, 'base64')}` : undefined;
}

/** The picture of an endless map starts with its first block of 16 × 16 cells that has a tile. */
function blankBefore({ behaviors }, axis) {
  const firsts = behaviors.tileMap.rows.map((line) => line.search(/[^.]/));
  const first =
    axis === 'x' ? Math.min(...firsts.filter((column) => column >= 0)) : firsts.findIndex((column) => column >= 0);
  return Math.floor(first / 16) * 16;
}

/** The scene alone, moved to where Tiled's picture starts. That picture has no parallax. */
function stillOf(project, scene, text) {
  const numbers = (name) =>
    Array.from(text.matchAll(new RegExp(` ${name}="([^"]*)"`, 'g')), ([, value]) => Number(value));
  const maps = scene.nodes.filter(({ imported }) => imported[0].startsWith('layer'));
  function placed(node, axis, side, middle) {
    const { parallax = 1, parallaxY = parallax } = project.layers?.[node.layer] ?? {};
    const shift = (1 - (axis === 'x' ? parallax : parallaxY)) * (middle - (numbers(`parallaxorigin${axis}`)[0] ?? 0));
    const start = text.includes('infinite="1"')
      ? Math.min(
          ...maps.map(
            (map) => (map[axis] ?? 0) - (map[side] ?? 32) / 2 + blankBefore(map, axis) * numbers(`tile${side}`)[0],
          ),
        )
      : Math.floor(Math.min(0, ...numbers(`offset${axis}`)));
    return (node[axis] ?? 0) - shift - start;
  }
  const nodes = scene.nodes.map((node) => ({
    ...node,
    x: placed(node, 'x', 'width', 400),
    y: placed(node, 'y', 'height', 300),
  }));
  const used = Object.values(scene.imported.images).filter((name) => project.assets?.[name]);
  const tilesets = Object.entries(project.tilesets).filter(([, { imported }]) =>
    imported.file.startsWith(scene.imported.file),
  );
  return {
    playsheet: 1,
    layers: project.layers,
    tilesets: Object.fromEntries(tilesets),
    scenes: { Main: { background: BACKGROUND, nodes } },
    assets: Object.fromEntries(used.map((name) => [name, project.assets[name]])),
  };
}

/** Runs in the page. */
async function compare({ project, wanted, background, tolerance, keeps }) {
  const reference = Object.assign(new Image(), { src: wanted });
  await reference.decode();
  const { naturalWidth: width, naturalHeight: height } = reference;
  const [ours, theirs] = [0, 1].map(() => Object.assign(document.createElement('canvas'), { width, height }));
  ours.style.cssText = `position: fixed; width: ${width}px; height: ${height}px`;
  document.body.replaceChildren(ours);
  // The player says nothing when its images have loaded, so they are noted as it makes them.
  const [images, Plain] = [[], Image];
  globalThis.Image = new Proxy(Plain, { construct: () => images[images.push(new Plain()) - 1] });
  const player = playsheet_canvas.mount(ours, playsheet_index.createGame({ ...project, screen: { width, height } }));
  player.pause();
  for (let frame = 0; frame < 4; frame++) {
    await Promise.all(images.map((image) => image.decode()));
    await new Promise(requestAnimationFrame);
  }
  globalThis.Image = Plain;
  const context = Object.assign(theirs.getContext('2d'), { fillStyle: background });
  context.fillRect(0, 0, width, height);
  context.drawImage(reference, 0, 0);
  const [one, other] = [ours, theirs].map((canvas) => canvas.getContext('2d').getImageData(0, 0, width, height).data);
  let differing = 0;
  for (let at = 0; at < one.length; at += 4) {
    const gap = Math.max(
      Math.abs(one[at] - other[at]),
      Math.abs(one[at + 1] - other[at + 1]),
      Math.abs(one[at + 2] - other[at + 2]),
    );
    if (gap > tolerance) differing++;
  }
  const pictures = keeps && differing > 0 ? [ours, theirs].map((canvas) => canvas.toDataURL()) : [];
  player.dispose();
  return { share: differing / (width * height), pictures };
}

async function measure(work, page) {
  const maps = copyMaps(work);
  const cli = resolve(import.meta.dirname, '../../dist/lib/cli.js');
  const report = spawnSync(process.execPath, [cli, 'import', '.', '-o', 'all.json'], {
    cwd: work,
    encoding: 'utf8',
  }).stdout.split('\n');
  const project = JSON.parse(fs.readFileSync(join(work, 'all.json'), 'utf8'));
  const results = [];
  for (const map of maps) {
    const scene = Object.values(project.scenes).find(({ imported }) => imported.file === `./${map}`);
    const listed = report
      .filter((line) => line.startsWith(`${map}:`))
      .map((line) => line.replace(/^.*?: (Left out|error): /, ''));
    const text = fs.readFileSync(join(work, map), 'utf8');
    const wanted = scene && pictureByTiled(join(work, map), text);
    const options = { wanted, background: BACKGROUND, tolerance: TOLERANCE, keeps: KEEP !== undefined };
    const { share, pictures = [] } = wanted
      ? await page.evaluate(compare, { project: stillOf(project, scene, text), ...options })
      : {};
    for (const [at, url] of pictures.entries())
      fs.writeFileSync(
        join(KEEP, `${map.replaceAll('/', '_')}.${at === 0 ? 'ours' : 'tiled'}.png`),
        url.split(',')[1],
        'base64',
      );
    results.push({ map, isRefused: !scene, share, listed });
  }
  return results;
}

function print(results) {
  const count = (holds) => results.filter(holds).length;
  printTable(
    results
      .filter(({ share, listed }) => share !== 0 || listed.length > 0)
      .map(({ map, isRefused, share, listed }) => ({
        Map: map,
        'Pixels that differ': isRefused ? 'refused' : share === undefined ? 'Tiled fails' : `${figure(share * 100)}%`,
        Listed: listed.map((sentence) => sentence.replace(/[.:,].*/, '')).join('; '),
      })),
  );
  console.log(`\nOf ${results.length} maps, ${count(({ isRefused }) => isRefused)} are refused.`);
  console.log(
    `${count(({ share }) => share === 0)} look the same in every pixel, and ${count(({ share }) => share > 0 && share <= NEARLY)} in 99% or more.`,
  );
  console.log(
    `${count(({ share, listed }) => share <= NEARLY && listed.length === 0)} of those come over whole, with nothing listed as left out.`,
  );
  console.log(
    `${count(({ share, listed }) => share > NEARLY && listed.length === 0)} differ by more, with nothing listed.`,
  );
}

if (
  spawnSync('tmxrasterizer', ['--version'], { env: QT }).status !== 0 ||
  !Object.values(FOLDERS).some((folder) => fs.existsSync(folder))
) {
  console.log("Skipped: it needs Tiled's tmxrasterizer, and its examples or PLAYSHEET_DATA.");
} else {
  const work = fs.mkdtempSync(join(tmpdir(), 'playsheet-tiled-'));
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 200, height: 200 } });
    for (const content of await libraryScripts()) await page.addScriptTag({ content });
    print(await measure(work, page));
  } finally {
    await browser.close();
    fs.rmSync(work, { recursive: true });
  }
}
