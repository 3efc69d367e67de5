/** Works out which part of each layer is on the screen. The game's logic and its drawing both use this, so they agree. */
import { entryOf } from '../sheets/dictionary.ts';
import type { Layer } from '../sheets/looks.ts';
import type { Project, Screen } from '../sheets/project.ts';
import { cos, sin } from './math/trigonometry.ts';
import type { Point } from './values/value.ts';
import type { GameNode } from './values/node.ts';

/** A camera is the point of the scene that lies at the screen's centre, and the zoom at which the scene is shown. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  /** Degrees clockwise, so the scene seems to turn the other way. */
  readonly angle?: number;
  /** The part of the screen that it has, if not all. Its point then lies at the centre of that. */
  readonly viewport?: Area;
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
  const { parallax, parallaxY } = layer ?? {};
  const down = typeof parallaxY === 'number' ? parallaxY : parallax;
  if (down === undefined) return camera;
  const { x, y } = restingCamera(screen);
  return { ...camera, x: x + (camera.x - x) * (parallax ?? 1), y: y + (camera.y - y) * down };
}

/**
 * Returns the rectangle of the scene that a camera shows. For one that is turned, it is the upright rectangle round that.
 * @example areaSeenBy({ x: 400, y: 300, zoom: 2 }, { width: 800, height: 600 }).left; // 200
 */
export function areaSeenBy({ x, y, zoom, angle = 0, viewport }: Camera, { width, height }: ScreenSize): Area {
  let across = (viewport ? viewport.right - viewport.left : width) / 2 / zoom;
  let down = (viewport ? viewport.bottom - viewport.top : height) / 2 / zoom;
  if (angle !== 0) {
    const [along, athwart] = [Math.abs(cos(angle)), Math.abs(sin(angle))];
    [across, down] = [across * along + down * athwart, across * athwart + down * along];
  }
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}

/** The place on the screen at which a camera's point lies. */
export function screenCenterOf({ viewport }: Camera, screen: ScreenSize): Point {
  return viewport
    ? { x: (viewport.left + viewport.right) / 2, y: (viewport.top + viewport.bottom) / 2 }
    : restingCamera(screen);
}

/**
 * Returns the place on the screen at which a camera shows a point of the scene.
 * @example sceneToScreen({ x: 0, y: 0, zoom: 2 }, { width: 800, height: 600 }, { x: 10, y: 0 }); // { x: 420, y: 300 }
 */
export function sceneToScreen(camera: Camera, screen: ScreenSize, point: Point): Point {
  const { zoom, angle = 0 } = camera;
  const { x, y } = screenCenterOf(camera, screen);
  const [across, down] = [(point.x - camera.x) * zoom, (point.y - camera.y) * zoom];
  return { x: x + across * cos(angle) + down * sin(angle), y: y + down * cos(angle) - across * sin(angle) };
}

/**
 * Returns the point of the scene that a camera shows at a place on the screen.
 * @example screenToScene({ x: 0, y: 0, zoom: 2 }, { width: 800, height: 600 }, { x: 420, y: 300 }); // { x: 10, y: 0 }
 */
export function screenToScene(camera: Camera, screen: ScreenSize, place: Point): Point {
  const { zoom, angle = 0 } = camera;
  const { x, y } = screenCenterOf(camera, screen);
  // Recordings depend on how the upright case rounds.
  if (angle === 0) return { x: camera.x - x / zoom + place.x / zoom, y: camera.y - y / zoom + place.y / zoom };
  const [across, down] = [(place.x - x) / zoom, (place.y - y) / zoom];
  return {
    x: camera.x + across * cos(angle) - down * sin(angle),
    y: camera.y + down * cos(angle) + across * sin(angle),
  };
}

/**
 * Whether a camera's part of the screen holds a place.
 * @example const camera = cameras.findLast((each) => isInViewport(each, game.input.pointer));
 */
export function isInViewport({ viewport }: Camera, { x, y }: Point): boolean {
  return !viewport || (x >= viewport.left && x < viewport.right && y >= viewport.top && y < viewport.bottom);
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
