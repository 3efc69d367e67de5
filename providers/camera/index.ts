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
  type GameContext,
} from '../../engine/index.ts';
import {
  active,
  bounded,
  boundsBehavior,
  cameraBehavior,
  cameraOf,
  cameraOn,
  followedNode,
  placeCamera,
  smoothing,
  view,
  zoom,
  ZOOM_RANGE,
} from './view.ts';

/** The shake's speed in degrees per tick. The two are coprime, so that the shake does not seem to repeat. */
const SHAKE_PACE = { x: 97, y: 131 };

const shake = defineState('shake', 'scene', () => ({ strength: 0, seconds: 0, left: 0 }));

function shakeStrength(game: GameContext): number {
  const { strength, seconds, left } = shake.of(game);
  return left > 0 ? (strength * left) / seconds : 0;
}

function follow(game: GameContext): void {
  const node = followedNode(game);
  if (!node) return;
  const goal = cameraOn(game, node);
  const now = view.of(game);
  const lag = smoothing.get(node);
  if (!now.isPlaced || lag === 0 || game.clock.sceneTick === 1) return placeCamera(game, goal);
  const share = 1 - exp(-game.clock.dt / lag);
  const next = { x: now.x + (goal.x - now.x) * share, y: now.y + (goal.y - now.y) * share, zoom: goal.zoom };
  // While the zoom changes, the view is clamped at once. Otherwise it would show what lies beyond the bounds.
  placeCamera(game, goal.zoom === now.zoom ? next : bounded(game, next));
}

export const camera = defineProvider({
  id: 'camera',
  title: 'Camera',
  help: 'Which part of the scene is on the screen.',
  icon: 'video',
  behaviors: [cameraBehavior, boundsBehavior],
  state: [view, shake],
  instructions: [
    action({
      id: 'takeCamera',
      title: 'Follow with the camera',
      help: 'The view glides over to this node and follows it, and no other.',
      sentence: 'Follow {target} with the camera',
      inputs: [input.target(cameraBehavior)],
      run({ world }, node) {
        for (const each of world.withBehavior(cameraBehavior.id)) active.set(each, each === node);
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
      set: (game, { x, y }) => placeCamera(game, bounded(game, { x, y, zoom: cameraOf(game).zoom })),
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
        placeCamera(game, bounded(game, { ...cameraOf(game), zoom: wanted }));
      },
    }),
  ],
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
    const still = cameraOf(game);
    const reach = paused ? 0 : shakeStrength(game) / still.zoom;
    const x = still.x + reach * sin(sceneElapsed * SHAKE_PACE.x);
    const y = still.y + reach * cos(sceneElapsed * SHAKE_PACE.y);
    return [{ kind: 'camera', x, y, zoom: still.zoom }];
  },
});
