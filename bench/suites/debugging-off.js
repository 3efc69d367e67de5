// What the debugger's hooks cost a game that nobody watches. Instructions are counted if valgrind is installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildBoth } from '../debugging/builds.js';
import { WORKLOADS } from '../sheets/workloads.js';
import { figure, printTable, verdict } from '../support/measure.js';

const MOST_LOST = 0.03;
const ROUNDS = 7;
/** Enough for V8 to have compiled all that is hot. */
const WARM_TICKS = { movers: 1000, wide: 400, collisions: 200 };

const PLAY = fileURLToPath(new URL('../debugging/play.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'playsheet-bench-'));
const builds = await buildBoth(scratch);
const hasValgrind = spawnSync('valgrind', ['--version']).status === 0;

/** Of the whole process. `--predictable` makes V8 compile and collect at the same points in every run. */
function instructionsOf(build, name, ticks) {
  const counts = join(scratch, 'counts');
  const options = ['--tool=cachegrind', '--cache-sim=no', `--cachegrind-out-file=${counts}`];
  execFileSync('valgrind', [...options, process.execPath, '--predictable', PLAY, build, name, String(ticks)], {
    stdio: 'pipe',
  });
  return Number(/^summary: (\d+)/m.exec(readFileSync(counts, 'utf8'))[1]);
}

/** Starting and warming up cancel out between a run and one of twice its length. */
function instructionsPerTick(build, name) {
  const ticks = WARM_TICKS[name];
  return (instructionsOf(build, name, 2 * ticks) - instructionsOf(build, name, ticks)) / ticks;
}

/** The builds take turns, and each keeps its best round, since noise only ever adds time. */
function timesOf(name) {
  const play = (build) => JSON.parse(execFileSync(process.execPath, [PLAY, build, name, String(2 * WARM_TICKS[name])]));
  const rounds = Array.from({ length: ROUNDS }, () => builds.map(play));
  if (new Set(rounds.flat().map(({ end }) => String(end))).size > 1) throw new Error('The builds ended differently.');
  return builds.map((_, side) => Math.min(...rounds.map((round) => round[side].milliseconds)));
}

function rowOf(name, Measure, [hooked, bare]) {
  const lost = hooked / bare - 1;
  return {
    Workload: WORKLOADS[name].title,
    Measure,
    'As it is': figure(hooked),
    'Without hooks': figure(bare),
    Lost: `${(lost * 100).toFixed(2)}% (under ${MOST_LOST * 100}%: ${verdict(lost < MOST_LOST)})`,
  };
}

const names = Object.keys(WORKLOADS);
printTable(names.map((name) => rowOf(name, 'ms a tick', timesOf(name))));
console.log(hasValgrind ? '' : '\nInstructions were not counted: valgrind is not installed.');
if (hasValgrind) {
  const countsOf = (name) => builds.map((build) => instructionsPerTick(build, name));
  printTable(names.map((name) => rowOf(name, 'instructions a tick', countsOf(name))));
}
rmSync(scratch, { recursive: true });
