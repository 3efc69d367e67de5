// node --expose-gc scale-cases.js CASE: one measurement in a process of its own, printed as JSON.
import { createGame, formatProject, parseProject } from '../../dist/lib/index.js';
import { median, millisecondsOf, timePerCall } from '../support/measure.js';
import { EVENTS, projectOf } from './as-sheets.js';
import { largeProject, plainProject } from './large-projects.js';
import { worldOf } from './workloads.js';

function megabytesInUse() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function movers(count) {
  const game = createGame(projectOf(worldOf(count), EVENTS.movers(2000)));
  const milliseconds = timePerCall(() => game.step(), { warmUp: 300, calls: 500 });
  return {
    milliseconds,
    megabytes: megabytesInUse(),
    resident: process.memoryUsage.rss() / 1e6,
    nodes: game.nodeCount,
  };
}

function churn(ticks) {
  const events = [
    { if: ['Small.hp <= 0'], do: ['Small.destroy()', 'respawns += 1'] },
    { repeat: '1000', as: 'i', do: ['create(Small, i, 0)', 'Small.hp = 3'] },
    { do: ['Small.hp -= 1'] },
  ];
  const game = createGame(projectOf(worldOf(0), events));
  const stretches = Array.from({ length: 10 }, () => ({
    milliseconds: millisecondsOf(() => game.step(ticks / 10)),
    megabytes: megabytesInUse(),
  }));
  return {
    milliseconds: median(stretches.map((stretch) => stretch.milliseconds)) / (ticks / 10),
    firstMegabytes: stretches[0].megabytes,
    lastMegabytes: stretches.at(-1).megabytes,
    destroyed: game.get('respawns'),
  };
}

function load(text) {
  let project;
  let game;
  const once = () => ({
    read: millisecondsOf(() => (project = parseProject(text))),
    load: millisecondsOf(() => (game = createGame(project))),
    firstTick: millisecondsOf(() => game.step()),
  });
  const cold = once();
  return { cold, warm: median(Array.from({ length: 9 }, () => once().load)) };
}

const loadMixed = (count) => load(formatProject(largeProject(count)));
const loadPlain = (count) => load(formatProject(plainProject(count)));

const [name, size] = process.argv.slice(2);
console.log(JSON.stringify({ movers, churn, loadMixed, loadPlain }[name](Number(size))));
