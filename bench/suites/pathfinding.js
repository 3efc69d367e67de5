// Searches on the Moving AI maps beside PathFinding.js, crowds under the budget, and every scenario's length.
// `node bench/suites/pathfinding.js speed` runs one part: speed, crowds or lengths.
import { readMovingAi } from '../../providers/pathfinding/testing/moving-ai.js';
import { timeCrowds } from '../pathfinding/crowds.js';
import { checkLengths } from '../pathfinding/lengths.js';
import { compareSpeed } from '../pathfinding/speed.js';

const maps = readMovingAi();
const onMaps = (name, part) => () =>
  maps.length > 0 ? part(maps) : console.log(`The part "${name}" was skipped, because PLAYSHEET_DATA is unset.`);
const parts = new Map([
  ['speed', onMaps('speed', compareSpeed)],
  ['crowds', timeCrowds],
  ['lengths', onMaps('lengths', checkLengths)],
]);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : parts.keys()) {
  if (!parts.has(name)) throw new Error(`There is no part "${name}". There are: ${[...parts.keys()].join(', ')}.`);
  parts.get(name)();
  console.log();
}
