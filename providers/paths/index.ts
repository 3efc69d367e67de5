/** `playsheet/paths`: paths that are drawn in the scene, and moving along them. */
import {
  action,
  condition,
  defineProvider,
  expression,
  input,
  MOVE_ORDER,
  property,
  wait,
  wrapAngle,
} from '../../engine/index.ts';
import type { GameContext, GameNode } from '../../engine/index.ts';
import {
  AT_END,
  changeManner,
  followerBehavior,
  moveAlongPaths,
  pathEnded,
  putOnPath,
  rides,
  startRide,
} from './following.ts';
import { inScene, isPath, PATH_COLOR, pathBehavior, trackOf } from './path.ts';

const target = input.target();
const pathTarget = input.target(pathBehavior);
const share = input.number('progress', { min: 0, max: 1, example: '0.5', help: '0 is the start, and 1 the end.' });

const rideOf = (game: GameContext, node: GameNode) => rides.of(game).byNode.get(node);
const isRiding = (game: GameContext, node: GameNode): boolean => rideOf(game, node)?.isOver === false;

function placeAlong(path: GameNode, progress: number) {
  const track = trackOf(path);
  return track.at(track.length * progress);
}

const following = [
  pathEnded,
  action({
    id: 'moveAlong',
    title: 'Move along a path',
    help: 'Puts the node at the start of a path, and moves it along from now on, whatever is in the way. A negative speed starts at the end. If it is on that path already, it goes on from where it is.',
    sentence: 'Move {target} along {path}[ at {speed}][, at the end: {atEnd}][, facing ahead: {turns}]',
    inputs: [
      target,
      input.node('path', { behavior: pathBehavior }),
      input.number('speed', { default: 100, unit: 'px/s' }),
      input.text('atEnd', { title: 'At the end', default: 'stop', choices: AT_END }),
      input.boolean('turns', { title: 'Faces ahead', default: false }),
    ],
    run(game, node, path, speed, atEnd, turns) {
      const { tick } = game.clock;
      const ride = rideOf(game, node);
      // A line that runs on every tick must not start a finished ride again.
      if (ride?.path !== path || (ride.isOver && ride.askedAt < tick - 1))
        return startRide(game, node, path, { speed, atEnd, turns }, speed < 0 ? 1 : 0);
      changeManner(node, ride, { speed, atEnd, turns });
      ride.askedAt = tick;
    },
  }),
  action({
    id: 'leavePath',
    title: 'Leave the path',
    help: 'The node stays where it is.',
    sentence: '{target} leaves its path',
    inputs: [target],
    run: (game, node) => void rides.of(game).byNode.delete(node),
  }),
  condition({
    id: 'isOnPath',
    title: 'Is moving along a path',
    help: 'Holds until it stops at the end, or leaves the path.',
    sentence: '{target} is moving along a path',
    inputs: [target],
    run: isRiding,
  }),
  wait({
    id: 'waitForPath',
    title: 'Wait for the end of the path',
    help: 'Pauses these steps until the node has stopped at the end of its path, or has left it.',
    sentence: 'Wait until {target} is at the end of its path',
    icon: 'hourglass',
    inputs: [target],
    until: (game, node) => !isRiding(game, node),
  }),
  property({
    id: 'pathProgress',
    title: 'Progress along its path',
    help: 'From 0 at the start to 1 at the end. Set it to jump there, and go on. It is 0 off a path.',
    sentence: "{target}'s progress along its path",
    inputs: [target],
    returns: 'number',
    run: (game, node) => rideOf(game, node)?.progress ?? 0,
    set(game, progress, node) {
      const ride = rideOf(game, node);
      if (!ride?.path.alive) return;
      Object.assign(ride, { progress: Math.max(0, Math.min(1, progress)), isOver: false });
      putOnPath(node, ride);
    },
  }),
  property({
    id: 'pathSpeed',
    title: 'Speed along its path',
    help: 'In pixels a second. It can be set while the node is on a path, and 0 holds it there.',
    sentence: "{target}'s speed along its path",
    inputs: [target],
    returns: 'number',
    run: (game, node) => rideOf(game, node)?.speed ?? 0,
    set(game, speed, node) {
      const ride = rideOf(game, node);
      if (ride) changeManner(node, ride, { speed });
    },
  }),
];

const measuring = [
  expression({
    id: 'pointAlong',
    title: 'Point along a path',
    help: 'The place in the scene at a share of its length.',
    sentence: 'the point at {progress} of {target}',
    inputs: [pathTarget, share],
    returns: 'point',
    run: (_, path, progress) => inScene(path, placeAlong(path, progress)),
  }),
  expression({
    id: 'angleAlong',
    title: 'Direction along a path',
    help: 'The way that it runs at a share of its length, in degrees clockwise from the right.',
    sentence: 'the direction at {progress} of {target}',
    inputs: [pathTarget, share],
    returns: 'number',
    run: (_, path, progress) => wrapAngle(path.angle + placeAlong(path, progress).angle),
  }),
  property({
    id: 'pathLength',
    title: 'Length of a path',
    help: 'In pixels of the scene.',
    sentence: 'the length of {target}',
    inputs: [pathTarget],
    returns: 'number',
    run: (_, path) => trackOf(path).length * path.scale,
  }),
  property({
    id: 'pathPoints',
    title: 'Points of a path',
    help: 'Its points in the scene, as a list that a steered node can patrol with followPath.',
    sentence: 'the points of {target}',
    inputs: [pathTarget],
    returns: 'list',
    run(game, path) {
      const { points } = trackOf(path);
      game.visit(points.length);
      return points.map((point) => inScene(path, point));
    },
  }),
];

export const paths = defineProvider({
  id: 'paths',
  title: 'Paths',
  help: 'Routes that are drawn in the scene, and moving along them.',
  icon: 'route',
  instructions: [...following, ...measuring],
  behaviors: [pathBehavior, followerBehavior],
  state: [rides],
  // Before bodies move, so that a platform on a path carries what stands on it.
  moveOrder: MOVE_ORDER.steering,
  move: moveAlongPaths,
  nodeDestroyed: (game, node) => void rides.of(game).byNode.delete(node),
  overlay({ world }, sketch) {
    for (const path of world.withBehavior(pathBehavior.id).nodes().filter(isPath))
      sketch.path(
        trackOf(path).points.map((point) => inScene(path, point)),
        PATH_COLOR,
      );
  },
});
