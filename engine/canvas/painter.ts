import type { Asset, Dictionary, Screen } from '../../sheets/project.ts';
import type { Area } from '../camera.ts';
import type { Behavior } from '../provider/behavior.ts';
import type { Look } from '../provider/looks.ts';
import type { Sketch } from '../provider/provider.ts';
import type { Surface } from '../provider/stage.ts';
import type { Figure, Size, View } from './geometry.ts';

export interface PaintOptions {
  readonly view: View;
  /** The game's screen, from the scene's origin, which is filled with the background. */
  readonly screen: Size & Pick<Screen, 'crisp'>;
  /** Takes the place of `screen` if that has grown. */
  readonly area?: Area;
  readonly background: string;
  /** Whether what lies off the screen is cut off. */
  readonly clipped: boolean;
  readonly assets: Dictionary<Asset> | undefined;
}

/** The behaviors that draw a node, and what they may ask about it. */
export interface Drawing extends Pick<Look, 'project' | 'get' | 'live'> {
  readonly behaviors: readonly Behavior[];
}

/** A painter is a drawing back end. This is all that the player and the scene editor ask of one. */
export interface Painter {
  /**
   * Resizes the canvas's pixels to match its size on the page and the screen's density. Returns the size in CSS pixels.
   */
  fit(): Size;
  /** Clears the canvas, and lets `draw` fill it. */
  paint(frame: PaintOptions, draw: () => void): void;
  /** Changes the view within a frame, as for another layer. */
  lookThrough(view: View): void;
  figure(figure: Figure, drawing?: Drawing): void;
  readonly sketch: Sketch;
  readonly surface: Surface;
}
