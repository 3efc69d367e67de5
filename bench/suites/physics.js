// A pile of a thousand boxes: a whole tick beside a bare step of Rapier and GDevelop's physics, and scrubbing in it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { debug } from '../../dist/lib/debug.js';
import { createGame } from '../../dist/lib/index.js';
import { physics } from '../../dist/lib/providers/physics.js';
import { barePile } from '../physics/bare-rapier.js';
import { gdevelopPile } from '../physics/gdevelop.js';
import { PROJECT } from '../physics/pile.js';
import { figure, median, millisecondsOf, printTable, seededRandom, verdict } from '../support/measure.js';

/** By then the boxes have landed, and none sleeps yet. */
const WARM_UP = 90;
const TICKS = 120;
const MOST_TIMES_BARE = 1.3;
/** These run before V8 has optimised restoring, and are told apart. */
const COLD_SCRUBS = 5;
const SCRUBS = 15;
const LONGEST_SCRUB = 100;

function playsheetPile() {
  const game = createGame(PROJECT, { providers: [physics] });
  return { tick: () => game.step(), heights: () => game.nodes('Box').map(({ y }) => y) };
}

const scratch = mkdtempSync(join(tmpdir(), 'playsheet-bench-'));
const piles = Object.entries({
  Playsheet: playsheetPile(),
  'Bare Rapier': barePile(),
  GDevelop: await gdevelopPile(scratch),
});
rmSync(scratch, { recursive: true });

// They take turns, so that whatever else the machine does slows them alike.
const times = piles.map(() => []);
for (let tick = 0; tick < WARM_UP + TICKS; tick++)
  for (const [place, [, pile]] of piles.entries()) times[place].push(millisecondsOf(pile.tick));
const [ours, bare, theirs] = times.map((each) => median(each.slice(WARM_UP)));
printTable(
  piles.map(([name, pile], place) => ({
    Pile: name,
    'A tick, ms': figure([ours, bare, theirs][place]),
    'Median height of a box, px': figure(-median(pile.heights())),
  })),
);
console.log(
  `\n${figure(ours / bare)}× bare Rapier (at most ${MOST_TIMES_BARE}×: ${verdict(ours / bare <= MOST_TIMES_BARE)})`,
);
console.log(`${figure(ours / theirs)}× GDevelop`);

const game = createGame(PROJECT, { providers: [physics] });
const watcher = debug(game);
const recording = millisecondsOf(() => game.step(WARM_UP + TICKS)) / game.tick;
const [end, hash, random] = [game.tick, game.hash(), seededRandom(1)];
const scrub = () => millisecondsOf(() => watcher.seek(end - Math.ceil(random() * TICKS)));
const cold = Array.from({ length: COLD_SCRUBS }, scrub);
const scrubs = Array.from({ length: SCRUBS }, scrub);
watcher.seek(end);
if (game.hash() !== hash) throw new Error('Scrubbing changed the game.');
const slowest = Math.max(...scrubs);
console.log(`A tick with the debugger recording: ${figure(recording)} ms`);
console.log(`The first ${COLD_SCRUBS} scrubs: at worst ${figure(Math.max(...cold))} ms`);
console.log(
  `A later scrub: ${figure(median(scrubs))} ms, at worst ${figure(slowest)} (under ${LONGEST_SCRUB}: ${verdict(slowest < LONGEST_SCRUB)})`,
);
