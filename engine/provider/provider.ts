import type { Diagnostic } from '../../sheets/diagnostic.ts';
import type { Project } from '../../sheets/project.ts';
import type { Section } from '../../sheets/sections.ts';
import { titleFrom } from '../../sheets/title.ts';
import type { Point, Value } from '../values/value.ts';
import type { GameNode } from '../values/node.ts';
import { isAsync, reportRejections } from './async.ts';
import type { Behavior } from './behavior.ts';
import type { Channel } from './channel.ts';
import type { ConsoleCommand } from './commands.ts';
import type { GameContext } from './context.ts';
import type { GraphKind } from './graphs.ts';
import type { Instruction } from './instructions.ts';
import type { Effect } from './looks.ts';
import type { RuleEngine } from '../rules/engine.ts';
import type { Arbiter, RuleAction, RuleMatch } from './rules.ts';
import type { DrawNodes, Stage, StagedNode } from './stage.ts';
import type { State } from './state.ts';
import type { TextBlock } from './text-block.ts';
import { warnOfUnknownKeys } from './unknown-keys.ts';

/** Simple drawing. Colours are CSS colours. */
export interface Sketch {
  line(from: Point, to: Point, color: string): void;
  arrow(from: Point, to: Point, color: string): void;
  path(points: readonly Point[], color: string): void;
  circle(center: Point, radius: number, color: string): void;
  /** A filled box, by its top left corner. */
  box(left: number, top: number, width: number, height: number, color: string, opacity?: number): void;
  /** An image asset, as large as fits in a box. Draws nothing if there is no such image. */
  image(asset: string, left: number, top: number, width: number, height: number): void;
  /** An image asset stretched over a box, as a nine-patch if it has margins. Another host's sketch may lack this. */
  panel?(asset: string, left: number, top: number, width: number, height: number, opacity?: number): void;
  /** Text centred on a point, or starting at it. */
  text(text: string, at: Point, color: string, size?: number, align?: 'left' | 'center' | 'right'): void;
  /** Text that has been laid out. Another host's sketch may lack this. */
  write?(block: TextBlock): void;
}

/** Values for a provider's `moveOrder`, which decides when its `move` hook runs. Lower goes first. */
export const MOVE_ORDER = { navigation: 100, steering: 200, movement: 300, tweens: 400, camera: 500 } as const;

/** Saves the game as text and loads it again, for saved games. The text holds no input and no `session` state. */
export interface Checkpoints {
  take(): string;
  /** Throws if the text is damaged or does not fit the project. Otherwise the game goes back before its next tick. */
  goBackTo(text: string, then: () => void): void;
}

/** A button that the editor adds to the ring round a picked node of the running game. */
export interface HaloButton {
  readonly title: string;
  /** By default the provider's. */
  readonly icon?: string;
  /** Only nodes with this behavior get the button. Without it, all do. */
  readonly behavior?: Behavior;
  /** Runs between ticks. Throw a `Fault` to tell the user why it cannot. */
  run(this: void, game: GameContext, node: GameNode): void;
}

/**
 * Hooks are the functions that the game calls by itself, without a line asking for it. What one throws is reported as a
 * fault.
 */
export interface Hooks {
  /** Whether a finger that comes down here, on the screen, is this provider's own. It is then not the pointer. */
  claimsTouch?(game: GameContext, place: Point): boolean;
  /** First in a tick, once input is latched. Collisions are detected here. */
  sense?(game: GameContext): void;
  /** After the events. Rule systems iterate here. */
  decide?(game: GameContext): void;
  /** After that, by `moveOrder`; not while the game is paused. */
  move?(game: GameContext): void;
  /** After all has moved, in a pause too. */
  settle?(game: GameContext): void;
  /** Once a tick is wholly over, its scene change included. */
  betweenTicks?(game: GameContext, checkpoints: Checkpoints): void;
  /** For each new node; for placed ones, on their scene's first tick. */
  nodeCreated?(game: GameContext, node: GameNode): void;
  /** The node is no longer alive, and still has its values. */
  nodeDestroyed?(game: GameContext, node: GameNode): void;
  signalled?(game: GameContext, name: string, value: Value, from: GameNode | undefined): void;
  /** Puts a text that players read into their language. `node` is given for a node's own text. It may change nothing. */
  translate?(game: GameContext, text: string, node: GameNode | undefined): string;
  /** Draws over the nodes in every frame, in the screen's coordinates. It may change nothing. */
  draw?(game: GameContext, sketch: Sketch): void;
  /** The same in the scene's coordinates, while debug overlays are switched on. */
  overlay?(game: GameContext, sketch: Sketch): void;
  /**
   * Draws a scene's nodes, in a game and in the scene editor. It hands them on to `next`, all at once or in runs, and may
   * draw between the runs, send one to another canvas, or draw some itself. It may change nothing.
   */
  compose?(stage: Stage, nodes: readonly StagedNode[], next: DrawNodes): void;
  /** What the host should be doing now, such as playing a sound. It may change nothing. */
  effects?(game: GameContext): readonly Effect[];
}

/**
 * A provider gives sheets a part of their vocabulary: instructions for their lines, behaviors for their nodes, and the
 * hooks and state that make those work. The engine itself knows no instruction.
 */
