import { clamp } from '../../../ui/clamp.ts';
import type { SentencePart } from '../sentences/sentence.ts';

const PIXELS_PER_STEP = 3;
const MOST_DECIMALS = 10;

/** The line with a number chip dragged so far. It changes in its last decimal place; `pace` makes that coarser or finer. */
export function scrubbed(line: string, { span, input }: SentencePart, pixels: number, pace: 0.1 | 1 | 10): string {
  const written = line.slice(span.start, span.end).replaceAll(/[\s()]/g, '');
  const decimals = /\.(\d+)/.exec(written)?.[1]?.length ?? 0;
  const steps = Math.trunc(pixels / PIXELS_PER_STEP);
  const value = Number(written) + steps * pace * 10 ** -decimals;
  if (steps === 0 || !Number.isFinite(value)) return line;
  const bounded = clamp(value, input?.min ?? -Infinity, input?.max ?? Infinity);
  const rounded = Number(bounded.toFixed(Math.min(decimals + 1, MOST_DECIMALS)));
  return line.slice(0, span.start) + String(rounded) + line.slice(span.end);
}
