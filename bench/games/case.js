// node case.js FOLDER CASE: one measurement of the library that is built in a folder, printed as JSON.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EVENTS, moving, projectOf } from '../sheets/as-sheets.js';
import { largeProject } from '../sheets/large-projects.js';
import { worldOf } from '../sheets/workloads.js';
import { median, millisecondsOf, seededRandom, timePerCall } from '../support/measure.js';
import { bullets, crowd, platformers } from './worlds.js';

const [folder, name] = process.argv.slice(2);
const entry = (file) => import(pathToFileURL(join(folder, 'dist/lib', file)));
const { createGame, formatProject, parseProject } = await entry('index.js');
const movers = () => createGame(projectOf(worldOf(10000), EVENTS.movers(2000)));

function ticks(project, warmUp, calls) {
  const game = createGame(project);
  const milliseconds = timePerCall(() => game.step(), { warmUp, calls });
  if (game.faults.length > 0) throw new Error(game.faults[0].message);
  return { milliseconds, hash: game.hash() };
}

function contacts() {
  const events = [
    ...moving('Large', 6325),
    { on: 'Large.collides(Large as Other)', do: ['Large.score += 1', 'respawns += 1'] },
    { on: 'Large.separates(Large as Other)', do: ['Large.score -= 1'] },
  ];
  return ticks(projectOf(worldOf(0, 10000, 6325), events), 100, 200);
}

/** Each snapshot is of a new tick, so that nothing can be kept from the one before. */
function snapshots(timed) {
  const game = movers();
  const rounds = Array.from({ length: 30 }, () => {
    game.step();
    let snapshot;
    const take = millisecondsOf(() => (snapshot = game.snapshot()));
    game.step();
    return { take, restore: millisecondsOf(() => game.restore(snapshot)) };
  });
  return { milliseconds: median(rounds.slice(10).map((round) => round[timed])) };
}

async function scrub() {
  const { debug } = await entry('debug.js');
  const game = movers();
  const watcher = debug(game);
  watcher.watchesLines = false;
  game.step(3600);
  const random = seededRandom(1);
  return { milliseconds: timePerCall(() => watcher.seek(Math.floor(random() * 3600)), { warmUp: 0, calls: 40 }) };
}

function load() {
  const project = parseProject(formatProject(largeProject(5000)));
  return { milliseconds: millisecondsOf(() => createGame(project).step()) };
}

const CASES = {
  platformers: () => ticks(platformers(), 200, 240),
  bullets: () => ticks(bullets(), 200, 200),
  crowd: () => ticks(crowd(), 90, 40),
  snapshot: () => snapshots('take'),
  restore: () => snapshots('restore'),
  contacts,
  scrub,
  load,
};
console.log(JSON.stringify(await CASES[name]()));
