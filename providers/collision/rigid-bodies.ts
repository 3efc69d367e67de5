/**
 * What collisions and movement need to know of a physics engine. That is too large for them to import, so it registers
 * itself here as it loads, and a game without it never asks.
 */
import type { Behavior, GameContext, GameNode, NodeSet, Point } from '../../engine/index.ts';
import type { Touch } from './touches.ts';

export interface RigidBodies {
  /** Whether the physics moves this node by its velocity. */
  moves(node: GameNode): boolean;
  /** Whether the node is a body, or a piece of one, that is in the way as a solid is. */
  blocks(node: GameNode): boolean;
  letsThrough(piece: GameNode, mover: GameNode): boolean;
  /** Whether only the physics can say that these two touch. Bodies overlap a little before it knows how hard they hit. */
  judges(game: GameContext, first: GameNode, second: GameNode): boolean;
  touchingPairs(game: GameContext, firsts: NodeSet, seconds: NodeSet): [GameNode, GameNode][];
  touchesOf(game: GameContext, node: GameNode): Touch[];
  noteTeleport(game: GameContext, node: GameNode): void;
  /** Hears that a solid, which may be a body, has stopped a node that a movement behavior moves. */
  noteHit(game: GameContext, mover: GameNode, solid: GameNode, normal: Point, speed: number): void;
}

let registered: { readonly behavior: Behavior; readonly bodies: RigidBodies } | undefined;

/** Declares that the nodes with a behavior are rigid bodies. Returns the behavior. */
export function withRigidBodies(behavior: Behavior, bodies: RigidBodies): Behavior {
  registered = { behavior, bodies };
  return behavior;
}

/** Undefined while the scene has no body. */
export function rigidBodiesOf({ world }: Pick<GameContext, 'world'>): RigidBodies | undefined {
  return registered && world.withBehavior(registered.behavior.id).count > 0 ? registered.bodies : undefined;
}
