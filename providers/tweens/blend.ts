import { Vec } from '../../engine/index.ts';

export type Tweenable = number | string | Vec;

/** Red, green, blue and alpha of `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function channelsOf(color: string): number[] | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) return undefined;
  const digits = color.length > 5 ? color.slice(1) : color.slice(1).replaceAll(/./g, '$&$&');
  return [0, 2, 4, 6].map((at) => Number.parseInt(digits.slice(at, at + 2) || 'ff', 16));
}

function between(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function blendColors(from: string, to: string, share: number): string {
  const [start = [], end = []] = [channelsOf(from), channelsOf(to)];
  const digits = start.map((channel, place) => {
    const blended = Math.round(between(channel, end[place] ?? channel, share));
    return Math.max(0, Math.min(255, blended)).toString(16).padStart(2, '0');
  });
  return `#${digits.slice(0, digits[3] === 'ff' ? 3 : 4).join('')}`;
}

export function blend(from: Tweenable, to: Tweenable, share: number): Tweenable {
  if (typeof from === 'number' && typeof to === 'number') return between(from, to, share);
  if (typeof from === 'string' && typeof to === 'string') return blendColors(from, to, share);
  if (from instanceof Vec && to instanceof Vec)
    return new Vec(between(from.x, to.x, share), between(from.y, to.y, share));
  return to;
}
