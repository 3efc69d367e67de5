import type { Context2D, Surface } from '../../engine/index.ts';

/** A rectangle in the pixels of a surface. */
export interface PixelArea {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Sizes are rounded up to this, so that a canvas can be used again for a size that is nearly the same. */
const SIZE_STEP = 32;
const MOST_IDLE = 24;
const MOST_IDLE_PIXELS = 24e6;

/** The canvases that are not in use, with the one that was used last at the end. */
const idleBySurface = new WeakMap<Surface, Context2D[]>();

const roundedUp = (size: number): number => Math.max(1, Math.ceil(size / SIZE_STEP)) * SIZE_STEP;
const pixelsOf = (contexts: readonly Context2D[]): number =>
  contexts.reduce((sum, { canvas }) => sum + canvas.width * canvas.height, 0);

/** Lends an empty canvas of at least this size. Making one for each use would be slow. */
export function withScratch(
  surface: Surface,
  size: Pick<PixelArea, 'width' | 'height'>,
  work: (scratch: Context2D) => void,
): void {
  const [width, height] = [roundedUp(size.width), roundedUp(size.height)];
  const idle = idleBySurface.get(surface) ?? [];
  idleBySurface.set(surface, idle);
  const place = idle.findLastIndex(({ canvas }) => canvas.width === width && canvas.height === height);
  const [scratch = surface.createContext()] = place < 0 ? [] : idle.splice(place, 1);
  if (place < 0) Object.assign(scratch.canvas, { width, height });
  else scratch.clearRect(0, 0, width, height);
  scratch.save();
  try {
    work(scratch);
  } finally {
    scratch.restore();
    idle.push(scratch);
    while (idle.length > MOST_IDLE || (idle.length > 4 && pixelsOf(idle) > MOST_IDLE_PIXELS)) idle.shift();
  }
}
