/** What part of each layer is on the screen. The game and the picture both go by this. */
import { entryOf } from '../sheets/dictionary.ts';
import type { Layer } from '../sheets/looks.ts';
import type { Project, Screen } from '../sheets/project.ts';
import type { GameNode } from './values/node.ts';

/** The point that is at the screen's centre, and how much larger everything is shown. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

type ScreenSize = Pick<Screen, 'width' | 'height'>;

/** With it, the scene's coordinates are the screen's. */
export function restingCamera({ width, height }: ScreenSize): Camera {
  return { x: width / 2, y: height / 2, zoom: 1 };
}

/** All layers line up, as in the scene editor, while the camera rests. */
export function cameraForLayer(camera: Camera, layer: Partial<Layer> | undefined, screen: ScreenSize): Camera {
  if (layer?.fixed) return restingCamera(screen);
  if (layer?.parallax === undefined) return camera;
  const { x, y } = restingCamera(screen);
  return { x: x + (camera.x - x) * layer.parallax, y: y + (camera.y - y) * layer.parallax, zoom: camera.zoom };
}

export function areaSeenBy({ x, y, zoom }: Camera, { width, height }: ScreenSize): Area {
  const across = width / 2 / zoom;
  const down = height / 2 / zoom;
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}

/** The node's own layer, or else its parent's. */
export function layerNameOf(node: GameNode): string {
  const name = node.world.values('layer').get(node.slot);
  if (typeof name === 'string' && name !== '') return name;
  return node.parent ? layerNameOf(node.parent) : '';
}

export function layerOf({ layers }: Project, node: GameNode): Partial<Layer> | undefined {
  return layers && entryOf(layers, layerNameOf(node));
}

/** Where a node stands among those that are drawn. */
export interface Depth {
  readonly layer: string;
  readonly z: number;
  /** The bottom edge of the node, or of the topmost parent that shares its layer, so that a family sorts as one. */
  readonly footing: number;
}

/** Compares back to front. A stable sort leaves ties in creation order. */
export function backToFront(layers: Project['layers']): (first: Depth, second: Depth) => number {
  const ordered = Object.entries(layers ?? {}).toSorted(([, one], [, other]) => (one.order ?? 0) - (other.order ?? 0));
  const behind = ordered.filter(([, { order = 0 }]) => order < 0).length;
  const ranks = new Map(ordered.map(([name], place) => [name, place - behind + Number(place >= behind)]));
  const sortedByY = new Set(ordered.filter(([, { sortByY }]) => sortByY).map(([name]) => name));
  return (first, second) =>
    (first.layer === second.layer ? 0 : (ranks.get(first.layer) ?? 0) - (ranks.get(second.layer) ?? 0)) ||
    first.z - second.z ||
    (sortedByY.size > 0 && sortedByY.has(first.layer) ? first.footing - second.footing : 0);
}
