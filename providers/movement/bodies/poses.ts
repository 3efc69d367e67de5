/** Remembers where solids and bodies were, since no hook sees every way in which a node can move, turn or grow. */
import {
  defineResource,
  GameNode,
  isArray,
  isObject,
  wrapAngle,
  type GameContext,
  type Point,
} from '../../../engine/index.ts';
import { hasOtherShape, shapeOf, type Box } from '../../collision/service.ts';
import { boxAroundPoints, cornersOfBox, widened } from '../geometry/convex.ts';
import { between, lengthOf, turned } from '../geometry/vectors.ts';

/** A node's position and angle, and the box around its hitbox, whose centre is offset in the node's own directions. */
export interface Pose {
  x: number;
  y: number;
  angle: number;
  offsetX: number;
  offsetY: number;
  width: number;
  height: number;
}

const POSE_FIELDS = ['x', 'y', 'angle', 'offsetX', 'offsetY', 'width', 'height'] as const;

export function poseOf(
  node: GameNode,
  pose: Pose = { x: 0, y: 0, angle: 0, offsetX: 0, offsetY: 0, width: 0, height: 0 },
): Pose {
  const shape = hasOtherShape(node) ? shapeOf(node) : node;
  pose.x = node.x;
  pose.y = node.y;
  pose.angle = node.angle;
  pose.width = shape.width;
  pose.height = shape.height;
  if (shape.shape === 'circle') pose.width = pose.height = Math.min(pose.width, pose.height);
  pose.offsetX = pose.offsetY = 0;
  if (shape === node) return pose;
  const { x, y } = turned(between(pose, shape), -pose.angle);
  // The offset is rounded, or it would seem to change whenever the node moves.
  pose.offsetX = Math.round(x * 1e6) / 1e6;
  pose.offsetY = Math.round(y * 1e6) / 1e6;
  return pose;
}

export function haveSameShape(first: Pose, second: Pose): boolean {
  return (
    first.angle === second.angle &&
    first.width === second.width &&
    first.height === second.height &&
    first.offsetX === second.offsetX &&
    first.offsetY === second.offsetY
  );
}

let scratch: Pose | undefined;

export function isAt(node: GameNode, pose: Pose): boolean {
  scratch = poseOf(node, scratch);
  return scratch.x === pose.x && scratch.y === pose.y && haveSameShape(scratch, pose);
}

/** A solid turns by at most this many degrees in one step of a sweep. */
const LARGEST_TURN = 3;
const RESIZING_STEPS = 4;

/** How a solid got from one pose to another. Time runs from 0 to 1. */
export class Motion {
  readonly node: GameNode;
  readonly from: Pose;
  readonly to: Pose;
  /** Whether it neither turned nor changed size. */
  readonly isStraight: boolean;
  /** In how many steps a sweep must follow it. */
  readonly steps: number;
  /** No point of it moved farther than this. */
  readonly reach: number;
  /** All that it passed over. */
  readonly bounds: Box;
  private readonly turn: number;

  constructor(node: GameNode, from: Pose, to: Pose) {
    this.node = node;
    this.from = from;
    this.to = to;
    this.turn = wrapAngle(to.angle - from.angle);
    this.isStraight = haveSameShape(from, to);
    this.steps = this.isStraight ? 1 : Math.max(RESIZING_STEPS, Math.ceil(Math.abs(this.turn) / LARGEST_TURN));
    const [before, after] = [cornersOfPose(from), cornersOfPose(to)];
    const arm = Math.max(...before.map((corner) => lengthOf(between(from, corner))));
    // A corner's arc bulges past the straight line between its ends.
    const bulge = arm * Math.min(2, Math.abs(this.turn) / 90);
    this.bounds = widened(boxAroundPoints([...before, ...after]), bulge + 1);
    this.reach = Math.max(...before.map((corner, at) => lengthOf(between(corner, after[at] ?? corner))));
  }

  at(time: number): Pose {
    if (time === 1) return this.to;
    const pose = { ...this.from };
    for (const field of POSE_FIELDS) pose[field] += (this.to[field] - pose[field]) * time;
    pose.angle = this.from.angle + this.turn * time;
    return pose;
  }
}

export function cornersOfPose({ x, y, angle, offsetX, offsetY, width, height }: Pose): Point[] {
  const own = {
    left: offsetX - width / 2,
    top: offsetY - height / 2,
    right: offsetX + width / 2,
    bottom: offsetY + height / 2,
  };
  return cornersOfBox(own).map((corner) => {
    const way = turned(corner, angle);
    return { x: x + way.x, y: y + way.y };
  });
}

/** Where a point of a node in one pose is in another. */
export function transported(point: Point, from: Pose, to: Pose): Point {
  const { x, y } = turned(between(from, point), -from.angle);
  const own = {
    x: (x - from.offsetX) * (from.width > 0 ? to.width / from.width : 1) + to.offsetX,
    y: (y - from.offsetY) * (from.height > 0 ? to.height / from.height : 1) + to.offsetY,
  };
  const way = turned(own, to.angle);
  return { x: to.x + way.x, y: to.y + way.y };
}

interface Poses {
  readonly byNode: Map<GameNode, Pose>;
  /** Nodes with this id or a later one were created since poses were last compared. */
  firstNewId: number;
}

function isPose(saved: unknown): saved is Pose {
  return isObject(saved) && POSE_FIELDS.every((field) => Number.isFinite(saved[field]));
}

/** Nearly all nodes are in their remembered poses between ticks, so a snapshot holds only the ids of those. */
export const poses = defineResource<Poses>({
  name: 'poses',
  lifetime: 'scene',
  create: () => ({ byNode: new Map(), firstNewId: 0 }),
  save({ byNode, firstNewId }) {
    const all = [...byNode].filter(([node]) => node.alive).sort(([first], [second]) => first.id - second.id);
    const moved = all.filter(([node, pose]) => !isAt(node, pose));
    return { firstNewId, ids: Int32Array.from(all, ([node]) => node.id), moved };
  },
  restore(saved, { world }) {
    const byNode = new Map<GameNode, Pose>();
    if (!isObject(saved)) return { byNode, firstNewId: 0 };
    for (const id of saved.ids instanceof Int32Array ? saved.ids : []) {
      const node = world.find(id);
      if (node) byNode.set(node, poseOf(node));
    }
    for (const entry of isArray(saved.moved) ? saved.moved : [])
      if (isArray(entry) && entry[0] instanceof GameNode && isPose(entry[1])) byNode.set(entry[0], entry[1]);
    return { byNode, firstNewId: Number(saved.firstNewId) || 0 };
  },
  // A wall that is dragged in the editor must not sweep the running game's hero along.
  reload({ byNode }) {
    for (const [node, pose] of byNode) if (node.alive) poseOf(node, pose);
  },
});

/** Takes a node's pose as it is now, so that the way there counts as no motion. */
export function notePose(game: GameContext, node: GameNode): void {
  const { byNode } = poses.of(game);
  const known = byNode.get(node);
  if (known) poseOf(node, known);
  else byNode.set(node, poseOf(node));
}

/** Forgets where a node and its children were, so that their way from there sweeps nothing along. */
export function forgetWay(game: GameContext, node: GameNode): void {
  poses.of(game).byNode.delete(node);
  for (const child of node.children) forgetWay(game, child);
}
