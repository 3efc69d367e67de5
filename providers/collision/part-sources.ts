import type { Behavior, GameContext, GameNode } from '../../engine/index.ts';
import type { Box, Shape } from './shapes.ts';

/** A node's whole shape, or one piece of it. */
export interface Collider extends Shape {
  readonly owner: GameNode;
  /** Whether it stops only what comes from above. */
  readonly oneWay: boolean;
}

/** The shape of the nodes of one behavior, as pieces that lie within their boxes. */
export interface PartSource {
  isSolid(node: GameNode): boolean;
  /** At least those that touch the area, in a fixed order. */
  partsIn(game: GameContext, node: GameNode, area: Box): Collider[];
}

export const partSources: { readonly behavior: string; readonly source: PartSource }[] = [];

/** Declares that the nodes with a behavior, such as tile maps, are made of parts. Gives the behavior back. */
export function madeOfParts(behavior: Behavior, source: PartSource): Behavior {
  partSources.push({ behavior: behavior.id, source });
  return behavior;
}

export function partSourceOf(node: GameNode): PartSource | undefined {
  const { behaviors } = node.kind;
  if (behaviors.size === 0) return undefined;
  for (const { behavior, source } of partSources) if (behaviors.has(behavior)) return source;
  return undefined;
}
