/** Which nodes make up a body, and their shapes. All of this reads nodes alone, and never Rapier. */
import { hypot, type GameContext, type GameNode } from '../../engine/index.ts';
import { boxAround, collidersOf, colliderSourceOf, isInTheWay, type Collider } from '../collision/service.ts';
import { hasController, isCharacter } from '../movement/service.ts';
import { hasPhysics, isDynamic, settings } from './behavior.ts';
import { jointKindOf } from './joint-nodes/behaviors.ts';
import type { Role } from './simulation.ts';

/** Whether a child is a piece of its parent's body. One that stays upright, as a health bar does, is not. */
function isFastened(child: GameNode): boolean {
  const { world, slot } = child;
  const turnsAlong = world.upright.data[slot] === 0 && world.orbits.data[slot] === 1;
  return turnsAlong && !isDynamic(child) && !hasController(child) && jointKindOf(child) === undefined;
}

/** The body of which a node is a piece, which is the node itself if it is a whole body. */
export function bodyNodeOf(node: GameNode): GameNode | undefined {
  const above = node.parent && isFastened(node) ? bodyNodeOf(node.parent) : undefined;
  return above ?? (hasPhysics(node) ? node : undefined);
}

/** What a node is to the physics world, if it is anything by itself. */
export function roleOf(node: GameNode): Role | undefined {
  const body = bodyNodeOf(node);
  if (body && body !== node) return undefined;
  if (isDynamic(node)) return 'dynamic';
  if (isCharacter(node) || (body && hasController(node))) return 'character';
  return body || isInTheWay(node) ? 'scenery' : undefined;
}

/** The node whose physics settings count for a piece: itself, or else the nearest parent that has some. */
export function materialOf(piece: GameNode): GameNode | undefined {
  if (hasPhysics(piece)) return piece;
  return piece.parent && isFastened(piece) ? materialOf(piece.parent) : undefined;
}

function names(node: GameNode, other: GameNode): boolean {
  return (
    hasPhysics(node) && settings.passesThrough.get(node).some((name) => typeof name === 'string' && other.is(name))
  );
}

/** Whether either of two pieces, or its body, has the other or its body under `passesThrough`. */
export function letsThrough(one: GameNode, other: GameNode): boolean {
  const withBody = (node: GameNode) =>
    node.parent ? [node, materialOf(node) ?? node, bodyNodeOf(node) ?? node] : [node];
  return withBody(one).some((mine) => withBody(other).some((theirs) => names(mine, theirs) || names(theirs, mine)));
}

/** A node, and if it has physics, the children that are pieces of its body. */
export function piecesOf(node: GameNode): GameNode[] {
  const withChildren = (piece: GameNode): GameNode[] => [
    piece,
    ...piece.children.filter(isFastened).flatMap(withChildren),
  ];
  return node.children.length > 0 && hasPhysics(node) ? withChildren(node) : [node];
}

/** Joins boxes that lie exactly on top of each other, as a wall's rows of tiles do, so that nothing catches on a seam. */
function joinRows(colliders: readonly Collider[]): Collider[] {
  const joined: Collider[] = [];
  const placesByBottom = new Map<string, number>();
  const edge = ({ x, width }: Collider, y: number): string => `${x.toFixed(3)} ${width.toFixed(3)} ${y.toFixed(3)}`;
  for (const collider of colliders) {
    const { y, height } = collider;
    if (collider.shape !== 'box' || collider.oneWay || collider.angle !== 0) {
      joined.push(collider);
      continue;
    }
    const place = placesByBottom.get(edge(collider, y - height / 2)) ?? joined.length;
    const above = joined[place];
    joined[place] = above ? { ...above, y: above.y + height / 2, height: above.height + height } : collider;
    placesByBottom.set(edge(collider, y + height / 2), place);
  }
  return joined;
}

/** All the convex parts of a body, in the scene. */
export function collidersOfBody(game: GameContext, node: GameNode): Collider[] {
  return piecesOf(node).flatMap((piece) => {
    const colliders = collidersOf(game, piece, boxAround(piece));
    return colliderSourceOf(piece) ? joinRows(colliders) : colliders;
  });
}

/** The parts that give a body its mass. One with no hitbox at all still falls, as its box would. */
export function massiveCollidersOf(game: GameContext, node: GameNode): Collider[] {
  const colliders = collidersOfBody(game, node);
  if (colliders.length > 0) return colliders;
  const { x, y, width, height, angle } = node;
  return [{ x, y, width, height, angle, shape: 'none', owner: node, oneWay: false }];
}

/** How far the farthest of these parts reaches from a node's pivot. */
export function reachOf(node: GameNode, colliders: readonly Collider[]): number {
  const reach = ({ x, y, width, height }: Collider) => hypot(x - node.x, y - node.y) + hypot(width, height) / 2;
  return colliders.reduce((most, collider) => Math.max(most, reach(collider)), 0);
}
