import { SquareDashed, Type } from 'lucide-react';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { NodeProperties } from '../../../sheets/project.ts';
import { FramePicture } from './frame-picture.tsx';
import { useProject } from '../../core/document/store.ts';
import './nodes.css';

export type Looks = Pick<NodeProperties, 'shape' | 'color' | 'image' | 'text'>;

/** A node in small: its image, or else its shape in its colour. */
export function NodeIcon({ looks: { shape, color, image, text } }: { looks: Looks }) {
  const asset = useProject((project) => entryOf(project.assets, image));
  if (asset?.frameWidth && asset.frameHeight)
    return (
      <FramePicture
        className="node-icon-image"
        data={asset.data}
        size={{ width: asset.frameWidth, height: asset.frameHeight }}
      />
    );
  if (asset?.kind === 'image') return <img className="node-icon-image" src={asset.data} alt="" draggable={false} />;
  if (shape === 'none') return text === '' ? <SquareDashed aria-hidden /> : <Type aria-hidden />;
  return <span className="swatch node-icon" data-shape={shape} style={{ backgroundColor: color }} />;
}
