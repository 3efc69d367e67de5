/** The cut-outs of one image may hold this many times its pixels. A sheet that scrolls a `source` would fill the memory. */
const MOST_COPIES = 4;

interface CutOuts {
  readonly byPlace: Map<string, HTMLCanvasElement>;
  pixels: number;
}

const known = new WeakMap<CanvasImageSource, CutOuts>();

/**
 * A part of an image as an image of its own. Smoothing reads pixels just outside the part that is drawn, which in a
 * sprite sheet are the next frame's. At the edge of a whole image, it repeats the edge.
 */
export function cutOut(
  image: CanvasImageSource,
  imagePixels: number,
  left: number,
  top: number,
  width: number,
  height: number,
): HTMLCanvasElement {
  let cutOuts = known.get(image);
  if (!cutOuts || cutOuts.pixels > imagePixels * MOST_COPIES)
    known.set(image, (cutOuts = { byPlace: new Map(), pixels: 0 }));
  const key = `${left} ${top} ${width} ${height}`;
  let canvas = cutOuts.byPlace.get(key);
  if (!canvas) {
    canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')?.drawImage(image, -left, -top);
    cutOuts.byPlace.set(key, canvas);
    cutOuts.pixels += width * height;
  }
  return canvas;
}
