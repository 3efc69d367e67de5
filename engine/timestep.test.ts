import { describe, expect, it } from 'vitest';
import { FrameRate } from './canvas/frame-rate.ts';
import { createGame } from '../engine.ts';
import { FixedTimestep } from './timestep.ts';

/** Ten seconds of frames, whose times are rounded to a millisecond as some browsers do. */
function framesAt(hertz, round = Math.round) {
  const timestep = new FixedTimestep();
  timestep.ticksAt(0);
  let total = 0;
  return Array.from({ length: hertz * 10 }, (_, frame) => {
    const ticks = timestep.ticksAt(round(((frame + 1) * 1000) / hertz));
    total += ticks;
    return { ticks, total, shown: total + timestep.blend };
  });
}

describe.each([30, 60, 75, 144])('at %i Hz', (hertz) => {
  it('runs 60 ticks a second', () => {
    expect(framesAt(hertz).at(-1).total).toBe(600);
  });

  it('shows the same amount of game time in every frame', () => {
    const frames = framesAt(hertz, (time) => time);
    for (let at = 1; at < frames.length; at++) expect(frames[at].shown - frames[at - 1].shown).toBeCloseTo(60 / hertz);
  });

  it('measures the frame rate', () => {
    const rate = new FrameRate();
    for (let frame = 0; frame <= hertz; frame++) rate.count((frame * 1000) / hertz);
    expect(rate.perSecond).toBe(hertz);
  });
});

it('runs one tick in every frame at 60 Hz, in spite of jitter', () => {
  expect(new Set(framesAt(60).map(({ ticks }) => ticks))).toEqual(new Set([1]));
});

it('does not make up for the time that a page was hidden', () => {
  const timestep = new FixedTimestep();
  expect([0, 60_000, 60_017].map((time) => timestep.ticksAt(time))).toEqual([1, 1, 1]);
});

it('slows down, and owes nothing, when frames take too long', () => {
  const timestep = new FixedTimestep();
  expect([0, 200, 400, 417].map((time) => timestep.ticksAt(time))).toEqual([1, 5, 5, 1]);
});

it('goes on with one tick after an interruption', () => {
  const timestep = new FixedTimestep();
  timestep.ticksAt(0);
  timestep.interrupt();
  expect(timestep.ticksAt(100)).toBe(1);
});

it('advances a game by frames of any length, and tells how far it is into the next tick', () => {
  const game = createGame({ playsheet: 1 });
  const rests = Array.from({ length: 100 }, (_, frame) => game.advance(frame % 2 === 0 ? 3 : 37));
  expect(game.tick).toBe(120);
  expect(rests[0]).toBeCloseTo(0.68);
  expect(() => game.advance(undefined)).toThrow('a number of milliseconds, not by undefined');
});
