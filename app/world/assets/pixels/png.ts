import { decode, encode, hasPngSignature } from 'fast-png';
import type { Size } from '../../../../engine/internal.ts';
import { bytesIn, dataUrlOf } from '../../../../sheets/assets/data-url.ts';
import { decodeImage } from '../read-asset.ts';
import type { Bitmap } from './bitmap.ts';

/** Above this many pixels, packing quickly matters more than packing well. */
const QUICK_ABOVE = 256 * 256;

/** A `data:` URL. It is the same in every browser, and holds half-clear pixels exactly, which a canvas would not. */
export function toPng({ width, height, pixels }: Bitmap): string {
  const zlib = { level: pixels.length > QUICK_ABOVE ? 2 : 9 } as const;
  return dataUrlOf('image.png', encode({ width, height, data: new Uint8Array(pixels.buffer) }, { zlib }));
}

export const pngBytes = (data: string): Uint8Array<ArrayBuffer> => bytesIn(data) ?? new Uint8Array();

/** Reads the kind of PNG that `toPng` writes, exactly and at once. Gives nothing for any other image. */
export function fromPng(data: string): Bitmap | undefined {
  try {
    const png = decode(pngBytes(data));
    if (png.channels !== 4 || png.depth !== 8 || png.iccEmbeddedProfile) return undefined;
    return { width: png.width, height: png.height, pixels: new Uint32Array(new Uint8Array(png.data).buffer) };
  } catch {
    return undefined;
  }
}

/** Whether `toPng` can hold all that this image does: it is a PNG of at most 8 bits a channel, and does not move. */
export function isPlainPng(data: string): boolean {
  const DEPTH_AT = 24;
  const bytes = pngBytes(data);
  if (!hasPngSignature(bytes) || (bytes[DEPTH_AT] ?? Infinity) > 8) return false;
  const text = new TextDecoder('latin1').decode(bytes);
  return !text.slice(0, text.indexOf('IDAT')).includes('acTL');
}

/** The pixels of any image that the browser can show, at its own size or another. */
export async function rasterize(data: string, size?: Size): Promise<Bitmap> {
  const image = await decodeImage(data);
  const { width, height } = size ?? { width: image.naturalWidth, height: image.naturalHeight };
  if (width * height === 0) throw new Error('It has no size of its own.');
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error('The browser has no memory for so large an image.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return { width, height, pixels: new Uint32Array(context.getImageData(0, 0, width, height).data.buffer) };
}
