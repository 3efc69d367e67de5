import type { Behavior, GameContext, GameNode, Look } from '../../engine/index.ts';
import type { Box, Shape } from './shapes.ts';

/** A collider is a shape that collisions are tested against: a node's whole shape, or a piece such as a tile. */
export interface Collider extends Shape {
  readonly owner: GameNode;
  /** Whether it is a one-way platform, which stops only what comes from above. */
  readonly oneWay: boolean;
}

/** Supplies the colliders of the nodes that have some behavior. They must lie within the node's box. */
export interface ColliderSource {
  isSolid(node: GameNode): boolean;
  /** Returns the colliders that touch the area, in a fixed order. It may include others. */
  collidersIn(game: GameContext, node: GameNode, area: Box): Collider[];
  /** The solid shapes near an area that a node will have in a game, for an editor to show. */
  previewedSolids?(look: Look, area: Box): Shape[];
  /** Returns the parts of the node that can be climbed and touch the area, each from its very top. */
  laddersIn?(game: GameContext, node: GameNode, area: Box): Collider[];
}

export const colliderSources: { readonly behavior: string; readonly source: ColliderSource }[] = [];

/** Declares that the nodes with a behavior, such as tile maps, have several colliders. Returns the behavior. */
export function withColliders(behavior: Behavior, source: ColliderSource): Behavior {
  colliderSources.push({ behavior: behavior.id, source });
  return behavior;
}

export function colliderSourceOf(node: GameNode): ColliderSource | undefined {
  const { behaviors } = node.kind;
  if (behaviors.size === 0) return undefined;
  for (const { behavior, source } of colliderSources) if (behaviors.has(behavior)) return source;
  return undefined;
}
