/** How providers change the picture and reach the host, without touching either. */
import type { Margins } from '../../sheets/looks.ts';
import type { NodeProperties, Project } from '../../sheets/project.ts';
import type { Area, Camera } from '../camera.ts';
import type { PlayableGame } from '../playable-game.ts';
import type { Point, Value } from '../values/value.ts';
import type { GameNode } from '../values/node.ts';
import type { Setting } from './behavior.ts';
import type { GameContext } from './context.ts';
import type { TextBlock } from './text-block.ts';
import type { Context2D } from './stage.ts';

/** A node that is being drawn, in a game or in an editor. Its pose, opacity and layer have its parents' worked in. */
export interface Look extends Readonly<NodeProperties> {
  readonly project: Project;
  /** From the node in a game, and from the project in an editor. */
  get<Held extends Value>(setting: Setting<Held>): Held;
  /** Only in a game. */
  readonly live?: { readonly game: GameContext; readonly node: GameNode };
}

interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface ImageOptions {
  readonly frame?: number;
  /** A part of the image, in its pixels, instead of a frame. */
  readonly source?: Rectangle;
  /** Shows only a part of the frame, in fractions of its size. */
  readonly part?: Rectangle;
  /** Draws it as a nine-patch with these margins. Without them the image's own count, unless `source` or `part` is given. */
  readonly margins?: Margins;
  /** How many units of the scene a pixel of the margins covers; by default 1. */
  readonly marginScale?: number;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** About the image's centre, after flipping. */
  readonly angle?: number;
  readonly opacity?: number;
  /** In place of the node's tint. */
  readonly tint?: string;
}

/** Draws in a node's own coordinates: the origin is its centre, and they turn with it. Its opacity and tint apply. */
export interface Brush {
  /** All that can be seen lies within this. */
  readonly visible: Area;
  /** Draws the node as it would be without this behavior, or with some properties changed. */
  node(changes?: Partial<NodeProperties>): void;
  box(left: number, top: number, width: number, height: number, color: string, opacity?: number): void;
  disc(x: number, y: number, radius: number, color: string, opacity?: number): void;
  stroke(points: readonly Point[], thickness: number, color: string, closed?: boolean): void;
  /** Images side by side leave no seam. A nine-patch keeps its corners. */
  image(asset: string, left: number, top: number, width: number, height: number, options?: ImageOptions): void;
  /** Text that has been laid out. Another host's brush may lack this. */
  write?(block: TextBlock): void;
  /** The size of a frame of an image, once it has loaded. */
  sizeOf(asset: string): { readonly width: number; readonly height: number } | undefined;
  /** Gives a brush for the coordinates of the node's layer, for what does not move with the node. */
  inLayer(): Brush;
  /**
   * Hands over the canvas, set to the brush's coordinates and opacity, for what the brush cannot draw. `ink` works the
   * node's tint and flash into a colour. A host that has no canvas lacks this.
   */
  direct?(draw: (context: Context2D, ink: (color: string) => string) => void): void;
}

export interface SoundEffect {
  readonly kind: 'sound';
  /** The same for as long as it plays. */
  readonly id: number;
  readonly asset: string;
  /** Seconds into the sound. It goes on counting through loops. */
  readonly position: number;
  /** With its group's and the master volume worked in. */
  readonly volume: number;
  readonly pitch: number;
  readonly loop: boolean;
  /** From -1 for the left to 1 for the right. Without it, the sound is in the middle. */
  readonly pan?: number;
}

/** The player is typing. The host answers with the notices `text`, `caret`, `submit` and `leave`. */
export interface TypingEffect {
  readonly kind: 'typing';
  readonly node: number;
  readonly label: string;
  readonly text: string;
  readonly maxLength: number;
}

/**
 * The kinds of effect that providers add. In TypeScript, declare one by merging it into this interface. A provider's
 * channel carries such effects out, in its `follow`.
 *
 * @example
 * declare module 'playsheet' {
 *   interface CustomEffects {
 *     rumble: { kind: 'rumble'; strength: number };
 *   }
 * }
 */
export interface CustomEffects {}

/**
 * Something that the host should be doing now. Effects follow from the game's state and hold for as long as they are
 * listed, so a host catches up after a restore as it does after a tick. Of two of a kind that conflict, the later counts.
 */
export type Effect =
  | ({ readonly kind: 'camera' } & Camera)
  | { readonly kind: 'flash'; readonly node: number; readonly color: string }
  /** The screen has grown to `area`. The host answers with the notice `window`, if that is no longer as given here. */
  | { readonly kind: 'screen'; readonly area: Area; readonly window: string }
  /** A scene that stands still beneath the running one, as a game of its own to draw first. The lowest comes first. */
  | { readonly kind: 'backdrop'; readonly game: PlayableGame }
  | SoundEffect
  | TypingEffect
  /** An entry to keep for the next visit, or with null to delete. The host supplies them all with the notice `storage`. */
  | { readonly kind: 'storage'; readonly key: string; readonly text: string | null }
  | { readonly kind: 'title'; readonly text: string }
  /** As CSS names it. */
  | { readonly kind: 'cursor'; readonly cursor: string }
  | { readonly kind: 'fullscreen' }
  /** The game has a use for the mouse wheel, so the page round it should not scroll. */
  | { readonly kind: 'wheel' }
  // oxlint-disable-next-line typescript/no-redundant-type-constituents -- It is `never` until a provider adds a kind.
  | CustomEffects[keyof CustomEffects];
