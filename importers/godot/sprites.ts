/** The image that a node shows: a whole one, a frame of one, or animations. */
import type { Animation } from '../../sheets/looks.ts';
import { regionOf, UNKNOWN_SIDE, type FrameSheet, type SpriteFrame, type Texture } from './assets.ts';
import { centered, tidy, type Rect, type Size } from './geometry.ts';
import type { ImportContext } from './types.ts';
import type { Content } from './looks.ts';
import type { TreeNode } from './tree-node.ts';
import { dictionaryOf, listOf, numberOf, quoteValue, textOf, type GodotValue } from './values.ts';

const MAX_FRAMES = 4096;
const LONGEST_HOLD = 16;
/** A TextureRect's stretch modes. */
const STRETCH = { scale: 0, tile: 1, keep: 2, keepCentered: 3, keepAspect: 4, keepAspectCentered: 5, cover: 6 };

function framed(texture: Texture, columns = 1, rows = 1): SpriteFrame {
  return {
    ...texture,
    region: texture.region ?? { x: 0, y: 0, width: columns * UNKNOWN_SIDE, height: rows * UNKNOWN_SIDE },
  };
}

function show(sprite: TreeNode, { name, frames }: FrameSheet, place = 0): void {
  const frame = frames[place] ?? 0;
  Object.assign(
    sprite.node,
    { image: name },
    frame > 0 && { frame },
    sprite.flag('flip_h') && { flipX: true },
    sprite.flag('flip_v') && { flipY: true },
  );
}

function spriteBox(sprite: TreeNode, { width, height }: Size): Content {
  const { x, y } = sprite.point('offset');
  const box = sprite.flag('centered', true) ? centered({ width, height }) : { x: 0, y: 0, width, height };
  return { boxIn: () => ({ ...box, x: box.x + x, y: box.y + y }) };
}

export function showSprite(sprite: TreeNode, { assets }: ImportContext): Content {
  const count = (key: string) => Math.max(1, Math.min(Math.floor(sprite.number(key, 1)), Math.sqrt(MAX_FRAMES)));
  const [columns, rows] = [count('hframes'), count('vframes')];
  const texture = assets.texture(sprite.get('texture'), sprite);
  if (!texture) return {};
  const part = sprite.get('region_rect');
  const region =
    (sprite.flag('region_enabled') && regionOf(part, texture.region)) || framed(texture, columns, rows).region;
  const cell = {
    width: Math.max(1, Math.floor(region.width / columns)),
    height: Math.max(1, Math.floor(region.height / rows)),
  };
  const frameAt = (place: number): SpriteFrame => ({
    ...texture,
    region: {
      x: region.x + (place % columns) * cell.width,
      y: region.y + Math.floor(place / columns) * cell.height,
      ...cell,
    },
  });
  const { picture } = texture;
  // A region that is larger than its image is how Godot repeats one.
  if (picture && (cell.width > picture.width || cell.height > picture.height)) {
    show(sprite, assets.cut([{ ...texture, region: { x: 0, y: 0, width: picture.width, height: picture.height } }]));
    sprite.addBehavior('pattern');
  } else {
    const others = Array.from({ length: columns * rows - 1 }, (_, place) => frameAt(place + 1));
    show(sprite, assets.cut([frameAt(0), ...others]), sprite.number('frame', 0));
  }
  return spriteBox(sprite, cell);
}

