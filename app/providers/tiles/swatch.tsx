import { useEffect, useRef, useState } from 'react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { NODE_DEFAULTS } from '../../../sheets/project.ts';
import { frameOf } from '../../../providers/tiles/draw.ts';
import type { Legend, NamedTile } from '../../../providers/tiles/grid.ts';
import { TILE_FPS, type Tile } from '../../../providers/tiles/section.ts';
import { useProject } from '../../core/document/store.ts';
import { pictureOf } from './pictures.ts';

const SIDE = 64;

export function Swatch({
  tile: { image = '', source, color, flipX, flipY, angle = 0, hitbox },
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
    clipPath: hitbox && !asset ? `polygon(${hitbox.map(({ x, y }) => `${x * 100}% ${y * 100}%`).join()})` : undefined,
    transform: `rotate(${angle}deg) scale(${flipX ? -1 : 1}, ${flipY ? -1 : 1})`,
  };
  return <canvas ref={canvas} className="tiles-swatch" width={SIDE} height={SIDE} style={style} aria-hidden />;
}

/** No faster animation could be followed in a swatch. */
const MOST_FPS = 30;

/** Plays a tile's frames, unless the user has asked for less motion. */
export function AnimatedSwatch({ tile, legend }: { tile: NamedTile; legend: Legend }) {
  const [frame, setFrame] = useState(0);
  const fps = tile.frames ? Math.min(tile.fps ?? TILE_FPS, MOST_FPS) : 0;
  useEffect(() => {
    if (fps === 0 || matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
    const timer = setInterval(() => setFrame((last) => last + 1), 1000 / fps);
    return () => clearInterval(timer);
  }, [fps]);
  return <Swatch tile={frameOf({ ...tile, fps: 1 }, legend, frame) ?? { color: 'transparent' }} />;
}
