import {
  atan2,
  condition,
  expression,
  GameNode,
  input,
  Vec,
  wrapAngle,
  type GameContext,
  type Point,
} from '../../../engine/index.ts';
import { boxAround, collidersIn, shapeContains, solidsIn, type Box, type Collider } from '../../collision/service.ts';
import { between, lengthOf, plus, ZERO } from '../geometry/vectors.ts';
import { areRelated, shapeCast, type Hit } from './shape-cast.ts';

/** This tolerance is negative so that a ray cannot slip along the seam between two tiles. */
const RAY_GRAZE = -1e-9;

function without(colliders: Collider[], ...ends: Point[]): Collider[] {
  return colliders.filter(({ owner }) => !ends.some((end) => end instanceof GameNode && areRelated(owner, end)));
}

/** Finds the first collider that a ray hits. A ray that starts inside one hits it at once. */
function castRay(from: Point, to: Point, collidersNear: (area: Box) => Collider[]): Hit | undefined {
  const dot = { x: from.x, y: from.y, width: 0, height: 0, angle: 0, shape: 'box' };
  const way = between(from, to);
  // Start slightly ahead, so that a ray can leave the surface where another one ended.
  const start = plus(from, way, 1e-6 / (lengthOf(way) || 1));
  const around = collidersNear(boxAround({ ...dot, ...start })).find(
    (collider) => !collider.oneWay && shapeContains(collider, start),
  );
  return around
    ? { time: 0, normal: ZERO, breadth: 0, collider: around }
    : shapeCast(dot, way, collidersNear, RAY_GRAZE);
}

function solidOnRay(game: GameContext, from: Point, to: Point): Hit | undefined {
  return castRay(from, to, (area) => without(solidsIn(game, area), from, to));
}

function solidInSight(game: GameContext, from: Point, to: Point): Hit | undefined {
  return castRay(from, to, (area) => without(solidsIn(game, area), from, to).filter((collider) => !collider.oneWay));
}

/** Whether no solid lies between. A node at either end does not count. */
function isInSight(game: GameContext, from: Point, to: Point): boolean {
  return solidInSight(game, from, to) === undefined;
}

const ends = [input.point('from'), input.point('to', { example: 'pointer' })] as const;

export const rayInstructions = [
  condition({
    id: 'canSee',
    title: 'Can see',
    help: "Whether no solid lies between the node's centre and another's, or a point. One-way solids hide nothing.",
    sentence: '{target} can see {other}[ within {range}][ in a view of {view}]',
    icon: 'eye',
    inputs: [
      input.target(),
      input.point('other'),
      input.optional(input.number('range', { unit: 'px', min: 0 })),
      input.optional(input.number('view', { unit: '°', min: 0, help: 'The whole angle, about the way it faces.' })),
    ],
    run(game, node, other, range = Infinity, view = 360) {
      const way = between(node, other);
      if (other === node || lengthOf(way) > range) return false;
      return Math.abs(wrapAngle(atan2(way.y, way.x) - node.angle)) <= view / 2 && isInSight(game, node, other);
    },
    explain(game, node, other) {
      const hit = solidInSight(game, node, other);
      return hit
        ? `${hit.collider.owner.label} is in the way`
        : `it is ${Math.round(lengthOf(between(node, other)))} px off`;
    },
  }),
  condition({
    id: 'rayHits',
    title: 'A ray meets a solid',
    help: 'Whether a solid lies on the straight line between two points. A node at either end does not count.',
    sentence: 'A ray from {from} to {to} hits a solid',
    icon: 'move-up-right',
    inputs: ends,
    run: (game, from, to) => solidOnRay(game, from, to) !== undefined,
  }),
  expression({
    id: 'rayPoint',
    title: 'Where a ray ends',
    help: 'The point at which a ray first meets a solid, or its far end if it meets none.',
    sentence: 'where a ray from {from} to {to} ends',
    inputs: ends,
    returns: 'point',
    run(game, from, to) {
      const hit = solidOnRay(game, from, to);
      const { x, y } = hit ? plus(from, between(from, to), hit.time) : to;
      return new Vec(x, y);
    },
  }),
  expression({
    id: 'rayDistance',
    title: 'How far a ray gets',
    help: 'The distance to the first solid on a ray, or its whole length if there is none.',
    sentence: 'how far a ray from {from} to {to} gets',
    inputs: ends,
    returns: 'number',
    run: (game, from, to) => lengthOf(between(from, to)) * (solidOnRay(game, from, to)?.time ?? 1),
  }),
  expression({
    id: 'rayNormal',
    title: 'Direction of the surface that a ray meets',
    help: 'Points straight out of the first solid on a ray, with a length of 1. It is vec(0, 0) if there is none.',
    sentence: 'the direction of the surface that a ray from {from} to {to} hits',
    inputs: ends,
    returns: 'point',
    run(game, from, to) {
      const { x, y } = solidOnRay(game, from, to)?.normal ?? ZERO;
      return new Vec(x + 0, y + 0);
    },
  }),
  expression({
    id: 'rayTarget',
    title: 'The node that a ray meets',
    help: 'The first of these nodes on a ray, solid or not. Nothing if there is none, or another solid comes first.',
    sentence: 'the first {nodes} on a ray from {from} to {to}',
    inputs: [input.set('nodes'), ...ends],
    returns: 'node',
    run(game, nodes, from, to) {
      const hit = castRay(from, to, (area) =>
        without([...collidersIn(game, nodes, area), ...solidsIn(game, area)], from),
      );
      return hit?.collider.owner.is(nodes.name) ? hit.collider.owner : null;
    },
  }),
];
