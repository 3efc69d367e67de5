// Today's runtime beside the first release's, on the work that a real game spends its time in.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, median, printTable, verdict } from '../support/measure.js';
import { CHECKOUT, RELEASE, releasedFolder } from '../support/released.js';

/** The title of each case, and how many times as fast as the release it should be. */
const CASES = {
  platformers: ['1,000 platformers walking and jumping on a tile map, a tick', 4],
  bullets: ['5,000 bullets bouncing in that map, a tick', 3],
  crowd: ['2,000 solid top-down bodies crowding to one point, a tick', 15],
  contacts: ['10,000 nodes in contact triggers, a tick', 3],
  snapshot: ['A snapshot of 10,000 nodes', 4],
  restore: ['Restoring it', 4],
  scrub: ['A scrub among 10,000 movers', 3.4],
  load: ['Checking, loading and the first tick of 5,000 mixed events, cold', 2],
};
const ROUNDS = 3;

const script = fileURLToPath(new URL('../games/case.js', import.meta.url));
const measure = (folder, name) => JSON.parse(execFileSync(process.execPath, [script, folder, name])).milliseconds;
const folders = [releasedFolder(), CHECKOUT];

printTable(
  Object.entries(CASES).map(([name, [Work, floor]]) => {
    const rounds = Array.from({ length: ROUNDS }, () => folders.map((folder) => measure(folder, name)));
    const [before, now] = folders.map((_, side) => median(rounds.map((round) => round[side])));
    return {
      Work,
      [`${RELEASE}, ms`]: figure(before),
      'Now, ms': figure(now),
      Faster: `${figure(before / now)}× (floor ${floor}×: ${verdict(before / now >= floor)})`,
    };
  }),
);
