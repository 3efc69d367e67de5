import { cos, pow } from '../../engine/index.ts';

const OVERSHOOT = 1.7;

/** A fall, and three bounces that each last half as long as the one before. */
function bounce(share: number): number {
  const time = share * 2.75;
  if (time < 1) return time * time;
  const [peakAt, halfLength] = time < 2 ? [1.5, 0.5] : time < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return 1 - halfLength * halfLength + (time - peakAt) * (time - peakAt);
}

/** Each easing maps the fraction of the time that has passed to the fraction of the change. */
export const EASINGS = new Map<string, (share: number) => number>([
  ['smooth', (share) => share * share * (3 - 2 * share)],
  ['linear', (share) => share],
  ['speedUp', (share) => share * share],
  ['slowDown', (share) => share * (2 - share)],
  ['overshoot', (share) => 1 + (share - 1) * (share - 1) * ((OVERSHOOT + 1) * (share - 1) + OVERSHOOT)],
  ['bounce', bounce],
  ['elastic', (share) => 1 - pow(2, -10 * share) * cos(share * 1200)],
]);
