// The three workloads on which Playsheet, GDevelop and hand-written code are compared.
import { seededRandom } from '../support/measure.js';

export const DT = 1 / 60;
export const FAR = -100000;
export const SMALL = 8;
export const LARGE = 32;
export const THRESHOLDS = Array.from({ length: 1000 }, (_, event) => (event * 37) % 100);

/** Quarters, which survive GDevelop's project file exactly. */
function scatter(count, side, seed) {
  const random = seededRandom(seed);
  const between = (low, high) => Math.floor((low + random() * (high - low)) * 4) / 4;
  return Array.from({ length: count }, () => ({
    x: between(0, side),
    y: between(0, side),
    vx: between(-100, 100),
    vy: between(-100, 100),
    hp: between(0.25, 100),
    score: 0,
  }));
}

export function worldOf(smallCount, largeCount = 0, side = 2000) {
  return { side, small: scatter(smallCount, side, 1), large: scatter(largeCount, side, 2), respawns: 0 };
}

export const WORKLOADS = {
  movers: { title: '10,000 movers', floor: 10, world: () => worldOf(10000), warmUp: 200, calls: 300 },
  wide: { title: '1,000 events over 100 nodes', floor: 8, world: () => worldOf(100), warmUp: 200, calls: 200 },
  collisions: {
    title: '10,000 bullets × 1,000 enemies',
    floor: 100,
    world: () => worldOf(10000, 1000, 6325),
    warmUp: 4,
    calls: 9,
  },
};

/** Equal for worlds that ended alike. */
export function endState({ small, large, respawns }) {
  const sum = (nodes, key) => nodes.reduce((total, node) => total + node[key], 0).toFixed(2);
  return [...['x', 'y', 'hp', 'score'].map((key) => sum(small, key)), sum(large, 'hp'), respawns].join(' ');
}
