/** Works out which part of each layer is on the screen. The game's logic and its drawing both use this, so they agree. */
import { entryOf } from '../sheets/dictionary.ts';
import type { Layer } from '../sheets/looks.ts';
import type { Project, Screen } from '../sheets/project.ts';
import type { GameNode } from './values/node.ts';

/** A camera is the point of the scene that lies at the screen's centre, and the zoom at which the scene is shown. */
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

/**
 * Returns the camera under which the scene's coordinates are the screen's.
 * @example restingCamera({ width: 800, height: 600 }); // { x: 400, y: 300, zoom: 1 }
 */
export function restingCamera({ width, height }: ScreenSize): Camera {
  return { x: width / 2, y: height / 2, zoom: 1 };
}

/**
 * Returns the camera for one layer, which may be fixed or have parallax. All layers line up while the camera rests.
 * @example cameraForLayer({ x: 600, y: 300, zoom: 1 }, { parallax: 0.5 }, { width: 800, height: 600 }).x; // 500
 */
export function cameraForLayer(camera: Camera, layer: Partial<Layer> | undefined, screen: ScreenSize): Camera {
  if (layer?.fixed) return restingCamera(screen);
  if (layer?.parallax === undefined) return camera;
  const { x, y } = restingCamera(screen);
  return { x: x + (camera.x - x) * layer.parallax, y: y + (camera.y - y) * layer.parallax, zoom: camera.zoom };
}

/**
 * Returns the rectangle of the scene that a camera shows.
 * @example areaSeenBy({ x: 400, y: 300, zoom: 2 }, { width: 800, height: 600 }).left; // 200
 */
export function areaSeenBy({ x, y, zoom }: Camera, { width, height }: ScreenSize): Area {
  const across = width / 2 / zoom;
  const down = height / 2 / zoom;
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}

/**
 * Returns the name of the node's layer, which it inherits from its parent if it has none. The default layer is `''`.
 * @example if (layerNameOf(node) === 'Hud') return;
 */
export function layerNameOf(node: GameNode): string {
  const name = node.world.values('layer').get(node.slot);
  if (typeof name === 'string' && name !== '') return name;
  return node.parent ? layerNameOf(node.parent) : '';
}

/**
 * Returns the settings of the layer that a node is on, or `undefined` for the default layer.
 * @example const movesWithCamera = !layerOf(game.project, node)?.fixed;
 */
export function layerOf({ layers }: Project, node: GameNode): Partial<Layer> | undefined {
  return layers && entryOf(layers, layerNameOf(node));
}

/** What decides a node's place in the drawing order. */
export interface Depth {
  readonly layer: string;
  readonly z: number;
  /** The bottom edge of the node, or of the topmost parent that shares its layer, so that a family sorts as one. */
  readonly footing: number;
  /** Breaks ties: the higher is in front. Without it they are left to a stable sort. */
  readonly id?: number;
  /** The nearest ancestor in its layer that sorts as one with its children. Both need an `id` then. */
  readonly group?: Depth | undefined;
}

/**
 * Returns a node's place in the drawing order, for `backToFront`.
 * @example const topmost = nodes.map(depthOf).sort(backToFront(game.project.layers)).at(-1)?.node;
 */
export function depthOf(node: GameNode): Depth & { readonly node: GameNode } {
  const { id, world, slot, parent } = node;
  const layer = layerNameOf(node);
  const above = parent && layerNameOf(parent) === layer ? depthOf(parent) : undefined;
  const group = above && world.numbers('sortsAsOne').data[above.node.slot] === 1 ? above : above?.group;
  const footing = above?.footing ?? node.center.y + node.height / 2;
  return { node, id, layer, z: world.numbers('z').data[slot] ?? 0, footing, group };
}

function nestingOf({ group }: Depth): number {
  return group ? nestingOf(group) + 1 : 0;
}

/**
 * Returns a comparator that sorts into drawing order. A stable sort leaves ties in creation order.
 * @example depths.sort(backToFront(game.project.layers));
 */
export function backToFront(layers: Project['layers']): (first: Depth, second: Depth) => number {
  const ordered = Object.entries(layers ?? {}).toSorted(([, one], [, other]) => (one.order ?? 0) - (other.order ?? 0));
  const behind = ordered.filter(([, { order = 0 }]) => order < 0).length;
  const ranks = new Map(ordered.map(([name], place) => [name, place - behind + Number(place >= behind)]));
  const sortedByY = new Set(ordered.filter(([, { sortByY }]) => sortByY).map(([name]) => name));
  const compareSiblings = (first: Depth, second: Depth): number =>
    (first.layer === second.layer ? 0 : (ranks.get(first.layer) ?? 0) - (ranks.get(second.layer) ?? 0)) ||
    first.z - second.z ||
    (sortedByY.size > 0 && sortedByY.has(first.layer) ? first.footing - second.footing : 0) ||
    (first.id ?? 0) - (second.id ?? 0);
  return function compare(first, second): number {
    if (first.group?.id === second.group?.id) return compareSiblings(first, second);
    if (!first.group || nestingOf(first) < nestingOf(second)) return -compare(second, first);
    if (first.group.id === second.id) return first.z < 0 ? -1 : 1;
    return compare(first.group, second);
  };
}
