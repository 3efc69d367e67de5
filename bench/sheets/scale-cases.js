// node --expose-gc scale-cases.js CASE: one measurement in a process of its own, printed as JSON.
import { createGame, formatProject, parseProject } from '../../dist/lib/index.js';
import { median, millisecondsOf, timePerCall } from '../support/measure.js';
import { EVENTS, moving, projectOf } from './as-sheets.js';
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

function contacts(count) {
  const events = [
    ...moving('Large', 6325),
    { on: 'Large.collides(Large as Other)', do: ['Large.score += 1', 'respawns += 1'] },
    { on: 'Large.separates(Large as Other)', do: ['Large.score -= 1'] },
  ];
  const game = createGame(projectOf(worldOf(0, count, 6325), events));
  const milliseconds = timePerCall(() => game.step(), { warmUp: 100, calls: 300 });
  return {
    milliseconds,
    touching: game.get('sum(Large, Large.score)') / 2,
    begunPerTick: game.get('respawns / tick') / 2,
  };
}

/** Every event differs from the others, as in a real project. */
function largeProject(count) {
  const variables = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`value${index}`, 0]));
  const events = Array.from({ length: count }, (_, index) => {
    const name = `value${index % 500}`;
    return [
      { if: [`Small.hp > ${index}`, `${name} < 10`], do: [`Small.score += ${index}`, `${name} += 1`] },
      { on: `signal('hit ${index}')`, do: [`create(Large, ${index}, ${name} * 2)`, 'Large.hp = 5'] },
      {
        on: `every(${index + 1})`,
        if: [`Small.within(Large, ${index})`],
        do: ['Small.destroy()'],
        else: [`${name} -= 1`],
      },
      { if: [`${name} == ${index}`], once: true, do: ['wait(1)', `${name} = max(0, ${name} - count(Small))`] },
    ][index % 4];
  });
  return { ...projectOf(worldOf(100), events), variables };
}

/** One condition and one action in each. */
function plainProject(count) {
  const events = Array.from({ length: count }, (_, index) => ({
    if: [`Small.hp > ${index}`],
    do: [`Small.score += ${index}`],
  }));
  return projectOf(worldOf(100), events);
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
console.log(JSON.stringify({ movers, churn, contacts, loadMixed, loadPlain }[name](Number(size))));
