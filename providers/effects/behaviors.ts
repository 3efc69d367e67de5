import {
  defineBehavior,
  setting,
  type Behavior,
  type Context2D,
  type Look,
  type Setting,
  type Surface,
} from '../../engine/index.ts';
import { addBacking, adjustColors, blur, pixelate, ringOffsets } from './pixels.ts';

type Get = Look['get'];

/** An effect is a behavior that changes the finished picture of a node, of its family or of its layer. */
export interface VisualEffect {
  readonly behavior: Behavior;
  readonly enabled: Setting<boolean>;
  readonly appliesTo: Setting<string>;
  /** How far it spreads the picture, in units of the scene. */
  readonly reach?: (get: Get) => number;
  readonly apply?: (surface: Surface, picture: Context2D, get: Get) => void;
}

const WIDEST = 200;
const SCOPES = {
  choices: ['family', 'node', 'layer'],
  help: 'The node with its children, the node alone, or all of its layer.',
};

function defineEffect(
  { settings, ...about }: Pick<Behavior, 'id' | 'title' | 'help' | 'settings'>,
  work: Pick<VisualEffect, 'reach' | 'apply'> = {},
  scopes = SCOPES,
): VisualEffect {
  const appliesTo = setting.text('appliesTo', { default: scopes.choices[0] ?? '', ...scopes });
  const enabled = setting.boolean('enabled', { default: true });
  // The node must be drawn even when it is off the screen, since its children or its layer may be on it.
  const behavior = defineBehavior({ ...about, settings: [...settings, appliesTo, enabled], drawsOutsideBox: true });
  return { behavior, enabled, appliesTo, ...work };
}

const colorOf = (color: string) => setting.text('color', { default: color, control: 'color', title: 'Colour' });
const lengthOf = (name: string, length: number) =>
  setting.number(name, { default: length, unit: 'px', min: 0, max: WIDEST });
const factorOf = (name: string, help: string) => setting.number(name, { default: 1, unit: '×', min: 0, max: 10, help });

const outlineColor = colorOf('#ffffff');
const thickness = lengthOf('thickness', 2);
const outline = defineEffect(
  {
    id: 'outline',
    title: 'Outline',
    help: 'An effect: a line round the edge of the picture.',
    settings: [outlineColor, thickness],
  },
  {
    reach: (get) => get(thickness),
    apply(surface, picture, get) {
      const offsets = ringOffsets(get(thickness) * surface.scale);
      addBacking(surface, picture, { color: get(outlineColor), offsets, blur: 0, strength: 1 });
    },
  },
);

const glowColor = colorOf('#fde047');
const glowRadius = lengthOf('radius', 12);
const strength = setting.number('strength', { default: 2, unit: '×', min: 0, max: 10 });
const glow = defineEffect(
  {
    id: 'glow',
    title: 'Glow',
    help: 'An effect: a soft halo round the picture.',
    settings: [glowColor, glowRadius, strength],
  },
  {
    reach: (get) => 1.5 * get(glowRadius),
    apply(surface, picture, get) {
      const radius = get(glowRadius) * surface.scale;
      addBacking(surface, picture, { color: get(glowColor), offsets: [[0, 0]], blur: radius, strength: get(strength) });
    },
  },
);

const shadowColor = colorOf('#000000');
const shadowOpacity = setting.number('opacity', { default: 0.5, min: 0, max: 1 });
const offsetOf = (name: string, title: string) =>
  setting.number(name, { default: 4, unit: 'px', min: -WIDEST, max: WIDEST, title });
const [shadowX, shadowY] = [offsetOf('x', 'To the right'), offsetOf('y', 'Down')];
const softness = lengthOf('blur', 6);
export const shadow = defineEffect(
  {
    id: 'shadow',
    title: 'Shadow',
    help: 'An effect: a drop shadow. It falls the same way however the node is turned.',
    settings: [shadowColor, shadowOpacity, shadowX, shadowY, softness],
  },
  {
    reach: (get) => Math.max(Math.abs(get(shadowX)), Math.abs(get(shadowY))) + 1.5 * get(softness),
    apply(surface, picture, get) {
      const { scale } = surface;
      addBacking(surface, picture, {
        color: get(shadowColor),
        offsets: [[Math.round(get(shadowX) * scale), Math.round(get(shadowY) * scale)]],
        blur: get(softness) * scale,
        strength: get(shadowOpacity),
      });
    },
  },
);

const blurRadius = lengthOf('radius', 6);
const blurring = defineEffect(
  { id: 'blur', title: 'Blur', help: 'An effect: puts the picture out of focus.', settings: [blurRadius] },
  {
    reach: (get) => 1.5 * get(blurRadius),
    apply: (surface, picture, get) => blur(surface, picture, get(blurRadius) * surface.scale),
  },
);

const hue = setting.number('hue', { default: 0, unit: '°', help: 'Turns every colour round the colour wheel.' });
const saturation = factorOf('saturation', '0 is grey.');
const brightness = factorOf('brightness', '0 is black.');
const contrast = factorOf('contrast', 'More than 1 makes what is dark darker, and what is light lighter.');
const colorAdjust = defineEffect(
  {
    id: 'colorAdjust',
    title: 'Adjust colours',
    help: 'An effect: changes hue, saturation, brightness and contrast.',
    settings: [hue, saturation, brightness, contrast],
  },
  {
    apply: (surface, picture, get) =>
      adjustColors(surface, picture, {
        hue: get(hue),
        saturation: get(saturation),
        brightness: get(brightness),
        contrast: get(contrast),
      }),
  },
);

const blockSize = lengthOf('size', 6);
const pixelating = defineEffect(
  { id: 'pixelate', title: 'Pixelate', help: 'An effect: shows the picture in coarse blocks.', settings: [blockSize] },
  {
    reach: (get) => get(blockSize),
    apply: (surface, picture, get) => pixelate(surface, picture, get(blockSize) * surface.scale),
  },
);

export const BLEND_MODES = new Map<string, Context2D['globalCompositeOperation']>([
  ['add', 'lighter'],
  ['multiply', 'multiply'],
  ['screen', 'screen'],
  ['overlay', 'overlay'],
  ['darken', 'darken'],
  ['lighten', 'lighten'],
  ['dodge', 'color-dodge'],
  ['burn', 'color-burn'],
  ['softLight', 'soft-light'],
  ['hardLight', 'hard-light'],
  ['difference', 'difference'],
  ['exclusion', 'exclusion'],
  ['hue', 'hue'],
  ['saturation', 'saturation'],
  ['color', 'color'],
  ['luminosity', 'luminosity'],
  ['normal', 'source-over'],
]);

export const blendMode = setting.text('mode', {
  default: 'add',
  choices: [...BLEND_MODES.keys()],
  help: '"add" brightens, as fire does, and "multiply" darkens, as a stain does.',
});
export const blend = defineEffect({
  id: 'blend',
  title: 'Blend mode',
  help: 'An effect: how the picture mixes with what lies behind it.',
  settings: [blendMode],
});

export const inverted = setting.boolean('inverted', { default: false, help: 'Cuts a hole, and shows the rest.' });
export const mask = defineEffect(
  {
    id: 'mask',
    title: 'Mask',
    help: "An effect: the node's children, its parent or its layer show only where this node's picture is.",
    settings: [inverted],
  },
  {},
  {
    choices: ['children', 'parent', 'layer'],
    help: 'What is cut to this shape. A mask for its parent or its layer is not seen itself.',
  },
);

/** In the order in which they are applied. */
export const EFFECTS = [mask, colorAdjust, pixelating, outline, glow, shadow, blurring, blend];
