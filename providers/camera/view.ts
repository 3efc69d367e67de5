import {
  areaSeenBy,
  cameraForLayer,
  defineState,
  hypot,
  isInViewport,
  layerOf,
  restingCamera,
  SCREEN_DEFAULTS,
  sceneToScreen,
  screenToScene,
  Vec,
  type Area,
  type Camera,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { grownSize } from '../screen/service.ts';
import {
  active,
  angle,
  boundsBehavior,
  cameraBehavior,
  offset,
  turnsWithNode,
  viewport,
  viewportOf,
  zoom,
} from './settings.ts';

/** The camera's state. It has its default position until something places it. */
export const view = defineState('view', 'scene', () => ({ isPlaced: false, x: 0, y: 0, zoom: 1, angle: 0 }));

/** The cameras that have a part of the screen, by the node that each follows, in creation order. */
export const panes = defineState('panes', 'scene', () => ({ byNode: new Map<GameNode, Camera>() }));

/** Returns the screen's size. It is called for every node of a line, so it avoids copying. */
function screenSizeOf({ project: { screen } }: GameContext) {
  return { width: screen?.width ?? SCREEN_DEFAULTS.width, height: screen?.height ?? SCREEN_DEFAULTS.height };
}

export function followedNode({ world }: GameContext): GameNode | undefined {
  return world
    .withBehavior(cameraBehavior.id)
    .entries.findLast((node) => node.alive && active.get(node) && viewport.get(node) === 'whole');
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
  const seen = areaSeenBy({ ...camera, x: 0, y: 0, zoom: 1 }, grownSize(game));
  const within = (wanted: number, center: number, room: number, size: number): number => {
    const play = Math.max(0, room - size / camera.zoom) / 2;
    return Math.max(center - play, Math.min(center + play, wanted));
  };
  return {
    ...camera,
    x: within(camera.x, bounds.center.x, bounds.width, 2 * seen.right),
    y: within(camera.y, bounds.center.y, bounds.height, 2 * seen.bottom),
  };
}

/** Whether a view lies wholly within the bounds that hold another. */
export function isInRoomOf(game: GameContext, camera: Camera, other: Camera): boolean {
  const clamped = bounded(game, camera);
  const isWithin = hypot(clamped.x - camera.x, clamped.y - camera.y) < 0.5;
  return isWithin && nearestBounds(game, camera) === nearestBounds(game, other);
}

export function cameraOn(game: GameContext, node: GameNode): Camera {
  const { x, y } = offset.get(node);
  const part = viewportOf(game, node);
  const turn = angle.get(node) + (turnsWithNode.get(node) ? node.angle : 0);
  return bounded(game, {
    x: node.x + x,
    y: node.y + y,
    zoom: zoom.get(node),
    angle: turn,
    ...(part && { viewport: part }),
  });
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
  Object.assign(view.of(game), {
    isPlaced: true,
    x: camera.x,
    y: camera.y,
    zoom: camera.zoom,
    angle: camera.angle ?? 0,
  });
}

const sizeOf = ({ left, top, right, bottom }: Area): number => (right - left) * (bottom - top);

/** All the cameras, back to front. The one for the whole screen is left out if the others fill it. */
export function camerasOf(game: GameContext): Camera[] {
  const parts = [...panes.of(game).byNode.values()];
  const { width, height } = grownSize(game);
  const covered = parts.reduce((sum, part) => sum + (part.viewport ? sizeOf(part.viewport) : 0), 0);
  return covered >= width * height - 1 ? parts : [cameraOf(game), ...parts];
}

function inLayerOf(game: GameContext, node: GameNode | undefined, camera: Camera): Camera {
  const layer = node && layerOf(game.project, node);
  return layer ? cameraForLayer(camera, layer, screenSizeOf(game)) : camera;
}

/** On a split screen, a node goes by the camera that is nearest to it. */
function cameraFor(game: GameContext, node: GameNode | undefined): Camera {
  if (panes.of(game).byNode.size === 0) return inLayerOf(game, node, cameraOf(game));
  const gap = ({ x, y, viewport: part }: Camera): number => (node && part ? hypot(node.x - x, node.y - y) : 0);
  return inLayerOf(
    game,
    node,
    camerasOf(game).reduce((best, each) => (gap(each) < gap(best) ? each : best)),
  );
}

/** The part of the scene, or of a node's layer, that is on the screen. */
export function visibleArea(game: GameContext, node?: GameNode): Area {
  return areaSeenBy(cameraFor(game, node), grownSize(game));
}

/** Where a point of a node's layer is on the screen. */
export function placeOnScreen(game: GameContext, node: GameNode, point: Point): Point {
  return sceneToScreen(cameraFor(game, node), screenSizeOf(game), point);
}

/** The pointer, or another place on the screen, in the coordinates of a node's layer. */
export function pointerFor(game: GameContext, node: GameNode | undefined, place: Point = game.input.pointer): Vec {
  const isSplit = panes.of(game).byNode.size > 0;
  const cameras = isSplit ? camerasOf(game) : undefined;
  const camera = cameras?.findLast((each) => isInViewport(each, place)) ?? cameras?.[0] ?? cameraOf(game);
  const { x, y } = screenToScene(inLayerOf(game, node, camera), screenSizeOf(game), place);
  return new Vec(x, y);
}

export function pointerInScene(game: GameContext): Vec {
  return pointerFor(game, undefined);
}
