import {
  action,
  cos,
  defineProvider,
  defineState,
  exp,
  Fault,
  input,
  MOVE_ORDER,
  property,
  sin,
  Vec,
  wrapAngle,
  type Camera,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { composeCamera } from './compose.ts';
import {
  active,
  angle,
  boundsBehavior,
  cameraBehavior,
  smoothing,
  turnsWithNode,
  viewport,
  zoom,
  ZOOM_RANGE,
} from './settings.ts';
import { bounded, cameraOf, cameraOn, camerasOf, followedNode, isInRoomOf, panes, placeCamera, view } from './view.ts';

/** The shake's speed in degrees per tick. The two are coprime, so that the shake does not seem to repeat. */
const SHAKE_PACE = { x: 97, y: 131 };

/** The scene is drawn once for each part of the screen, so a type with a camera and many nodes must not make more. */
const MOST_PANES = 16;

const shake = defineState('shake', 'scene', () => ({ strength: 0, seconds: 0, left: 0 }));

function shakeStrength(game: GameContext): number {
  const { strength, seconds, left } = shake.of(game);
  return left > 0 ? (strength * left) / seconds : 0;
}

/** Where a camera that is at `now` will be after one more tick of following its node. */
function followed(game: GameContext, node: GameNode, now: Camera | undefined): Camera {
  const goal = cameraOn(game, node);
  const lag = smoothing.get(node);
  if (!now || lag === 0 || game.clock.sceneTick === 1) return goal;
  const share = 1 - exp(-game.clock.dt / lag);
  const { angle: wanted = 0 } = goal;
  const turnLeft = turnsWithNode.get(node) ? wrapAngle(wanted - (now.angle ?? 0)) * (1 - share) : 0;
  const next = {
    ...goal,
    x: now.x + (goal.x - now.x) * share,
    y: now.y + (goal.y - now.y) * share,
    angle: wanted - turnLeft,
  };
  // While the zoom or the angle changes, the view is clamped at once. Otherwise it would show what lies beyond the bounds.
  // A view that is on its way to another room is left alone, since clamping would hold it in the old one.
  const isChanging = goal.zoom !== now.zoom || next.angle !== now.angle;
  return isChanging && isInRoomOf(game, now, goal) ? bounded(game, next) : next;
}

/** A view that is on its way to another room is not clamped, or a line that ran on every tick would hold it in the old one. */
function adjustCamera(game: GameContext, change: Partial<Camera>): void {
  const [now, node] = [cameraOf(game), followedNode(game)];
  const isLeaving = node !== undefined && !isInRoomOf(game, now, cameraOn(game, node));
  placeCamera(game, isLeaving ? { ...now, ...change } : bounded(game, { ...now, ...change }));
}

function follow(game: GameContext): void {
  const main = followedNode(game);
  const now = view.of(game);
  if (main) placeCamera(game, followed(game, main, now.isPlaced ? now : undefined));
  const state = panes.of(game);
  const nodes = game.world
    .withBehavior(cameraBehavior.id)
    .nodes()
    .filter((node) => active.get(node) && viewport.get(node) !== 'whole');
  if (nodes.length + state.byNode.size > 0)
    state.byNode = new Map(
      nodes.slice(-MOST_PANES).map((node) => [node, followed(game, node, state.byNode.get(node))]),
    );
}

export const camera = defineProvider({
  id: 'camera',
  title: 'Camera',
  help: 'Which part of the scene is on the screen.',
  icon: 'video',
  behaviors: [cameraBehavior, boundsBehavior],
  state: [view, shake, panes],
  instructions: [
    action({
      id: 'takeCamera',
      title: 'Follow with the camera',
      help: 'The view glides over to this node and follows it, and no other in its part of the screen.',
      sentence: 'Follow {target} with the camera',
      inputs: [input.target(cameraBehavior)],
      run({ world }, node) {
        for (const each of world.withBehavior(cameraBehavior.id))
          if (viewport.get(each) === viewport.get(node)) active.set(each, each === node);
      },
    }),
    action({
      id: 'shakeCamera',
      title: 'Shake the camera',
      help: 'Shakes the picture, less and less. Fixed layers stay still. A weaker shake does not cut a stronger one short.',
      sentence: 'Shake the camera[ by {strength}][ for {seconds}]',
      icon: 'vibrate',
      inputs: [
        input.number('strength', { default: 8, unit: 'px', min: 0, max: 1000 }),
        input.number('seconds', { default: 0.3, unit: 's', min: 0 }),
      ],
      run(game, strength, seconds) {
        if (strength >= shakeStrength(game)) Object.assign(shake.of(game), { strength, seconds, left: seconds });
      },
    }),
    property({
      id: 'cameraPosition',
      title: 'Camera position',
      help: "The point of the scene that is at the screen's centre. Set it to make the view jump there, within its bounds.",
      sentence: "the camera's position",
      inputs: [],
      returns: 'point',
      run(game) {
        const { x, y } = cameraOf(game);
        return new Vec(x, y);
      },
      set: (game, { x, y }) => placeCamera(game, bounded(game, { ...cameraOf(game), x, y })),
    }),
    property({
      id: 'cameraZoom',
      title: 'Camera zoom',
      help: 'How much larger the scene is shown: 1 is its own size, and 2 twice that. It can be set.',
      sentence: "the camera's zoom",
      icon: 'zoom-in',
      inputs: [],
      returns: 'number',
      run: (game) => cameraOf(game).zoom,
      set(game, wanted) {
        const { min, max } = ZOOM_RANGE;
        if (wanted < min || wanted > max) throw new Fault(`The zoom must be from ${min} to ${max}, not ${wanted}.`);
        const node = followedNode(game);
        if (node) zoom.set(node, wanted);
        adjustCamera(game, { zoom: wanted });
      },
    }),
    property({
      id: 'cameraAngle',
      title: 'Camera angle',
      help: 'Degrees clockwise, so the scene seems to turn the other way. Fixed layers stay upright. It can be set.',
      sentence: "the camera's angle",
      icon: 'rotate-cw',
      inputs: [],
      returns: 'number',
      run: (game) => cameraOf(game).angle ?? 0,
      set(game, wanted) {
        const node = followedNode(game);
        if (node) angle.set(node, wanted - (turnsWithNode.get(node) ? node.angle : 0));
        adjustCamera(game, { angle: wanted });
      },
    }),
  ],
  nodeDestroyed: (game, node) => void panes.of(game).byNode.delete(node),
  sense(game) {
    if (game.clock.sceneTick === 1) follow(game);
  },
  moveOrder: MOVE_ORDER.camera,
  move(game) {
    follow(game);
    const shaking = shake.of(game);
    shaking.left = Math.max(0, shaking.left - game.clock.dt);
  },
  effects(game) {
    const { paused, sceneElapsed } = game.clock;
    return camerasOf(game).map((still) => {
      const reach = paused ? 0 : shakeStrength(game) / still.zoom;
      const x = still.x + reach * sin(sceneElapsed * SHAKE_PACE.x);
      const y = still.y + reach * cos(sceneElapsed * SHAKE_PACE.y);
      const { angle: turn, viewport: part } = still;
      return {
        kind: 'camera',
        x,
        y,
        zoom: still.zoom,
        ...(turn ? { angle: turn } : {}),
        ...(part && { viewport: part }),
      };
    });
  },
  compose: composeCamera,
});
