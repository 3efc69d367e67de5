/** Layers and assets: what a project says of how it looks and sounds. */
import type { Asset } from './project.ts';

export interface Layer {
  /** Higher is drawn later. Nodes in no layer have 0, and lie behind layers that have it too. */
  order: number;
  /** How much it moves with the camera: 1 as the scene does, less for what is far away. */
  parallax: number;
  /** The same for up and down, if that differs. */
  parallaxY?: number;
  /** It stays on the screen, whatever the camera does. */
  fixed: boolean;
  /** Of nodes with equal `z`, the one whose bottom edge is lower is in front. */
  sortByY: boolean;
  /** How a scene starts: whether the layer is shown, how solid it is, and how fast time runs in it. Sheets change these. */
  visible?: boolean;
  opacity?: number;
  timeScale?: number;
}

export const LAYER_DEFAULTS: Required<Omit<Layer, 'parallaxY'>> = {
  order: 0,
  parallax: 1,
  fixed: false,
  sortByY: false,
  visible: true,
  opacity: 1,
  timeScale: 1,
};

export interface Animation {
  /** Frames of the image, counted from 0, row by row. */
  frames: number[];
  fps?: number;
  loop?: boolean;
  /** It plays from its last frame to its first. */
  reverse?: boolean;
  /** It plays there and back. */
  pingPong?: boolean;
}

export const ANIMATION_DEFAULTS = { fps: 10, loop: true };

/**
 * The frames of one round of an animation, in the order in which they are shown.
 * @example framesPlayed({ frames: [1, 2, 3], pingPong: true }); // [1, 2, 3, 2]
 */
export function framesPlayed({ frames, loop, reverse, pingPong }: Animation): readonly number[] {
  const there = reverse === true ? frames.toReversed() : frames;
  // A loop's next round shows the first frame again.
  return pingPong === true ? [...there, ...there.slice(loop === false ? 0 : 1, -1).toReversed()] : there;
}

/** The widths of the borders of a nine-patch image, in its pixels. They keep their size while the middle stretches. */
export type Margins = readonly [left: number, top: number, right: number, bottom: number];

function areMargins(value: unknown): value is Margins {
  return Array.isArray(value) && value.length === 4 && value.every((each) => typeof each === 'number' && each >= 0);
}

/**
 * An image's margins, if it is a nine-patch.
 * @example const [left, top] = marginsOf(project.assets?.panel) ?? [0, 0];
 */
export function marginsOf(asset: Asset | undefined): Margins | undefined {
  const margins = asset?.margins;
  return areMargins(margins) ? margins : undefined;
}
