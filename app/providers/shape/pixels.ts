import { useEffect, useState } from 'react';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Asset, Project } from '../../../sheets/project.ts';
import { measureImage } from '../../world/assets/read-asset.ts';
import { gridOf } from '../../world/assets/sprite-sheet/cutting.ts';
import type { Mask } from './trace.ts';

/** A frame is traced at no more than this many pixels a side, and a vector image at just this many. */
const LARGEST_SIDE = 256;
const LEAST_ALPHA = 96;

export async function maskOf(asset: Asset, frame: number): Promise<Mask> {
  const size = await measureImage(asset.data);
  const { frame: cut, columns, rows } = gridOf(asset, size);
  const image = Object.assign(new Image(), { src: asset.data });
  await image.decode();
  const fitting = LARGEST_SIDE / Math.max(cut.width, cut.height);
  const zoom = asset.data.startsWith('data:image/svg') ? fitting : Math.min(1, fitting);
  const [width, height] = [Math.max(1, Math.round(cut.width * zoom)), Math.max(1, Math.round(cut.height * zoom))];
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error('The browser has no memory for another canvas.');
  const shown = Math.max(0, Math.floor(frame)) % (columns * rows);
  context.scale(width / cut.width, height / cut.height);
  context.drawImage(
    image,
    -(shown % columns) * cut.width,
    -Math.floor(shown / columns) * cut.height,
    size.width,
    size.height,
  );
  const { data } = context.getImageData(0, 0, width, height);
  return {
    width,
    height,
    solid: Uint8Array.from({ length: width * height }, (_, at) => Number((data[at * 4 + 3] ?? 0) >= LEAST_ALPHA)),
  };
}

/** How many frames an image is cut into. It is 1 until the image has been measured, and for one that cannot be. */
export function useFrameCount(project: Project, image: string): number {
  const asset = entryOf(project.assets, image);
  const [known, setKnown] = useState<{ asset: Asset; count: number }>();
  useEffect(() => {
    if (asset?.kind !== 'image') return;
    measureImage(asset.data).then(
      (size) => setKnown({ asset, count: gridOf(asset, size).columns * gridOf(asset, size).rows || 1 }),
      () => setKnown({ asset, count: 1 }),
    );
  }, [asset]);
  return known && known.asset === asset ? known.count : 1;
}
