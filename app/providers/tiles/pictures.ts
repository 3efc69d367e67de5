import type { Tile } from '../../../providers/tiles/section.ts';
import type { Asset } from '../../../sheets/project.ts';

const pictures = new WeakMap<Asset, Promise<HTMLImageElement | undefined>>();

/** Decoded once for all the tiles that show a part of it. Nothing if it is damaged. */
export function pictureOf(asset: Asset): Promise<HTMLImageElement | undefined> {
  let picture = pictures.get(asset);
  if (!picture) {
    const image = Object.assign(new Image(), { src: asset.data });
    picture = image.decode().then(
      () => image,
      () => undefined,
    );
    pictures.set(asset, picture);
  }
  return picture;
}

export interface Cut {
  width: number;
  height: number;
  margin: number;
  spacing: number;
}

/** The parts of an image that are not blank, by rows. Stops at one more than `most`. */
export function piecesOf(image: HTMLImageElement, { width, height, margin, spacing }: Cut, most: number) {
  const canvas = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  const pieces: NonNullable<Tile['source']>[] = [];
  for (let top = margin; canvas && top + height <= image.naturalHeight; top += height + spacing) {
    for (let left = margin; left + width <= image.naturalWidth && pieces.length <= most; left += width + spacing) {
      canvas.clearRect(0, 0, width, height);
      canvas.drawImage(image, -left, -top);
      if (canvas.getImageData(0, 0, width, height).data.some((byte) => byte !== 0))
        pieces.push([left, top, width, height]);
    }
  }
  return pieces;
}
