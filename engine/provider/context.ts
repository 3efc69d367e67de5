import type { Json, Project } from '../../sheets/project.ts';
import type { Clock } from '../clock.ts';
import type { TraceLevel } from '../fault.ts';
import type { Input } from '../input.ts';
import type { Random } from '../math/random.ts';
import type { Fields, Value } from '../values/value.ts';
import type { NodeSet } from '../world/node-set.ts';
import type { GameNode } from '../values/node.ts';
import type { World } from '../world/world.ts';
import type { Behavior } from './behavior.ts';
import type { Channel } from './channel.ts';
import type { RunningGraph } from './graphs.ts';
import type { Argument } from './inputs.ts';
import type { Trigger } from './instructions.ts';

/** One event that starts with a trigger. */
export interface Listener {
  /** For each input of the trigger, the nodes that the line names there, if it takes a node. */
  readonly sets: readonly (NodeSet | undefined)[];
  /** Whether a firing would reach this event, as far as the nodes and the constants in its trigger tell. */
  wants(firing: readonly Value[]): boolean;
  /** Fires the trigger for this event and no other. */
  hear(firing: readonly Value[]): void;
  /** Whether the event has been switched off as a runaway, so that no work need be done for it. */
  readonly isSwitchedOff: boolean;
  /** Counts a limit that was passed in finding its firings against the event, as if one of its own lines had passed it. */
  noteOverrun(message: string): void;
}

/** A running game as its providers see it. Every hook and instruction gets it as its first argument. */
export interface GameContext {
  readonly project: Project;
  readonly scene: string | undefined;
  readonly world: World;
  readonly clock: Clock;
  readonly input: Input;
  readonly random: Random;
  /** The behaviors of all the game's providers, by id. */
  readonly behaviors: ReadonlyMap<string, Behavior>;

  /** Fires a trigger. Pass the values of its `inputs`, and then those of its `gives`. */
  fire<Firing extends readonly Value[]>(
    trigger: Trigger<{ [Place in keyof Firing]: Firing[Place] | undefined }>,
    ...firing: Firing
  ): void;
  /** The events that start with a trigger, so that a provider can skip work that none wants. The list lasts until a scene change or reload. */
  listenersOf(trigger: Trigger<readonly Argument[]>): readonly Listener[];
  /** Raises a signal, for sheets and for the host. */
  emit(name: string, value: Value, from?: GameNode): void;

  /** Makes a node of a type at a place in the scene, and runs its `created()` events. */
  create(type: string, x: number, y: number): GameNode;
  /** Like `create`, but sets these variables and properties first. If one does not suit, it throws and makes nothing. */
  createWith(type: string, x: number, y: number, values: Fields): GameNode;
  /** Makes the nodes that a scene places, moved by this much, and runs their `created()` events. Gives those without a parent. */
  createScene(scene: string, x: number, y: number): GameNode[];
  /** The types whose nodes a type or group name stands for. */
  typesIn(name: string): readonly string[];
  destroy(node: GameNode): void;
  /** Takes effect at the end of the tick. */
  changeScene(name: string): void;
  setGroupActive(title: string, active: boolean): void;
  isGroupActive(title: string): boolean;
  /** One iteration of a rule list for a node, with an arbiter by its id. With no list, it does nothing. */
  iterateRules(node: GameNode, list: string, arbiter: string): void;
  /** A graph by name, or undefined if there is none or it cannot run in this scene. It lasts until a scene change, restore or reload. */
  graph(name: string): RunningGraph | undefined;
  /** Compiles a function that sets a node's property `target` to an expression, in which that node is `self`. Keep it in a `cache` state. */
  binding(target: string, expression: string): (node: GameNode) => void;
  /**
   * Compiles an expression in which `self` is the node that the result is given. The value is null if a name in it has no
   * instance, and a mistake throws a `Fault`. Keep the result in a `cache` state.
   */
  expression(text: string): (self?: GameNode) => Value;
  /** Sends a request out once this tick is over. It does nothing in a replay or a test, or if no host has connected the game. */
  send(channel: Channel, request: Json): void;

  /** A text as the player should read it, in their language. Call it when drawing, and pass the node for a node's own text. */
  translate(text: string, node?: GameNode): string;

  /** Sends a trace, with the place of the action that is running. The level is `info` by default. */
  print(text: string, level?: TraceLevel): void;
  /** Reports a fault that belongs to no line, once. Within an instruction, throw a `Fault` instead. */
  report(message: string, path?: string): void;
  /** Counts items that an instruction goes through, so that a runaway sheet meets a limit rather than hangs. */
  visit(count: number): void;
}
