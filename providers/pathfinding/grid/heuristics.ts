import { Registry } from './registry.ts';

/** Guesses the length of a path over open ground, from how many columns and rows lie between its ends. */
export type Heuristic = (across: number, down: number) => number;

export const heuristics = new Registry<Heuristic>('heuristic', {
  octile: (across, down) => (across > down ? across + (Math.SQRT2 - 1) * down : down + (Math.SQRT2 - 1) * across),
  manhattan: (across, down) => across + down,
  euclidean: (across, down) => Math.sqrt(across * across + down * down),
  chebyshev: (across, down) => Math.max(across, down),
  zero: () => 0,
});

/**
 * Adds a heuristic for every grid and navigator. Call it before a project that names it is checked.
 * @example registerHeuristic('rows', (across, down) => down);
 */
export function registerHeuristic(name: string, heuristic: Heuristic): void {
  heuristics.add(name, heuristic);
}
