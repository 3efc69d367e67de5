import { SquareDashed, Type } from 'lucide-react';
import { useEffect, useId, useState } from 'react';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Asset, NodeProperties } from '../../../sheets/project.ts';
import { useProject } from '../document/store.ts';
import { FramePicture } from './frame-picture.tsx';
import './pictures.css';

export type Looks = Pick<NodeProperties, 'shape' | 'color' | 'image' | 'text'> &
  Partial<Pick<NodeProperties, 'frame' | 'tint'>>;

const sizes = new WeakMap<Asset, { width: number; height: number }>();

/** An image's own size, which is known only once it has loaded. */
function useImageSize(asset: Asset, isNeeded: boolean) {
  const [, setMeasured] = useState<Asset>();
  useEffect(() => {
    if (!isNeeded || sizes.has(asset)) return;
    const image = new Image();
    image.addEventListener('load', () => {
      sizes.set(asset, { width: image.naturalWidth, height: image.naturalHeight });
      setMeasured(asset);
    });
    image.src = asset.data;
  }, [asset, isNeeded]);
  return sizes.get(asset);
}

function Frame({ asset, frame }: { asset: Asset; frame: number }) {
  const whole = useImageSize(asset, frame > 0 || !asset.frameWidth || !asset.frameHeight);
  const width = asset.frameWidth ?? whole?.width ?? 1;
  const height = asset.frameHeight ?? whole?.height ?? 1;
  const columns = Math.max(1, Math.floor((whole?.width ?? 0) / width));
  const rows = Math.max(1, Math.floor((whole?.height ?? 0) / height));
  const shown = Math.max(0, Math.floor(frame)) % (columns * rows);
  return (
    <FramePicture
      className="node-icon-image"
      data={asset.data}
      size={{ width, height }}
      column={shown % columns}
      row={Math.floor(shown / columns)}
    />
  );
}

function Picture({ asset, frame = 0, tint = '' }: { asset: Asset } & Pick<Looks, 'frame' | 'tint'>) {
  const id = useId();
  const picture =
    (asset.frameWidth ?? asset.frameHeight) ? (
      <Frame asset={asset} frame={frame} />
    ) : (
      <img className="node-icon-image" src={asset.data} alt="" draggable={false} />
    );
  if (tint === '') return picture;
  return (
    <span className="node-icon-tinted" style={{ filter: `url("#${id}")` }}>
      {picture}
      <svg width={0} height={0} aria-hidden>
        <filter id={id} colorInterpolationFilters="sRGB">
          <feFlood floodColor={tint} />
          <feComposite in2="SourceGraphic" operator="arithmetic" k1={1} />
        </filter>
      </svg>
    </span>
  );
}

/** A node in small: its image, or else its shape in its colour. */
export function NodeIcon({ looks: { shape, color, image, text, frame, tint } }: { looks: Looks }) {
  const asset = useProject((project) => entryOf(project.assets, image));
  if (asset?.kind === 'image') return <Picture asset={asset} frame={frame} tint={tint} />;
  if (shape === 'none')
    return text === '' ? (
      <SquareDashed className="node-icon" aria-hidden />
    ) : (
      <Type className="node-icon" aria-hidden />
    );
  return <span className="swatch node-icon" data-shape={shape} style={{ backgroundColor: color }} />;
}
