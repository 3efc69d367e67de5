/** How a provider declares a kind of graph. The editor draws and edits every kind from this alone. */
import type { Graph, GraphNode } from '../../sheets/graphs.ts';
import type { GameNode } from '../values/node.ts';
import type { Setting } from './behavior.ts';
import type { GameContext } from './context.ts';

export type GraphField = { readonly title: string; readonly help?: string } &
  /** A sheet's trigger, conditions and steps, under the keys that they have in an event. */
  (
    | { readonly kind: 'trigger'; readonly name: 'on' }
    | { readonly kind: 'conditions'; readonly name: 'if' }
    | { readonly kind: 'steps'; readonly name: 'do' }
    /** Text with expressions in braces. */
    | { readonly kind: 'template'; readonly name: string; readonly isLong?: boolean }
    /** Names a node of the graph. One that is not optional is warned of until it is connected. */
    | { readonly kind: 'slot'; readonly name: string; readonly optional?: boolean }
  );

export interface GraphBlockType {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly icon?: string;
  readonly fields: readonly GraphField[];
}

/** A test on a number that a behavior keeps for `self`. */
export interface Guard {
  readonly setting: Setting<number>;
  readonly is: '==' | '!=';
  readonly value: number;
}

/** Makes an event of a block's `on`, `if` and `do`. */
export interface GraphEvent {
  /** The block, as a JSON pointer from the graph. */
  readonly at: string;
  /**
   * `everyTick`: after the sheet's events, in the order of this list, for each node that runs the graph.
   * `called`: only through `RunningGraph.run`.
   */
  readonly when: 'everyTick' | 'called';
  /** They come before the trigger and the conditions, so an `every` clock starts when they begin to hold. */
  readonly guards?: readonly Guard[];
  /** A thread that waits is dropped once this has changed for its `self`, or that node is destroyed. */
  readonly lastsWhileUnchanged?: Setting<number>;
  /** Runs after the steps. */
  readonly finish?: (game: GameContext, self: GameNode) => void;
}

/** Where a running game is in a graph. */
export interface GraphPosition {
  readonly node: string;
  /** The block that it is at, and the one whose slot it last came through, as pointers from the graph. */
  readonly block?: string;
  readonly cameThrough?: string;
}

/**
 * A kind of graph, such as a state machine or a dialogue: the blocks that its nodes can hold, and how they become
 * events.
 */
export interface GraphKind {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly icon?: string;
  /** What one of its nodes is called, such as "State". */
  readonly nodeTitle: string;
  /** Connecting two nodes adds the first of these that has a slot. */
  readonly blockTypes: readonly GraphBlockType[];
  /** A node named `ANY_NODE`, whose blocks apply everywhere and to which no slot leads. */
  readonly anyNode?: { readonly title: string; readonly blockTypes: readonly string[] };
  /**
   * `runner`: `self` is a node with a behavior whose setting refers to this graph, and has what those nodes have.
   * `given`: it is whichever node the provider passes, or nothing.
   */
  readonly self: 'runner' | 'given';
  /** The nodes of a new graph. */
  readonly example: NonNullable<Graph['nodes']>;
  events(name: string, graph: Graph): readonly GraphEvent[];
  /** A warning, if play could get stuck in this node. */
  deadEnd?(name: string, node: GraphNode, graph: Graph): string | undefined;
  /** Where the game is in a graph. If `self` is `runner`, each node has its own position. */
  position(game: GameContext, name: string, node: GameNode | undefined): GraphPosition | undefined;
}

/** A graph's lines in a running game. `at` is a block's pointer from the graph. Faults are reported at their lines. */
export interface RunningGraph {
  readonly graph: Graph;
  /** Runs a block's `called` event now, as a thread of its own. Does nothing for any other block. */
  run(at: string, self: GameNode | undefined): void;
  /** Whether a thread of that event is paused. */
  isWaiting(at: string): boolean;
  /** Whether the conditions of a block hold, with new names meaning "some". Not for a block of an `everyTick` event. */
  holds(at: string, self: GameNode | undefined): boolean;
  /** A template field, filled in. Each value that is filled in goes through `quote`, if that is given. */
  text(at: string, field: string, self: GameNode | undefined, quote?: (value: string) => string): string;
}
