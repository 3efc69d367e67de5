import type { Asset, Dictionary } from '../../sheets/project.ts';
import type { Sketch } from '../provider/provider.ts';
import type { Figure, Size, View } from './geometry.ts';

export interface Frame {
  readonly view: View;
  /** The game's screen, from the scene's origin, which is filled with the background. */
  readonly screen: Size;
  readonly background: string;
  /** Whether what lies off the screen is cut off. */
  readonly clipped: boolean;
  readonly assets: Dictionary<Asset> | undefined;
}

/** All that the player and the scene editor ask of a way of drawing. */
export interface Painter {
  /** Follows the canvas's size on the page and the screen's density. Gives the size in CSS pixels. */
  fit(): Size;
  /** Clears the canvas, and lets `draw` fill it. */
  paint(frame: Frame, draw: () => void): void;
  figure(figure: Figure): void;
  readonly sketch: Sketch;
}
