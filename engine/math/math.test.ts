import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exp, log, pow } from './powers.ts';
import { Random } from './random.ts';
import { acos, asin, atan2, cos, sin, tan, wrapAngle } from './trigonometry.ts';

const RADIANS = Math.PI / 180;
const between = (min, max) => fc.double({ min, max, noNaN: true });
const isClose = (ours, theirs) => Math.abs(ours - theirs) <= 1e-13 * Math.max(1, Math.abs(theirs));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 2000 });
const evenly = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

test("trigonometry agrees with the platform's to thirteen digits", () => {
  holds(
    evenly(-1000, 1000),
    (degrees) =>
      isClose(sin(degrees), Math.sin(degrees * RADIANS)) && isClose(cos(degrees), Math.cos(degrees * RADIANS)),
  );
  holds(evenly(-50, 50), evenly(-50, 50), (y, x) => isClose(atan2(y, x), Math.atan2(y, x) / RADIANS));
  holds(
    evenly(-1, 1),
    (ratio) => isClose(asin(ratio), Math.asin(ratio) / RADIANS) && isClose(acos(ratio), Math.acos(ratio) / RADIANS),
  );
});

test("powers agree with the platform's to thirteen digits", () => {
  holds(evenly(-700, 700), (x) => isClose(exp(x) / Math.exp(x), 1));
  holds(between(Number.MIN_VALUE, Number.MAX_VALUE), (x) => isClose(log(x), Math.log(x)));
  holds(evenly(0.01, 100), evenly(-8, 8), (base, exponent) => isClose(pow(base, exponent) / base ** exponent, 1));
});

test('the values that people know by heart are exact', () => {
  expect([sin(0), sin(30), sin(90), sin(180), cos(60), cos(90), cos(-720), tan(45), tan(-135)]).toEqual([
    0, 0.5, 1, 0, 0.5, 0, 1, 1, 1,
  ]);
  expect([atan2(0, 0), atan2(1, 1), atan2(-0, -1), atan2(-3, 0)]).toEqual([0, 45, 180, -90]);
  expect([pow(2, 10), pow(9, 0.5), pow(-2, 3), pow(10, -2), pow(0, 0), exp(0), log(1)]).toEqual([
    1024, 3, -8, 0.01, 1, 1, 0,
  ]);
  expect([wrapAngle(190), wrapAngle(-180), wrapAngle(725)]).toEqual([-170, 180, 5]);
});

test('random numbers depend on the seed alone, and spread evenly', () => {
  const draws = (seed, count) => {
    const random = new Random(seed);
    return Array.from({ length: count }, () => random.next());
  };
  expect(draws(7, 5)).toEqual(draws('7', 5));
  expect(draws(7, 5)).not.toEqual(draws(8, 5));
  const tenths = Array(10).fill(0);
  for (const draw of draws(1, 100000)) tenths[Math.floor(draw * 10)]++;
  for (const count of tenths) expect(Math.abs(count - 10000)).toBeLessThan(400);
});
