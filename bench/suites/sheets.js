// Playsheet beside GDevelop's real runtime and hand-written code.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { collisionsAsInGDevelop } from '../sheets/by-hand.js';
import { exportWorkload } from '../sheets/gdevelop-export.js';
import { endState, WORKLOADS } from '../sheets/workloads.js';
import { figure, printTable, verdict } from '../support/measure.js';

const MOST_TIMES_HAND = 4;

function compete(...words) {
  const script = fileURLToPath(new URL('../sheets/contestant.js', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [script, ...words], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .at(-1),
  );
}

function gdevelopCollisionsEnd({ world: makeWorld, warmUp, calls }) {
  const world = makeWorld();
  const tick = collisionsAsInGDevelop(world);
  for (let count = 0; count < warmUp + calls; count++) tick();
  return endState(world);
}

const scratch = mkdtempSync(join(tmpdir(), 'playsheet-bench-'));
const rows = [];
for (const [name, workload] of Object.entries(WORKLOADS)) {
  const folder = await exportWorkload(name, workload.world(), join(scratch, name));
  const [ours, theirs, hand] = ['playsheet', 'gdevelop', 'hand'].map((who) => compete(who, name, folder));
  const theirExpected = name === 'collisions' ? gdevelopCollisionsEnd(workload) : hand.endState;
  const endsAgree = ours.endState === hand.endState && theirs.endState === theirExpected;
  if (!endsAgree) process.exitCode = 1;
  const lead = theirs.milliseconds / ours.milliseconds;
  const lag = ours.milliseconds / hand.milliseconds;
  rows.push({
    Workload: workload.title,
    'Playsheet, ms': figure(ours.milliseconds),
    'GDevelop, ms': figure(theirs.milliseconds),
    'By hand, ms': figure(hand.milliseconds),
    'Faster than GDevelop': `${figure(lead)}× (floor ${workload.floor}×: ${verdict(lead >= workload.floor)})`,
    'Slower than by hand': `${figure(lag)}× (goal ${MOST_TIMES_HAND}×: ${verdict(lag <= MOST_TIMES_HAND)})`,
    'End states': endsAgree ? 'agree' : 'DIFFER',
  });
}
rmSync(scratch, { recursive: true });
printTable(rows);
