import { TICKS_PER_SECOND } from '../clock.ts';

/** Describes a time so many ticks ago, as "just now" or "2.5 s ago". */
export function timeAgo(ticks: number): string {
  const seconds = ticks / TICKS_PER_SECOND;
  return seconds < 0.1 ? 'just now' : `${seconds < 10 ? seconds.toFixed(1) : Math.round(seconds)} s ago`;
}
