/** How a node takes on an image. */
import type { Size } from '../../../engine/internal.ts';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { marginsOf } from '../../../sheets/looks.ts';
import { NODE_DEFAULTS, screenOf, type Project, type SceneNode } from '../../../sheets/project.ts';
import { nodeAt, typeNameAt } from './places.ts';
import { effectiveValue, propertiesOf, withOwnValue, withProperties } from './values.ts';

export const ANIMATION_PATH = ['behaviors', 'animator', 'animation'];
/** On a screen at least this wide, pixel art is shown at twice its size. */
const WIDE_SCREEN = 640;
const LARGEST_NEW_IMAGE = 400;

/** The size that a PNG gives in its header. Nothing for any other image. */
export function pngSize(data: string): Size | undefined {
  const [, start] = /^data:[^,]*,(iVBORw0KGgo[A-Za-z\d+/]{21})/.exec(data) ?? [];
  if (start === undefined) return undefined;
  const header = new DataView(Uint8Array.from(atob(start), (sign) => sign.charCodeAt(0)).buffer);
  return { width: header.getUint32(16), height: header.getUint32(20) };
}

/** That of a frame, but small pixel art and a backdrop of half the screen are doubled, and nothing exceeds the screen. */
function sizeToShow(project: Project, image: string, natural: Size): Size {
  const screen = screenOf(project);
  const { frameWidth = natural.width, frameHeight = natural.height } = entryOf(project.assets, image) ?? {};
  const [width, height] = [frameWidth || NODE_DEFAULTS.width, frameHeight || NODE_DEFAULTS.height];
  const isSmall = Math.max(width, height) < NODE_DEFAULTS.width && screen.width >= WIDE_SCREEN;
  const isBackdrop = 2 * width === screen.width && 2 * height === screen.height;
  const scale = Math.min(isSmall || isBackdrop ? 2 : 1, screen.width / width, screen.height / height);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** An image's first animation, unless that plays only once, as a door's does. */
function restingAnimation(project: Project, image: string): string | undefined {
  const [name, animation] = entriesOf(entryOf(project.assets, image)?.animations)[0] ?? [];
  return animation?.loop === false ? undefined : name;
}

/** A new node that shows an image. */
export function imageNode(project: Project, image: string, natural: Size): SceneNode {
  const animation = restingAnimation(project, image);
  const behaviors = animation === undefined ? undefined : { animator: { animation } };
  return { ...sizeToShow(project, image, natural), image, ...(behaviors && { behaviors }) };
}

/** An image that is drawn for a node is named after it, and has its shape at half its size. */
export function newImageFor(project: Project, place: string): { name: string | undefined; size: Size } {
  const node = nodeAt(project, place) ?? {};
  const { width, height } = propertiesOf(project, node);
  const zoom = Math.max(screenOf(project).width >= WIDE_SCREEN ? 2 : 1, Math.max(width, height) / LARGEST_NEW_IMAGE);
  const side = (length: number) => Math.max(1, Math.round(length / zoom));
  const name = (typeNameAt(place) ?? node.name ?? node.type)?.toLowerCase();
  return { name, size: { width: side(width), height: side(height) } };
}

function sizeOfPng(project: Project, image: string): Size | undefined {
  const asset = entryOf(project.assets, image);
  const natural = asset && !marginsOf(asset) ? pngSize(asset.data) : undefined;
  return natural && sizeToShow(project, image, natural);
}

/**
 * Gives a node another image, and plays that image's animation unless it has the one that the node plays. A node that
 * nobody has sized takes the image's size, if that is pixel art or a backdrop.
 */
export function withImage(project: Project, node: SceneNode, image: string): SceneNode {
  const before = propertiesOf(project, node);
  const [usual, size] = [sizeOfPng(project, before.image) ?? NODE_DEFAULTS, sizeOfPng(project, image)];
  const isUnsized = before.width === usual.width && before.height === usual.height;
  const suits = size && (size.width <= 2 * NODE_DEFAULTS.width || size.width === screenOf(project).width);
  const shown = withProperties(project, node, { image, ...(isUnsized && suits && size) });
  const playing = effectiveValue(project, node, ANIMATION_PATH);
  if (typeof playing === 'string' && entryOf(entryOf(project.assets, image)?.animations, playing)) return shown;
  const animation = restingAnimation(project, image) ?? (playing === undefined ? undefined : '');
  return animation === undefined ? shown : withOwnValue(project, shown, ANIMATION_PATH, animation);
}
