import {
  areaSeenBy,
  cameraForLayer,
  defineBehavior,
  defineState,
  layerOf,
  restingCamera,
  SCREEN_DEFAULTS,
  setting,
  Vec,
  type Area,
  type Camera,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { grownSize } from '../screen/service.ts';

export const ZOOM_RANGE = { min: 0.05, max: 50 };

export const active = setting.boolean('active', { default: true, help: 'Of several active ones, the newest counts.' });
export const zoom = setting.number('zoom', { default: 1, unit: '×', ...ZOOM_RANGE });
export const smoothing = setting.number('smoothing', {
  default: 0.15,
  unit: 's',
  min: 0,
  help: 'How far the view lags behind. With 0 it sticks to the node.',
});
const offset = setting.point('offset', {
  default: { x: 0, y: 0 },
  relative: true,
  help: 'Looks this far beside the node.',
});

export const cameraBehavior = defineBehavior({
  id: 'camera',
  title: 'Camera',
  help: 'The view follows this node.',
  settings: [active, zoom, smoothing, offset],
});

export const boundsBehavior = defineBehavior({
  id: 'cameraBounds',
  title: 'Camera bounds',
  help: "The view stays within this node's box. Of several, the nearest to the followed node counts, so each room can have one.",
  settings: [],
});

/** The camera's state. It has its default position until something places it. */
export const view = defineState('view', 'scene', () => ({ isPlaced: false, x: 0, y: 0, zoom: 1 }));

/** Returns the screen's size. It is called for every node of a line, so it avoids copying. */
function screenSizeOf({ project: { screen } }: GameContext) {
  return { width: screen?.width ?? SCREEN_DEFAULTS.width, height: screen?.height ?? SCREEN_DEFAULTS.height };
}

export function followedNode({ world }: GameContext): GameNode | undefined {
  return world.withBehavior(cameraBehavior.id).entries.findLast((node) => node.alive && active.get(node));
}

function nearestBounds({ world }: GameContext, { x, y }: Camera): GameNode | undefined {
  let nearest: GameNode | undefined;
  let least = Infinity;
  for (const node of world.withBehavior(boundsBehavior.id)) {
    const { center } = node;
    const gap = Math.max(0, Math.abs(x - center.x) - node.width / 2, Math.abs(y - center.y) - node.height / 2);
    if (gap <= least) [nearest, least] = [node, gap];
  }
  return nearest;
}

/** Bounds that are smaller than the view are centred in it. */
export function bounded(game: GameContext, camera: Camera): Camera {
  const bounds = nearestBounds(game, camera);
  if (!bounds) return camera;
  const screen = grownSize(game);
  const within = (wanted: number, center: number, room: number, seen: number): number => {
    const play = Math.max(0, room - seen / camera.zoom) / 2;
    return Math.max(center - play, Math.min(center + play, wanted));
  };
  return {
    x: within(camera.x, bounds.center.x, bounds.width, screen.width),
    y: within(camera.y, bounds.center.y, bounds.height, screen.height),
    zoom: camera.zoom,
  };
}

export function cameraOn(game: GameContext, node: GameNode): Camera {
  const { x, y } = offset.get(node);
  return bounded(game, { x: node.x + x, y: node.y + y, zoom: zoom.get(node) });
}

/** Returns the camera without its shake, so that shaking never affects game logic. */
export function cameraOf(game: GameContext): Camera {
  const state = view.of(game);
  if (state.isPlaced) return state;
  // Follow at once only before a scene's first tick. Later, moving a node must not change `pointer` in the middle of a
  // line.
  const node = game.clock.sceneTick === 0 ? followedNode(game) : undefined;
  return node ? cameraOn(game, node) : restingCamera(screenSizeOf(game));
}

export function placeCamera(game: GameContext, camera: Camera): void {
  Object.assign(view.of(game), { isPlaced: true, x: camera.x, y: camera.y, zoom: camera.zoom });
}

function cameraFor(game: GameContext, node: GameNode | undefined): Camera {
  const layer = node && layerOf(game.project, node);
  return layer ? cameraForLayer(cameraOf(game), layer, screenSizeOf(game)) : cameraOf(game);
}

/** The part of the scene, or of a node's layer, that is on the screen. */
export function visibleArea(game: GameContext, node?: GameNode): Area {
  return areaSeenBy(cameraFor(game, node), grownSize(game));
}

/** The pointer, or another place on the screen, in the coordinates of a node's layer. */
export function pointerFor(game: GameContext, node: GameNode | undefined, at: Point = game.input.pointer): Vec {
  const camera = cameraFor(game, node);
  const { left, top } = areaSeenBy(camera, screenSizeOf(game));
  const { x, y } = at;
  return new Vec(left + x / camera.zoom, top + y / camera.zoom);
}

export function pointerInScene(game: GameContext): Vec {
  return pointerFor(game, undefined);
}
