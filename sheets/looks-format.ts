/** How layers and assets are read and written. It stands apart from looks.ts, so that an exported page carries no schema. */
import * as v from 'valibot';
import { ASSET_PATH } from './assets/paths.ts';
import { eachEntryOnALine, writeObject, type Writer } from './json-layout.ts';
import { ANIMATION_DEFAULTS, LAYER_DEFAULTS } from './looks.ts';
import { ASSET_KINDS } from './project.ts';
import { described, dictionaryOf, fields, flag, laterField, listOf, number, oneOf, text } from './schema-parts.ts';

const atLeast = (least: number, what: string) => v.pipe(number, v.minValue(least, `${what} of ${least} or more`));
const frame = v.pipe(atLeast(0, 'a frame number'), v.integer('a whole number'));

const margin = atLeast(0, 'a margin');
const marginsSchema = v.strictTuple([margin, margin, margin, margin]);

export const layersSchema = dictionaryOf(
  fields('a layer', {
    order: described(number, 'Higher is drawn on top. Nodes in no layer have 0.'),
    parallax: described(number, 'How much the layer moves with the camera. 1 is as the scene does.'),
    parallaxY: laterField(number, 'The parallax up and down, if that differs.'),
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

const data = v.pipe(
  text,
  v.regex(
    new RegExp(`^(?:data:|${ASSET_PATH})`),
    'a "data:" URL, or the path of an image or a sound within the project’s folder, such as "assets/hero.png"',
  ),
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
      synth: laterField(fields('settings', {}), 'The settings with which the sound maker made a sound.'),
    },
    { kind: oneOf(ASSET_KINDS), data: data },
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
    order: ['kind', 'frameWidth', 'frameHeight', 'margins', 'animations', 'seconds', 'synth', 'data'],
    writers: { animations: writeAnimations },
    defaults: { animations: {} },
  }),
);
