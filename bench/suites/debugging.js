// The debugger at work, without an editor: scrubbing, and an hour of messages.
import { beginStep, debug } from '../../dist/lib/debug.js';
import { createGame } from '../../dist/lib/index.js';
import { physics } from '../../dist/lib/providers/physics.js';
import { CHATTERBOX, EXAMPLES, memoryResult, MINUTE } from '../debugging/projects.js';
import { EVENTS, projectOf } from '../sheets/as-sheets.js';
import { WORKLOADS } from '../sheets/workloads.js';
import { figure, median, millisecondsOf, printTable, seededRandom, verdict } from '../support/measure.js';

const SCRUBS = 100;
const LONGEST_SCRUB = 100;

function scrubRow(Game, project, steps, options) {
  const game = createGame(project, { providers: [physics] });
  const watcher = debug(game, options);
  for (const step of steps) {
    beginStep(game, step);
    game.step(step.ticks);
  }
  game.step(Math.max(0, MINUTE - game.tick));
  const [end, hash, random] = [game.tick, game.hash(), seededRandom(1)];
  const times = Array.from({ length: SCRUBS }, () => {
    const tick = end - Math.ceil(random() * MINUTE);
    const time = millisecondsOf(() => watcher.seek(tick));
    if (game.tick !== tick) throw new Error(`A scrub to tick ${tick} landed on ${game.tick}.`);
    return time;
  });
  watcher.seek(end);
  if (game.hash() !== hash) throw new Error('Scrubbing changed the game.');
  const slowest = Math.max(...times);
  return {
    Game,
    'Scrub, median ms': figure(median(times)),
    'Slowest, ms': `${figure(slowest)} (under ${LONGEST_SCRUB}: ${verdict(slowest < LONGEST_SCRUB)})`,
    'History, million characters': figure(watcher.history.size / 1e6),
  };
}

function heapsOfAnHour() {
  const game = createGame(CHATTERBOX);
  const watcher = debug(game);
  watcher.profile(() => performance.now());
  watcher.pin('Dot.angle');
  let heard = 0;
  game.subscribe('trace', () => heard++);
  const heaps = [10, 60].map((minutes) => {
    game.step(minutes * MINUTE - game.tick);
    gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  });
  if (heard !== game.tick) throw new Error(`${heard} messages came in ${game.tick} ticks.`);
  return heaps;
}

const { text, isFlat } = memoryResult(heapsOfAnHour());
console.log(`A message in every tick: ${text} (flat: ${verdict(isFlat)})\n`);

const crowd = WORKLOADS.movers.world();
printTable([
  ...EXAMPLES.map((project) => scrubRow(project.name, project, Object.values(project.tests)[0].steps)),
  scrubRow('10,000 movers, lines not watched', projectOf(crowd, EVENTS.movers(crowd.side)), [], { watchLines: false }),
]);
