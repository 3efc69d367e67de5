import { useEffect, useRef } from 'react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { NODE_DEFAULTS } from '../../../sheets/project.ts';
import type { Tile } from '../../../providers/tiles/section.ts';
import { useProject } from '../../core/document/store.ts';
import { pictureOf } from './pictures.ts';

const SIDE = 64;

export function Swatch({
  tile: { image = '', source, color, flipX, flipY, angle = 0 },
}: {
  tile: Omit<Tile, 'symbol'>;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const asset = useProject((project) => entryOf(project.assets, image));
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    let isWanted = true;
    async function draw(): Promise<void> {
      const picture = asset && (await pictureOf(asset));
      if (!isWanted || !context) return;
      context.clearRect(0, 0, SIDE, SIDE);
      if (!picture) return;
      const [left, top, width, height] = source ?? [0, 0, picture.naturalWidth, picture.naturalHeight];
      context.imageSmoothingEnabled = width > SIDE;
      context.drawImage(picture, left, top, width, height, 0, 0, SIDE, SIDE);
    }
    void draw();
    return () => void (isWanted = false);
  }, [asset, source]);
  const style = {
    backgroundColor: asset ? undefined : (color ?? NODE_DEFAULTS.color),
    transform: `rotate(${angle}deg) scale(${flipX ? -1 : 1}, ${flipY ? -1 : 1})`,
  };
  return <canvas ref={canvas} className="tiles-swatch" width={SIDE} height={SIDE} style={style} aria-hidden />;
}
