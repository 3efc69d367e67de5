import type { GameContext, GameNode, NodeSet } from '../../engine/index.ts';
import { colliderSourceOf, colliderSources, type Collider } from './collider-sources.ts';
import { hasOtherShape, hitboxOf } from './hitbox.ts';
import { boxAround, shapesOverlap, type Box } from './shapes.ts';
import { isSolid, oneWay, solidBehavior } from './solid.ts';
import { rigidBodiesOf } from './rigid-bodies.ts';

const MOST_SORTED_BY_INSERTION = 24;
/** Up to this many tile maps and their like are all asked, which is quicker than finding those near an area. */
const MOST_ASKED_IN_TURN = 3;

export function isOrIsWithin(node: GameNode | undefined, ancestor: GameNode): boolean {
  return node !== undefined && (node === ancestor || isOrIsWithin(node.parent, ancestor));
}

/** Returns a node's colliders. Those outside the area may be left out. */
export function collidersOf(game: GameContext, owner: GameNode, area: Box): Collider[] {
  const source = colliderSourceOf(owner);
  if (source) return source.collidersIn(game, owner, area);
  const isLedge = owner.kind.behaviors.has(solidBehavior.id) && oneWay.get(owner);
  const { x, y, width, height, angle, shape } = owner;
  if (!hasOtherShape(owner))
    return shape === 'none' ? [] : [{ x, y, width, height, angle, shape, owner, oneWay: isLedge }];
  return hitboxOf(owner).map((part) => ({ ...part, owner, oneWay: isLedge }));
}

function addParts(
  game: GameContext,
  set: NodeSet,
  area: Box,
  counts: (node: GameNode) => boolean,
  colliders: Collider[],
) {
  if (set.count === 0) return;
  const found = set.index.search(area.left, area.top, area.right, area.bottom);
  if (found === 0) return;
  for (const node of inOrder(set.index.found, found))
    if (counts(node)) for (const collider of collidersOf(game, node, area)) colliders.push(collider);
}

/** Copies the first nodes of a list in the order of their ids. For a few, sorting by insertion is quickest. */
function inOrder(found: readonly GameNode[], count: number): GameNode[] {
  const nodes = found.slice(0, count);
  if (count > MOST_SORTED_BY_INSERTION) return nodes.sort((first, second) => first.id - second.id);
  for (let place = 1; place < count; place++) {
    for (let at = place; at > 0; at--) {
      const earlier = nodes[at - 1];
      const later = nodes[at];
      if (!earlier || !later || earlier.id < later.id) break;
      nodes[at - 1] = later;
      nodes[at] = earlier;
    }
  }
  return nodes;
}

/** Returns the colliders of a set's nodes near an area, in a fixed order. */
export function collidersIn(game: GameContext, set: NodeSet, area: Box): Collider[] {
  const colliders: Collider[] = [];
  addParts(game, set, area, () => true, colliders);
  return colliders;
}

/** Returns the solid colliders near an area, in a fixed order. */
export function solidsIn(game: GameContext, area: Box): Collider[] {
  const colliders: Collider[] = [];
  addParts(game, game.world.withBehavior(solidBehavior.id), area, isSolid, colliders);
  for (const { behavior, source } of colliderSources) {
    const set = game.world.withBehavior(behavior);
    if (set.count > MOST_ASKED_IN_TURN) addParts(game, set, area, (node) => source.isSolid(node), colliders);
    else {
      for (const node of set.entries) {
        if (!node.alive || !source.isSolid(node)) continue;
        for (const collider of source.collidersIn(game, node, area)) colliders.push(collider);
      }
    }
  }
  // Any node may be a piece of a body. Those that are solids too have been listed.
  const bodies = rigidBodiesOf(game);
  if (bodies) addParts(game, game.world.all, area, (node) => bodies.blocks(node) && !isMadeSolid(node), colliders);
  return colliders;
}

/** The sets whose nodes can be solid. */
export function setsOfSolids({ world }: GameContext): NodeSet[] {
  return [solidBehavior.id, ...colliderSources.map(({ behavior }) => behavior)].map((id) => world.withBehavior(id));
}

export function hasAnySolids({ world }: GameContext): boolean {
  const has = (behavior: string) => world.withBehavior(behavior).count > 0;
  return (
    has(solidBehavior.id) ||
    colliderSources.some(({ behavior }) => has(behavior)) ||
    rigidBodiesOf({ world }) !== undefined
  );
}

function isMadeSolid(node: GameNode): boolean {
  return colliderSourceOf(node)?.isSolid(node) ?? isSolid(node);
}

export function isInTheWay(node: GameNode): boolean {
  return node.alive && (isMadeSolid(node) || rigidBodiesOf(node)?.blocks(node) === true);
}

/** Like `shapesOverlap`, but a node with several colliders is tested by those and not by its box. */
export function nodesOverlap(game: GameContext, first: GameNode, second: GameNode): boolean {
  if (!colliderSourceOf(first) && !colliderSourceOf(second)) return shapesOverlap(first, second);
  return collidersOf(game, first, boxAround(second)).some((one) =>
    collidersOf(game, second, boxAround(one)).some((other) => shapesOverlap(one, other)),
  );
}

/** Returns the ladders near an area that are parts of nodes, such as tiles. */
export function ladderCellsIn(game: GameContext, area: Box): Collider[] {
  return colliderSources.flatMap(({ behavior, source }) =>
    game.world
      .withBehavior(behavior)
      .nodes()
      .flatMap((node) => source.laddersIn?.(game, node, area) ?? []),
  );
}
