import { defineBehavior, defineState, Fault, input, modulo, setting, trigger, wrapAngle } from '../../engine/index.ts';
import type { GameContext, GameNode } from '../../engine/index.ts';
import { isOrIsWithin } from '../collision/service.ts';
import { inScene, isPath, trackOf } from './path.ts';
import { dtOf } from '../layers/service.ts';

/** In pixels. A node this near the end is there, so that rounding does not cost it a tick. */
const TOLERANCE = 1e-6;

export const AT_END = ['stop', 'loop', 'turn back'] as const;

/** How a node follows a path. */
export interface Manner {
  speed: number;
  atEnd: string;
  turns: boolean;
}

export interface Ride extends Manner {
  readonly path: GameNode;
  /** From 0 at the path's start to 1 at its end. It is a share so that it survives a change of the path. */
  progress: number;
  /** -1 on the way back. */
  direction: number;
  isOver: boolean;
  /** The last tick in which a line asked for this ride. */
  askedAt: number;
}

export const rides = defineState('rides', 'scene', () => ({ byNode: new Map<GameNode, Ride>() }));

export const pathEnded = trigger({
  id: 'pathEnded',
  title: 'On end of path',
  help: 'When the node reaches an end of the path that it moves along. One that loops or turns back does so each time.',
  sentence: 'When {target} reaches the end of its path',
  inputs: [input.target()],
  gives: [input.node('path')],
});

const follower = {
  path: setting.text('path', { default: '', refers: 'pathNodes', help: 'Of several with this name, the nearest.' }),
  speed: setting.number('speed', { default: 100, unit: 'px/s', help: 'A negative speed goes backwards.' }),
  atEnd: setting.text('atEnd', { title: 'At the end', default: 'loop', choices: AT_END }),
  turns: setting.boolean('turns', { title: 'Faces ahead', default: false }),
  start: setting.number('start', {
    title: 'Starts at',
    default: 0,
    min: 0,
    max: 1,
    help: '0 is the start, and 1 the end.',
  }),
};
/** The value of `path` that has been acted on, so that a line can send the node elsewhere until it changes. */
const joined = setting.text('joined', { default: '' });

export const followerBehavior = defineBehavior({
  id: 'pathFollower',
  title: 'Follows a path',
  help: 'Moves along a path of the scene from the moment it is placed or created, whatever is in the way.',
  settings: Object.values(follower),
  state: [joined],
  attach: (game, node) => void join(game, node),
});

function isFollower(node: GameNode): boolean {
  return node.kind.behaviors.has(followerBehavior.id) && node.layout.fields.includes(joined);
}

function mannerOf(node: GameNode): Manner {
  return { speed: follower.speed.get(node), atEnd: follower.atEnd.get(node), turns: follower.turns.get(node) };
}

/** A node with the behavior keeps its manner in its settings, where sheets and tweens can change it. */
export function changeManner(node: GameNode, ride: Ride, manner: Partial<Manner>): void {
  Object.assign(ride, isFollower(node) ? mannerOf(node) : {}, manner);
  if (!isFollower(node)) return;
  follower.speed.set(node, ride.speed);
  follower.atEnd.set(node, ride.atEnd);
  follower.turns.set(node, ride.turns);
}

export function putOnPath(node: GameNode, { path, progress, direction, speed, turns }: Ride): void {
  const track = trackOf(path);
  const place = track.at(progress * track.length);
  const { x, y } = inScene(path, place);
  node.moveTo(x, y);
  if (turns && track.length > 0) node.turnTo(wrapAngle(path.angle + place.angle + (speed * direction < 0 ? 180 : 0)));
}

export function startRide(game: GameContext, node: GameNode, path: GameNode, manner: Manner, progress: number): void {
  if (isOrIsWithin(path, node)) throw new Fault(`${node.label} cannot move along a path that moves with it.`);
  const ride = { ...manner, path, progress, direction: 1, isOver: false, askedAt: game.clock.tick };
  putOnPath(node, ride);
  changeManner(node, ride, manner);
  rides.of(game).byNode.set(node, ride);
}

/** Acts on a follower's `path` setting. It returns false while the scene has no such path. */
function join(game: GameContext, node: GameNode): boolean {
  const name = follower.path.get(node);
  if (name === joined.get(node)) return true;
  rides.of(game).byNode.delete(node);
  const path = name === '' ? undefined : game.world.named(name).index.nearest(node);
  if (name !== '' && !(path && isPath(path) && !isOrIsWithin(path, node))) return false;
  joined.set(node, name);
  const manner = mannerOf(node);
  const start = follower.start.get(node);
  if (path) startRide(game, node, path, manner, start === 0 && manner.speed < 0 ? 1 : start);
  return true;
}

/** Moves a ride on by a share of its path, and returns whether it reached an end. */
function advance(ride: Ride, step: number, tolerance: number): boolean {
  const wanted = ride.progress + step * ride.direction;
  const isForward = step * ride.direction > 0;
  // How far it has got, counted in the direction of travel.
  const covered = isForward ? wanted : 1 - wanted;
  if (covered < 1 - tolerance) {
    ride.progress = wanted;
    return false;
  }
  const beyond = Math.max(0, covered - 1);
  const isReversed = ride.atEnd === 'turn back' && modulo(beyond, 2) < 1;
  ride.isOver = ride.atEnd === 'stop';
  const along = ride.isOver ? 1 : isReversed ? 1 - modulo(beyond, 1) : modulo(beyond, 1);
  ride.progress = isForward ? along : 1 - along;
  if (isReversed) ride.direction *= -1;
  return true;
}

export function moveAlongPaths(game: GameContext): void {
  for (const node of game.world.withBehavior(followerBehavior.id).nodes()) {
    if (isFollower(node) && !join(game, node))
      game.report(`There is no path "${follower.path.get(node)}" in this scene that a follower could move along.`);
  }
  const { byNode } = rides.of(game);
  for (const [node, ride] of byNode) {
    const { path } = ride;
    if (!path.alive || !isPath(path) || isOrIsWithin(path, node)) {
      byNode.delete(node);
      continue;
    }
    if (ride.isOver) continue;
    if (isFollower(node)) Object.assign(ride, mannerOf(node));
    const length = Math.max(TOLERANCE, trackOf(path).length * path.scale);
    const step = (ride.speed * dtOf(game, node)) / length;
    const hasEnded = step !== 0 && Number.isFinite(step) && advance(ride, step, TOLERANCE / length);
    putOnPath(node, ride);
    if (hasEnded) game.fire(pathEnded, node, path);
  }
}