export interface Provider extends Hooks {
  /** Its key in snapshots. */
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** The name of a Lucide icon, in lower case with dashes. */
  readonly icon?: string;
  /** The providers that this one depends on. A game that has this one gets them too. */
  readonly needs?: readonly Provider[];
  readonly instructions?: readonly Instruction[];
  readonly behaviors?: readonly Behavior[];
  /** For the console alone. An action that sheets have too needs only its own `command`. */
  readonly commands?: readonly ConsoleCommand[];
  /** Set by the `rules` provider alone. */
  readonly ruleEngine?: RuleEngine;
  readonly ruleMatches?: readonly RuleMatch[];
  readonly ruleActions?: readonly RuleAction[];
  readonly arbiters?: readonly Arbiter[];
  readonly graphKinds?: readonly GraphKind[];
  readonly haloButtons?: readonly HaloButton[];
  /** The top-level fields of a project that are this provider's own. */
  readonly sections?: readonly Section[];
  /** All that it keeps for a game, from `defineState` and `defineResource`. */
  readonly state?: readonly State[];
  /** Its ways to things outside the game. */
  readonly channels?: readonly Channel[];
  readonly moveOrder?: number;
  /** Its `effects` ask the host to keep something for the next visit. An export then asks for a save id. */
  readonly usesStorage?: boolean;
  /** The servers that a game connects to, such as `wss://example.com`. An exported page may reach no others. */
  origins?(project: Project): readonly string[];
  /** Whether a project needs this provider although it names none of its lines or behaviors. An export then carries it. */
  isUsedBy?(project: Project): boolean;
  /** Finds mistakes in the project that its declarations cannot describe. It is skipped while a section has the wrong shape. */
  check?(project: Project): Diagnostic[];
}

const MUST_ANSWER = 'cannot be async, since its answer is needed at once';
const ANSWERING_HOOKS = ['claimsTouch', 'effects', 'translate', 'check'] as const;
const OTHER_HOOKS = [
  'sense',
  'decide',
  'move',
  'settle',
  'betweenTicks',
  'nodeCreated',
  'nodeDestroyed',
  'signalled',
  'draw',
  'overlay',
] as const;

function guardHooks(provider: Provider): void {
  const named = (hook: string) => `"${hook}" of the provider "${provider.id}"`;
  for (const hook of ANSWERING_HOOKS) if (isAsync(provider[hook])) throw new Error(`${named(hook)} ${MUST_ANSWER}.`);
  for (const hook of OTHER_HOOKS) reportRejections(provider, hook, named(hook));
}

function checkInstruction(provider: Provider, instruction: Instruction): void {
  const { id, role, sentence, inputs } = instruction;
  const refuse = (cause: string): never => {
    throw new Error(`"${id}" of the provider "${provider.id}" ${cause}.`);
  };
  if (!role) refuse('must be made by action, condition, trigger or one of their kin');
  if (Object.values(instruction).some(isAsync)) refuse(MUST_ANSWER);
  if (!inputs.every(({ name }) => typeof name === 'string'))
    refuse(`needs inputs that are made and named as in input.number('amount')`);
  const slots = Array.from(sentence.matchAll(/\{([^}]*)\}/g), (match) => match[1]);
  const names = inputs.map((each) => each.name);
  for (const slot of slots) if (!names.some((name) => name === slot)) refuse(`has no input for the slot {${slot}}`);
  for (const [place, { name, form, rest }] of inputs.entries()) {
    if (!slots.includes(name)) refuse(`has no slot {${name}} in its sentence`);
    if (names.indexOf(name) !== place) refuse(`has two inputs named "${name}"`);
    if (form === 'target' && place > 0) refuse('must have its target as its first input');
    if (rest && place < inputs.length - 1) refuse(`must have "${name}" as its last input`);
    const followsSet = inputs.slice(0, place).some((earlier) => earlier.form === 'set');
    if (form === 'perNode' && !followsSet) refuse(`needs a set input before "${name}"`);
  }
}

const declared = new WeakSet<object>();

/** Tells a provider from the behaviors and instructions that a module may export beside it. */
export function isProvider(value: unknown): value is Provider {
  return typeof value === 'object' && value !== null && declared.has(value);
}

function isComplete(provider: Partial<Provider>): provider is Provider {
  return provider.title !== undefined && provider.help !== undefined;
}

/**
 * Declares a provider, whose title is made from its id by default. Throws if a declaration contradicts itself.
 *
 * @example
 * export default defineProvider({ id: 'power', behaviors: [battery], instructions: [discharge] });
 */
export function defineProvider(given: Omit<Provider, 'title' | 'help'> & Partial<Provider>): Provider {
  if (!given.id) throw new Error('A provider needs an id.');
  // Completed in place, since its hooks may be methods that use `this`.
  const provider = isComplete(given)
    ? given
    : Object.assign(given, { title: given.title ?? titleFrom(given.id), help: given.help ?? '' });
  for (const instruction of provider.instructions ?? []) checkInstruction(provider, instruction);
  guardHooks(provider);
  warnOfUnknownKeys(provider);
  declared.add(provider);
  return provider;
}
