/** Flattens the visible layers of each frame, as Aseprite does when it exports. */
import { blankBitmap, type Bitmap } from '../bitmap.ts';
import type { LeaveOut } from '../omissions.ts';
import { BLENDS, drawOver } from './blend.ts';
import { readAseFile, type AseFile, type Cel, type Content, type Frame, type Layer, type Tileset } from './read.ts';
import type { Sprite } from './sprite.ts';

/** Linked cels cost a file almost nothing, so its size does not limit how many pixels are drawn. */
const MOST_PIXELS_DRAWN = 2 ** 30;

/** The index of the pixel that shows at a place in a cel, among those of the cel or its tileset. -1 stands for none. */
type Sampler = (x: number, y: number) => number;

function tileSampler({ width: columns, bytes }: Content, tiles: NonNullable<Content['tiles']>, set: Tileset): Sampler {
  const { width, height, count } = set;
  return (x, y) => {
    const start = (Math.floor(y / height) * columns + Math.floor(x / width)) * tiles.bytesEach;
    let tile = 0;
    for (let at = tiles.bytesEach - 1; at >= 0; at--) tile = (tile << 8) | (bytes[start + at] ?? 0);
    const id = (tile & tiles.id) >>> 0;
    const across = (tile & tiles.x) === 0 ? x % width : width - 1 - (x % width);
    const down = (tile & tiles.y) === 0 ? y % height : height - 1 - (y % height);
    const [column, row] = (tile & tiles.diagonal) === 0 ? [across, down] : [down, across];
    return id >= count || column >= width || row >= height ? -1 : (id * height + row) * width + column;
  };
}

/** A cel in full colour, on a bitmap of the sprite's size. */
function bitmapOfCel(file: AseFile, { palette }: Frame, layer: Layer, { x: left, y: top, content }: Cel): Bitmap {
  const bitmap = blankBitmap(file.width, file.height);
  const set = content.tiles && file.tilesets.get(layer.tileset ?? -1);
  if (content.tiles && !set) return bitmap;
  const sample: Sampler =
    content.tiles && set ? tileSampler(content, content.tiles, set) : (x, y) => y * content.width + x;
  const { bytes } = set ?? content;
  const right = Math.min(file.width, left + content.width * (set?.width ?? 1));
  const bottom = Math.min(file.height, top + content.height * (set?.height ?? 1));
  const { bytesPerPixel, transparentIndex } = file;
  for (let y = Math.max(0, top); y < bottom; y++) {
    for (let x = Math.max(0, left); x < right; x++) {
      const from = sample(x - left, y - top) * bytesPerPixel;
      const first = bytes[from];
      if (first === undefined || (bytesPerPixel === 1 && first === transparentIndex && !layer.isBackground)) continue;
      for (let channel = 0; channel < 4; channel++) {
        const own = bytesPerPixel === 4 ? channel : Number(channel === 3);
        const value = bytesPerPixel === 1 ? palette[first * 4 + channel] : bytes[from + own];
        bitmap.data[(y * file.width + x) * 4 + channel] = value ?? 0;
      }
    }
  }
  return bitmap;
}

function shownAmong(layers: readonly Layer[], opensGroups: boolean): Layer[] {
  return layers
    .filter(({ isShown }) => isShown)
    .flatMap((layer) => (opensGroups && layer.children ? shownAmong(layer.children, true) : [layer]));
}

/** Throws an error that tells the user why the file will not do. */
export function readSprite(bytes: Uint8Array, leaveOut: LeaveOut): Sprite {
  const file = readAseFile(bytes, leaveOut);
  const { width, height, tags, slices } = file;
  let room = MOST_PIXELS_DRAWN;

  function flatten(frame: Frame, layers: readonly Layer[]): Bitmap {
    const bitmap = blankBitmap(width, height);
    const zOf = ({ index }: Layer) => frame.cels.get(index)?.z ?? 0;
    const ordered = layers.toSorted(
      (one, other) => one.index + zOf(one) - other.index - zOf(other) || zOf(one) - zOf(other),
    );
    for (const layer of ordered) {
      const cel = frame.cels.get(layer.index);
      room -= cel || layer.children ? width * height + 64 : 64;
      if (room < 0) throw new Error('It has too many layers and frames for its size. Flatten or split it.');
      const own = layer.children
        ? flatten(frame, shownAmong(layer.children, false))
        : cel && bitmapOfCel(file, frame, layer, cel);
      if (layer.blendMode >= BLENDS.length) leaveOut('Blend modes that are newer than this program', layer.name);
      if (own) drawOver(bitmap, own, layer.blendMode, (layer.opacity / 255) * ((cel?.opacity ?? 255) / 255));
    }
    return bitmap;
  }

  const shown = shownAmong(file.layers, !file.composesGroups);
  const frames = file.frames.map((frame) => ({ bitmap: flatten(frame, shown), milliseconds: frame.milliseconds }));
  return { width, height, frames, tags, slices };
}
