// node contestant.js WHO WORKLOAD [FOLDER]: times one side of one workload, and prints the result as JSON.
import { createGame } from '../../dist/lib/index.js';
import { median, timePerCall } from '../support/measure.js';
import { EVENTS, projectOf } from './as-sheets.js';
import { BY_HAND } from './by-hand.js';
import { loadGDevelop } from './gdevelop-runtime.js';
import { endState, WORKLOADS } from './workloads.js';

const [who, name, folder] = process.argv.slice(2);
const workload = WORKLOADS[name];

function startPlaysheet() {
  const world = workload.world();
  const game = createGame(projectOf(world, EVENTS[name](world.side)));
  return {
    tick: () => game.step(),
    world: () => ({ small: game.nodes('Small'), large: game.nodes('Large'), respawns: game.get('respawns') }),
  };
}

function startByHand() {
  const world = workload.world();
  return { tick: BY_HAND[name](world), world: () => world };
}

const start = who === 'gdevelop' ? loadGDevelop(folder) : { playsheet: startPlaysheet, hand: startByHand }[who];
// Every side plays the same ticks of the same world. The fast ones need several games to warm up.
const games = Array.from({ length: who === 'gdevelop' ? 1 : 12 }, () => {
  const { tick, world } = start();
  return { milliseconds: timePerCall(tick, workload), world };
});
const warm = games.slice(games.length >> 1);
console.log(
  JSON.stringify({ milliseconds: median(warm.map((game) => game.milliseconds)), endState: endState(warm[0].world()) }),
);
