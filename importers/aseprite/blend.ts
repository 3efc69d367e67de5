/** Aseprite's blend modes. Most are those of the W3C's Compositing and Blending. Channels go from 0 to 1. */
import type { Bitmap } from '../bitmap.ts';

type Color = readonly number[];
type Blend = (below: Color, above: Color) => Color;

const eachChannel =
  (blend: (below: number, above: number) => number): Blend =>
  (below, above) =>
    below.map((channel, at) => blend(channel, above[at] ?? 0));

const screen = (below: number, above: number) => below + above - below * above;
const hardLight = (below: number, above: number) => (above < 0.5 ? 2 * below * above : screen(below, 2 * above - 1));
const divide = (below: number, above: number) => (below === 0 ? 0 : Math.min(1, below / above));

function softLight(below: number, above: number): number {
  if (above <= 0.5) return below - (1 - 2 * above) * below * (1 - below);
  const lifted = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
  return below + (2 * above - 1) * (lifted - below);
}

const lightOf = ([red = 0, green = 0, blue = 0]: Color) => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturationOf = (color: Color) => Math.max(...color) - Math.min(...color);

function withLight(color: Color, light: number): Color {
  const shifted = color.map((channel) => channel + light - lightOf(color));
  const [least, most] = [Math.min(...shifted), Math.max(...shifted)];
  const scale = least < 0 ? light / (light - least) : most > 1 ? (1 - light) / (most - light) : 1;
  return shifted.map((channel) => light + (channel - light) * (scale || 0));
}

function withSaturation(color: Color, saturation: number): Color {
  return color.map((channel) => ((channel - Math.min(...color)) * saturation) / (saturationOf(color) || 1));
}

/** By their numbers in a file. The first is the normal one. */
export const BLENDS: readonly (Blend | undefined)[] = [
  undefined,
  eachChannel((below, above) => below * above),
  eachChannel(screen),
  eachChannel((below, above) => hardLight(above, below)),
  eachChannel(Math.min),
  eachChannel(Math.max),
  eachChannel((below, above) => divide(below, 1 - above)),
  eachChannel((below, above) => 1 - divide(1 - below, above)),
  eachChannel(hardLight),
  eachChannel(softLight),
  eachChannel((below, above) => Math.abs(below - above)),
  eachChannel((below, above) => below + above - 2 * below * above),
  (below, above) => withLight(withSaturation(above, saturationOf(below)), lightOf(below)),
  (below, above) => withLight(withSaturation(below, saturationOf(above)), lightOf(below)),
  (below, above) => withLight(above, lightOf(below)),
  (below, above) => withLight(below, lightOf(above)),
  eachChannel((below, above) => Math.min(1, below + above)),
  eachChannel((below, above) => Math.max(0, below - above)),
  eachChannel(divide),
];

const colorAt = (data: Uint8Array, at: number): Color => [0, 1, 2].map((channel) => (data[at + channel] ?? 0) / 255);

/** Draws a bitmap over one of the same size. `opacity` goes from 0 to 1. */
export function drawOver({ data: below }: Bitmap, { data: above }: Bitmap, mode: number, opacity: number): void {
  const blend = BLENDS[mode];
  for (let at = 0; at < below.length; at += 4) {
    const alpha = ((above[at + 3] ?? 0) / 255) * opacity;
    if (alpha === 0) continue;
    const beneath = (below[at + 3] ?? 0) / 255;
    const total = alpha + beneath - alpha * beneath;
    const blended = blend && beneath > 0 ? blend(colorAt(below, at), colorAt(above, at)) : undefined;
    // As in Aseprite, a mode counts only as far as there is something beneath to blend with.
    const share = beneath + (1 - beneath) * beneath * alpha;
    for (let channel = 0; channel < 3; channel++) {
      const [under, own] = [below[at + channel] ?? 0, above[at + channel] ?? 0];
      const over = blended ? own + ((blended[channel] ?? 0) * 255 - own) * share : own;
      below[at + channel] = Math.round(under + ((over - under) * alpha) / total);
    }
    below[at + 3] = Math.round(total * 255);
  }
}
