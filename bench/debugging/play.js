// node play.js MODULE WORKLOAD TICKS: plays a workload on one build, and prints its late ticks' time and its end as JSON.
import { pathToFileURL } from 'node:url';
import { EVENTS, projectOf } from '../sheets/as-sheets.js';
import { WORKLOADS } from '../sheets/workloads.js';
import { timePerCall } from '../support/measure.js';

const [path, name, ticks] = process.argv.slice(2);
const { createGame } = await import(pathToFileURL(path).href);
const world = WORKLOADS[name].world();
const game = createGame(projectOf(world, EVENTS[name](world.side)));
const milliseconds = timePerCall(() => game.step(), { warmUp: ticks / 2, calls: ticks / 2 });
console.log(JSON.stringify({ milliseconds, end: game.get('[sum(Small, Small.x + Small.score), respawns]') }));
