/**
 * Operations on a whole canvas, in its pixels. Safari's canvas has no `filter`, so they are made of `drawImage` and
 * compositing, which every browser has and can run on a graphics card.
 */
import { cos, exp, sin, type Context2D, type Surface } from '../../engine/index.ts';
import { withScratch } from '../compositing/service.ts';

/** A wider blur than this, in pixels, is done on a copy of half the size. */
const WIDEST_DIRECT_BLUR = 2;
const MOST_STAMPS_IN_A_RING = 32;

function clear(context: Context2D): void {
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
}

function drawWith(mode: Context2D['globalCompositeOperation'], target: Context2D, draw: () => void): void {
  target.save();
  target.globalCompositeOperation = mode;
  draw();
  target.restore();
}

/** The weights of a Gaussian blur in 255ths. They add up to exactly 255, so that what is opaque stays so. */
export function blurWeights(deviation: number): number[] {
  const reach = Math.ceil(2 * deviation);
  const curve = Array.from({ length: 2 * reach + 1 }, (_, at) =>
    exp(-((at - reach) * (at - reach)) / (2 * deviation * deviation)),
  );
  const total = curve.reduce((sum, weight) => sum + weight);
  const weights = curve.map((weight) => Math.round((255 * weight) / total));
  return weights.with(reach, (weights[reach] ?? 0) + 255 - weights.reduce((sum, weight) => sum + weight));
}

function smear(from: Context2D, to: Context2D, weights: readonly number[], across: number, down: number): void {
  drawWith('lighter', to, () => {
    for (const [place, weight] of weights.entries()) {
      const offset = place - (weights.length - 1) / 2;
      to.globalAlpha = weight / 255;
      if (weight > 0) to.drawImage(from.canvas, offset * across, offset * down);
    }
  });
}

/** Blurs so that an edge fades out over about `radius` on either side. */
export function blur(surface: Surface, picture: Context2D, radius: number): void {
  const deviation = radius / 2;
  if (deviation < 0.2) return;
  const { width, height } = picture.canvas;
  if (deviation > WIDEST_DIRECT_BLUR) {
    return withScratch(surface, { width: width / 2, height: height / 2 }, (half) => {
      half.drawImage(picture.canvas, 0, 0, width / 2, height / 2);
      blur(surface, half, radius / 2);
      clear(picture);
      picture.drawImage(half.canvas, 0, 0, width / 2, height / 2, 0, 0, width, height);
    });
  }
  const weights = blurWeights(deviation);
  withScratch(surface, picture.canvas, (between) => {
    smear(picture, between, weights, 1, 0);
    clear(picture);
    smear(between, picture, weights, 0, 1);
  });
}

/** Whole-pixel offsets on rings out to a radius. Copies of a picture at all of them make it that much fatter. */
export function ringOffsets(radius: number): [x: number, y: number][] {
  const offsets = new Map<string, [number, number]>();
  // The inner rings fill the gap that the outer one leaves beside a thin line.
  const rings = Math.min(3, Math.ceil(radius / 2));
  for (let ring = 1; ring <= rings; ring++) {
    const reach = Math.max(1, (radius * ring) / rings);
    const count = Math.min(MOST_STAMPS_IN_A_RING, 8 * Math.ceil(reach / 2));
    for (let at = 0; at < count; at++) {
      const [x, y] = [Math.round(reach * cos((360 * at) / count)), Math.round(reach * sin((360 * at) / count))];
      offsets.set(`${x} ${y}`, [x, y]);
    }
  }
  return [...offsets.values()];
}

interface Backing {
  readonly color: string;
  readonly offsets: readonly (readonly [x: number, y: number])[];
  readonly blur: number;
  /** Below 1 it is faint, and above 1 it is laid on several times. */
  readonly strength: number;
}

/** Puts the picture's silhouette behind it. An outline, a glow and a shadow differ only in how that is spread. */
export function addBacking(surface: Surface, picture: Context2D, backing: Backing): void {
  withScratch(surface, picture.canvas, (silhouette) => {
    for (const [x, y] of backing.offsets) silhouette.drawImage(picture.canvas, x, y);
    blur(surface, silhouette, backing.blur);
    // The colour comes last, since blurring faint pixels would shift it.
    drawWith('source-in', silhouette, () => {
      silhouette.fillStyle = backing.color;
      silhouette.fillRect(0, 0, silhouette.canvas.width, silhouette.canvas.height);
    });
    drawWith('destination-over', picture, () => {
      for (let left = backing.strength; left > 0; left--) {
        picture.globalAlpha = Math.min(1, left);
        picture.drawImage(silhouette.canvas, 0, 0);
      }
    });
  });
}

export function pixelate(surface: Surface, picture: Context2D, size: number): void {
  const block = Math.round(size);
  if (block <= 1) return;
  const [width, height] = [picture.canvas.width / block, picture.canvas.height / block];
  withScratch(surface, { width, height }, (small) => {
    small.drawImage(picture.canvas, 0, 0, width, height);
    drawWith('copy', picture, () => {
      picture.imageSmoothingEnabled = false;
      picture.drawImage(small.canvas, 0, 0, small.canvas.width * block, small.canvas.height * block);
    });
  });
}

export interface Adjustment {
  /** In degrees. */
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly contrast: number;
}

/** How much red, green and blue count towards lightness, and how a quarter turn of hue mixes them, as CSS has it. */
const LUMA = [0.213, 0.715, 0.072];
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

/** Does to RGBA pixels what the CSS filters `hue-rotate`, `saturate`, `brightness` and `contrast` do in that order. */
export function adjustPixels(data: Uint8ClampedArray, { hue, saturation, brightness, contrast }: Adjustment): void {
  const [rr = 0, rg = 0, rb = 0, gr = 0, gg = 0, gb = 0, br = 0, bg = 0, bb = 0] = QUARTER_TURN.map((turn, at) => {
    const grey = LUMA[at % 3] ?? 0;
    return (grey + saturation * (cos(hue) * (Number(at % 4 === 0) - grey) + sin(hue) * turn)) * brightness * contrast;
  });
  const lift = 127.5 * (1 - contrast);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    const red = data[at] ?? 0;
    const green = data[at + 1] ?? 0;
    const blue = data[at + 2] ?? 0;
    data[at] = rr * red + rg * green + rb * blue + lift;
    data[at + 1] = gr * red + gg * green + gb * blue + lift;
    data[at + 2] = br * red + bg * green + bb * blue + lift;
  }
}

/** No compositing mode turns hues, so this uses `filter` where there is one, and else works through the pixels. */
export function adjustColors(surface: Surface, picture: Context2D, adjustment: Adjustment): void {
  const { hue, saturation, brightness, contrast } = adjustment;
  if (hue === 0 && saturation === 1 && brightness === 1 && contrast === 1) return;
  if (typeof picture.filter !== 'string') {
    const pixels = picture.getImageData(0, 0, picture.canvas.width, picture.canvas.height);
    adjustPixels(pixels.data, adjustment);
    return picture.putImageData(pixels, 0, 0);
  }
  withScratch(surface, picture.canvas, (adjusted) => {
    adjusted.filter = `hue-rotate(${hue}deg) saturate(${saturation}) brightness(${brightness}) contrast(${contrast})`;
    adjusted.drawImage(picture.canvas, 0, 0);
    drawWith('copy', picture, () => picture.drawImage(adjusted.canvas, 0, 0));
  });
}