export function showAnimatedSprite(sprite: TreeNode, { assets, given }: ImportContext): Content {
  const value = sprite.get('sprite_frames') ?? null;
  const resource = given.resource(value);
  if (!resource && value !== null)
    sprite.note(`has the frames ${quoteValue(value)}, which were not given. It shows nothing.`);
  const frames: SpriteFrame[] = [];
  const animations = listOf(resource?.properties.get('animations')).map((each) => {
    const fields = dictionaryOf(each);
    const name = textOf(fields.get('name')) ?? 'default';
    const places = listOf(fields.get('frames')).flatMap((frame) => {
      const texture = assets.texture(dictionaryOf(frame).get('texture') ?? frame, sprite);
      if (!texture) return [];
      if (frames.length >= MAX_FRAMES) {
        sprite.note(`has more than ${MAX_FRAMES} frames, and the rest were left out.`);
        return [];
      }
      const duration = numberOf(dictionaryOf(frame).get('duration')) ?? 1;
      const held = Math.max(1, Math.min(Math.round(duration), LONGEST_HOLD));
      if (held !== duration)
        sprite.note(`has frames of uneven length in "${name}". They were rounded to whole frames.`);
      const place = frames.push(framed(texture)) - 1;
      return Array.from({ length: held }, () => place);
    });
    const loop = fields.get('loop') ?? true;
    if (typeof loop === 'number' && loop > 1)
      sprite.note(`loops "${name}" in a way of its own. Here it loops forward.`);
    return {
      name,
      places,
      fps: Math.max(0, numberOf(fields.get('speed')) ?? 5),
      loop: Boolean(loop),
    };
  });

  const [autoplay, speed] = [sprite.text('autoplay'), sprite.number('speed_scale', 1)];
  const shown = autoplay || sprite.text('animation') || 'default';
  sprite.addBehavior('animator', { ...(autoplay && { animation: autoplay }), ...(speed !== 1 && { speed }) });
  const [first, ...others] = frames;
  if (!first) return {};
  const cut = assets.cut([first, ...others], (inAsset) =>
    Object.fromEntries(
      animations.map(({ name, places, fps, loop }): [string, Animation] => [
        name,
        { frames: places.map((place) => inAsset[place] ?? 0), fps, loop },
      ]),
    ),
  );
  show(sprite, cut, animations.find(({ name }) => name === shown)?.places[sprite.number('frame', 0)]);
  return spriteBox(sprite, cut);
}

function stretched(mode: number, image: Size, room: Size): Rect {
  const keepsSize = mode === STRETCH.keep || mode === STRETCH.keepCentered;
  const keepsAspect = mode === STRETCH.keepAspect || mode === STRETCH.keepAspectCentered;
  if (!keepsSize && !keepsAspect) return { x: 0, y: 0, width: room.width, height: room.height };
  const scale = keepsSize ? 1 : Math.min(room.width / image.width, room.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  const share = mode === STRETCH.keepCentered || mode === STRETCH.keepAspectCentered ? 0.5 : 0;
  return { x: tidy((room.width - width) * share), y: tidy((room.height - height) * share), width, height };
}

/** Shows a NinePatchRect, or a panel's StyleBoxTexture. `get` reads its properties, whose margins start with `prefix`. */
export function showPatches(
  control: TreeNode,
  get: (key: string) => GodotValue | undefined,
  prefix: string,
  { assets }: ImportContext,
): void {
  const texture = assets.texture(get('texture'), control);
  const part = get('region_rect');
  const margins = ['left', 'top', 'right', 'bottom'].map(
    (side) => [side, Math.max(0, tidy(numberOf(get(`${prefix}_${side}`)) ?? 0))] as const,
  );
  if (!texture) return;
  const frame = framed(texture);
  show(control, assets.cut([{ ...frame, region: regionOf(part, texture.region) ?? frame.region }]));
  if (margins.some(([, margin]) => margin > 0)) control.addBehavior('ninePatch', Object.fromEntries(margins));
}

/** Sets the image of a TextureRect or a TextureButton. */
export function showControlImage(control: TreeNode, { assets }: ImportContext): Content {
  const isButton = control.kind === 'button';
  const texture = assets.texture(control.get(isButton ? 'texture_normal' : 'texture'), control);
  const mode = control.number('stretch_mode', isButton ? STRETCH.keep : STRETCH.scale);
  const ignoresSize = control.number('expand_mode', 0) !== 0 || control.flag('ignore_texture_size');
  if (!texture) return {};
  show(control, assets.cut([framed(texture)]));
  if (mode === STRETCH.tile) control.addBehavior('pattern');
  if (mode === STRETCH.cover) control.note('is not cropped here. Its whole image is stretched over its box.');
  const { region } = texture;
  if (!region) return {};
  return { ...(!ignoresSize && { least: region }), boxIn: (room) => stretched(mode, region, room) };
}
