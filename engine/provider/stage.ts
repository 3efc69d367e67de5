/** How a provider takes part in putting a frame together, for looks that reach beyond one node, such as effects and lights. */
import type { NodeProperties, Project } from '../../sheets/project.ts';
import type { Camera } from '../camera.ts';
import type { Value } from '../values/value.ts';
import type { Behavior, Setting } from './behavior.ts';
import type { GameContext } from './context.ts';

/** The browser's `CanvasRenderingContext2D`. It is named this way so that a program without the DOM's types compiles. */
// oxlint-disable-next-line no-restricted-globals
export type Context2D = typeof globalThis extends { CanvasRenderingContext2D: { prototype: infer Context } }
  ? Context
  : never;

/** The canvas that is being drawn on. It is measured in device pixels. */
export interface Surface {
  /** Change its state only within `drawOn`. */
  readonly context: Context2D;
  /** The number of pixels in a unit of the layer that is being drawn. */
  readonly scale: number;
  /** The number of pixels in a CSS pixel. */
  readonly density: number;
  /** Goes up when an asset has loaded or changed. A picture that was kept from before may be out of date. */
  readonly revision: number;
  deviceX(x: number): number;
  deviceY(y: number): number;
  /** Copies another canvas onto this one, pixel for pixel. */
  stamp(canvas: Context2D['canvas'], left: number, top: number, opacity: number): void;
  /** Makes a canvas that is off the screen. */
  createContext(): Context2D;
  /**
   * Sends all that `draw` draws to a context, whose top left corner stands for the pixel at `left` and `top`. It may be the
   * surface's own. `draw` finds it upright and opaque, and its state is restored afterwards.
   */
  drawOn(context: Context2D, left: number, top: number, draw: () => void): void;
}

/** A node as it is about to be drawn. Its pose, opacity and layer have its parents' worked in. */
export interface StagedNode extends Readonly<NodeProperties> {
  readonly parent?: StagedNode | undefined;
  readonly flash?: string;
}

/** A stage is a scene that is being drawn, in a game or in an editor. */
export interface Stage {
  readonly project: Project;
  readonly surface: Surface;
  readonly background: string;
  /** All that may be seen, back to front. `compose` may be handed only some of them at a time. */
  readonly nodes: readonly StagedNode[];
  /** Only in a game. A split screen is drawn once for each of its cameras. */
  readonly live?: { readonly game: GameContext; readonly camera: Camera };
  /** In a game, nodes of one kind share one list. */
  behaviorsOf(node: StagedNode): readonly Behavior[];
  get<Held extends Value>(node: StagedNode, setting: Setting<Held>): Held;
  /** Makes the surface's coordinates those of a layer or, without one, those of the screen. */
  lookThrough(layer?: string): void;
  /** Draws one node through its behaviors, in the surface's present coordinates. */
  draw(node: StagedNode, changes?: Partial<NodeProperties>): void;
}

/** Draws nodes, which are given back to front, each in its layer. */
export type DrawNodes = (nodes: readonly StagedNode[]) => void;
