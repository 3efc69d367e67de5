import type { ComponentType } from 'react';
import type { Size } from '../../../engine/internal.ts';
import type { Asset } from '../../../sheets/project.ts';
import { fromFeatures } from './feature.ts';

export interface AssetToolsProps {
  /** That of the field beside which they stand. */
  label: string;
  /** Without it, images and sounds both do. */
  kind: Asset['kind'] | undefined;
  /** The name that the field holds. */
  value: string;
  /** Pass `coalesce` on to `edit`, so that adding an asset and using it are one step. */
  onChoose: (name: string, coalesce?: string) => void;
  /** Buttons with words, for a form that has the room. */
  hasWords?: boolean;
  /** The name and the size in pixels for an image that is drawn anew. */
  newImage?: { name?: string; size?: Size };
  /** The frame at which drawing starts. */
  frame?: number;
}

declare module './feature.ts' {
  interface Feature {
    assetTools?: readonly ComponentType<AssetToolsProps>[];
  }
}

/** Stands beside each field that names an image or a sound: buttons to browse, import, make and change one. */
export function AssetTools(props: AssetToolsProps) {
  return fromFeatures((feature) => feature.assetTools).map((Tools, at) => <Tools key={at} {...props} />);
}
