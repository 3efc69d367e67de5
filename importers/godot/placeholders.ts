/** Generates placeholders for missing images and sounds, and sprite sheets from separate frames. */
import type { Rect, Size } from './geometry.ts';
import { dataUrlOf } from '../media.ts';

/** A WAV file of eight samples of silence. */
export const SILENCE = 'data:audio/wav;base64,UklGRiwAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YQgAAACAgICAgICAgA==';

export interface Picture extends Size {
  data: string;
}

function svgOf({ width, height }: Size, content: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`;
  return dataUrlOf('image/svg+xml', new TextEncoder().encode(svg));
}

/** Draws a translucent crossed box for each frame. */
export function placeholderPicture(size: Size, { width, height }: Size = size): Picture {
  const box = `<path d="M0 0H${width}V${height}H0ZL${width} ${height}M${width} 0L0 ${height}" fill="#a78bfa66" stroke="#c4b5fd"/>`;
  const pattern = `<pattern id="frame" width="${width}" height="${height}" patternUnits="userSpaceOnUse">${box}</pattern>`;
  return { ...size, data: svgOf(size, `${pattern}<rect width="100%" height="100%" fill="url(#frame)"/>`) };
}

/** Packs frames into a new sprite sheet, because an asset must be one image with frames of equal size. */
export function sheetOf(frames: readonly { picture: Picture; region: Rect }[], cell: Size): string {
  const columns = Math.ceil(Math.sqrt(frames.length));
  const pictures = [...new Set(frames.map(({ picture }) => picture))];
  const images = pictures.map(
    ({ width, height, data }, id) =>
      `<image id="i${id}" width="${width}" height="${height}" image-rendering="pixelated" href="${data}"/>`,
  );
  const cells = frames.map(({ picture, region: { x, y, width, height } }, place) => {
    const left = (place % columns) * cell.width + (cell.width - width) / 2;
    const top = Math.floor(place / columns) * cell.height + (cell.height - height) / 2;
    const use = `<use href="#i${pictures.indexOf(picture)}"/>`;
    return `<svg x="${left}" y="${top}" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">${use}</svg>`;
  });
  const size = { width: columns * cell.width, height: Math.ceil(frames.length / columns) * cell.height };
  return svgOf(size, `<defs>${images.join('')}</defs>${cells.join('')}`);
}
