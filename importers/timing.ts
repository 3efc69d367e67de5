import { TICKS_PER_SECOND } from '../engine/index.ts';

const TICK = 1000 / TICKS_PER_SECOND;
/** Beyond this many steps, an animation is timed more coarsely. */
const MOST_STEPS = 4096;

const divisorOf = (one: number, other: number): number => (other === 0 ? one : divisorOf(other, one % other));

/**
 * Animations here have one speed, so a frame that lasts longer is repeated. Every frame starts within half a tick of
 * its time, unless frames are shorter than a tick.
 * @example evenlyTimed([{ frame: 'a', milliseconds: 100 }, { frame: 'b', milliseconds: 200 }]); // a, b, b at 10 fps
 */
export function evenlyTimed<Frame>(timed: readonly { frame: Frame; milliseconds: number }[]): {
  frames: Frame[];
  fps: number;
} {
  const lengths = timed.map(({ milliseconds }) => Math.max(1, Math.round(milliseconds)));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const common = lengths.reduce(divisorOf, 0) || 1;
  const isEven = common * lengths.length === total;
  const step = isEven ? common : Math.max(common, TICK, total / MOST_STEPS);
  const frames: Frame[] = [];
  let end = 0;
  for (const [at, { frame }] of timed.entries()) {
    end += lengths[at] ?? 0;
    do frames.push(frame);
    while (frames.length < Math.round(end / step));
  }
  return { frames, fps: Number((1000 / step).toFixed(6)) };
}
