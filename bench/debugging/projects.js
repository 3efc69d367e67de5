import { readdirSync, readFileSync } from 'node:fs';
import { parseProject } from '../../dist/lib/index.js';

const folder = new URL('../../sheets/examples/', import.meta.url);

export const MINUTE = 60 * 60;

export const EXAMPLES = readdirSync(folder)
  .filter((file) => file.endsWith('.playsheet.json'))
  .map((file) => parseProject(readFileSync(new URL(file, folder))));

/** No two of its messages are alike, so none can be folded into another. */
export const CHATTERBOX = {
  playsheet: 1,
  name: 'Chatterbox',
  scenes: { Main: { nodes: [{ name: 'Dot', x: 100, y: 100 }] } },
  sheets: { Main: { events: [{ do: ['Dot.angle += 1', "print('Tick', tick, 'rolled', random())"] }] } },
};

/** The Dungeon at its busiest: the player stands among the guards and cannot die, and a message comes in every tick. */
export function busyDungeon() {
  const dungeon = structuredClone(EXAMPLES.find(({ name }) => name === 'Dungeon'));
  dungeon.sheets.Cellar.events.push(
    { on: 'start()', do: ['Player.moveTo(vec(256, 290))'] },
    { do: ['Player.hp = 5', "print('Tick', tick)"] },
  );
  return dungeon;
}

/** Collections differ by this much. It is under 10 bytes for each message between the two readings. */
const MOST_GROWTH = 0.05;

/** `heaps` are bytes after ten minutes, by when the history is full, and after sixty. */
export function memoryResult([early, late]) {
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
  return {
    text: `${megabytes(early)} after 10 minutes, ${megabytes(late)} after 60`,
    isFlat: late < early * (1 + MOST_GROWTH),
  };
}
