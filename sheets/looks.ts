/** Layers and assets: what a project says of how it looks and sounds. */
import * as v from 'valibot';
import { eachEntryOnALine, writeObject, type Writer } from './json-layout.ts';
import { ASSET_KINDS, type Asset } from './project.ts';
import { described, dictionaryOf, fields, flag, laterField, listOf, number, oneOf, text } from './schema-parts.ts';

export interface Layer {
  /** Higher is drawn later. Nodes in no layer have 0, and lie behind layers that have it too. */
  order: number;
  /** How much it moves with the camera: 1 as the scene does, less for what is far away. */
  parallax: number;
  /** It stays on the screen, whatever the camera does. */
  fixed: boolean;
  /** Of nodes with equal `z`, the one whose bottom edge is lower is in front. */
  sortByY: boolean;
  /** How a scene starts: whether the layer is shown, how solid it is, and how fast time runs in it. Sheets change these. */
  visible?: boolean;
  opacity?: number;
  timeScale?: number;
}

export const LAYER_DEFAULTS: Required<Layer> = {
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

/**
 * An image's margins, if it is a nine-patch.
 * @example const [left, top] = marginsOf(project.assets?.panel) ?? [0, 0];
 */
export function marginsOf(asset: Asset | undefined): Margins | undefined {
  const margins = asset?.margins;
  return v.is(marginsSchema, margins) ? margins : undefined;
}

const atLeast = (least: number, what: string) => v.pipe(number, v.minValue(least, `${what} of ${least} or more`));
const frame = v.pipe(atLeast(0, 'a frame number'), v.integer('a whole number'));

const margin = atLeast(0, 'a margin');
const marginsSchema = v.strictTuple([margin, margin, margin, margin]);

export const layersSchema = dictionaryOf(
  fields('a layer', {
    order: described(number, 'Higher is drawn on top. Nodes in no layer have 0.'),
    parallax: described(number, 'How much the layer moves with the camera. 1 is as the scene does.'),
    fixed: described(flag, 'The layer stays on the screen, whatever the camera does.'),
    sortByY: described(flag, 'What stands lower is drawn in front.'),
    visible: laterField(flag, 'Whether the layer is shown when a scene starts.'),
    opacity: laterField(number, 'From 0 to 1.'),
    timeScale: laterField(number, 'How fast time runs in the layer. 1 is as in the rest of the game.'),
  }),
  'layers',
);

const animation = fields(
  'an animation',
  {
    fps: described(atLeast(0, 'a rate'), 'Frames a second.'),
    loop: flag,
    reverse: laterField(flag, 'It plays from its last frame to its first.'),
    pingPong: laterField(flag, 'It plays there and back.'),
  },
  { frames: described(listOf(frame, 'frame numbers'), 'Frames of the image, counted from 0, row by row.') },
);

export const assetsSchema = dictionaryOf(
  fields(
    'an asset',
    {
      frameWidth: described(atLeast(1, 'a size'), 'Cuts an image into frames of this width.'),
      frameHeight: described(atLeast(1, 'a size'), 'Cuts an image into frames of this height.'),
      margins: laterField(marginsSchema, 'Makes an image a nine-patch: [left, top, right, bottom], in its pixels.'),
      animations: dictionaryOf(animation, 'animations'),
      seconds: described(atLeast(0, 'a length'), 'How long a sound lasts. A WAV file tells that itself.'),
    },
    { kind: oneOf(ASSET_KINDS), data: v.pipe(text, v.regex(/^data:/, 'a "data:" URL')) },
  ),
  'assets',
);

export const writeLayers: Writer = eachEntryOnALine((layer) =>
  writeObject(layer, { order: Object.keys(LAYER_DEFAULTS), defaults: { ...LAYER_DEFAULTS }, compact: true }),
);

const writeAnimations = eachEntryOnALine((each) =>
  writeObject(each, {
    order: ['frames', 'fps', 'loop', 'reverse', 'pingPong'],
    defaults: { ...ANIMATION_DEFAULTS, reverse: false, pingPong: false },
    compact: true,
  }),
);

export const writeAssets: Writer = eachEntryOnALine((asset) =>
  writeObject(asset, {
    order: ['kind', 'frameWidth', 'frameHeight', 'margins', 'animations', 'seconds', 'data'],
    writers: { animations: writeAnimations },
    defaults: { animations: {} },
  }),
);
