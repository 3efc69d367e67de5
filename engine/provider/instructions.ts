import { titleFrom } from '../../sheets/title.ts';
import type { Fields, List, Value, ValueType, Vec } from '../values/value.ts';
import type { GameNode } from '../values/node.ts';
import { reportRejections } from './async.ts';
import type { CommandName } from './commands.ts';
import type { GameContext } from './context.ts';
import type { Argument, Arguments, Input } from './inputs.ts';

interface Description<Inputs extends readonly Input[]> {
  /** What lines call it. Instructions may share an id if they differ in having a target or in their number of inputs. */
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** With a slot for each input: "{target} seeks {goal}". A part in [ ] shows only if the line gives its inputs. */
  readonly sentence: string;
  /** By default the provider's. */
  readonly icon?: string;
  readonly inputs: Inputs;
}

/** A declaration needs only its `id`. The title and the sentence are made from that, and it has no help and no inputs. */
type Draft<Inputs extends readonly Input[]> = Pick<Description<Inputs>, 'id'> & Partial<Description<Inputs>>;

function completed<Given extends Draft<readonly Input[]>>(given: Given): Given & Description<readonly Input[]> {
  const { id, title = titleFrom(id), help = '', inputs = [] } = given;
  const sentence = given.sentence ?? `${title} ${inputs.map(({ name }) => `{${name}}`).join(', ')}`.trim();
  return { ...given, title, help, sentence, inputs };
}

interface Results {
  number: number;
  text: string;
  boolean: boolean;
  list: List;
  record: Fields;
  point: Vec;
  /** A node of the `set` input, if there is one; null for nothing. */
  node: GameNode | null;
  any: Value;
}

interface Purity {
  /**
   * What the result depends on, which tells the interpreter what it may reorder: its `inputs` alone; also `state` that no
   * assignment changes, such as the clock or the keys; or anything in the `world`, which is the default.
   */
  readonly reads?: 'inputs' | 'state' | 'world';
  /** Must be set if it draws random numbers. Apart from that, a condition or an expression may change nothing. */
  readonly random?: boolean;
}

interface Naming {
  /** For an expression that gives a name: what sort of thing that names, as in an input's `refers`. A rename then also changes the texts that it is compared with. */
  readonly refers?: string;
  readonly graphKind?: string;
}

interface Nearness {
  /**
   * For a condition whose first two inputs are nodes: it holds only if their shapes touch or, given the name of a number
   * input, only if they are within that distance. Such a condition is joined through the spatial index.
   */
  readonly near?: { readonly distance?: string };
}

interface Picking {
  /**
   * For a condition with a `set` input: another of the provider's instructions, which takes the same inputs and gives a
   * node. The condition binds the set's name to that one node, and fails if there is none.
   */
  readonly picks?: Expression;
}

export interface Expression extends Description<readonly Input[]>, Purity, Naming, Nearness, Picking {
  /** A `property` is written without brackets. */
  readonly role: 'condition' | 'expression' | 'property';
  readonly returns: ValueType;
  run(this: void, game: GameContext, ...inputs: Argument[]): Value;
  explain?(this: void, game: GameContext, ...inputs: Argument[]): string;
  set?(this: void, game: GameContext, value: Value, ...inputs: Argument[]): void;
}

interface Commanding {
  /** Offers it in the console under a name of its own, with its inputs as words: `give Player key 2`. */
  readonly command?: CommandName & { /** For `help`. By default the action's. */ readonly title?: string };
}

export interface Action extends Description<readonly Input[]>, Commanding {
  readonly role: 'action';
  /** It ends the innermost loop, or that loop's present round, and may stand only within one. */
  readonly ends?: 'loop' | 'round';
  /** It runs for a destroyed target too. */
  readonly outlivesNodes?: boolean;
  run(this: void, game: GameContext, ...inputs: Argument[]): Value | void;
}

export interface Wait extends Description<readonly Input[]> {
  readonly role: 'wait';
  start?(this: void, game: GameContext, ...inputs: Argument[]): number;
  advance?(this: void, game: GameContext, remaining: number): number;
  until?(this: void, game: GameContext, ...inputs: Argument[]): boolean;
  readonly firing?: Trigger;
}

/** A number that a polled trigger keeps from tick to tick, for one event and match. It starts at 0. */
export interface Tally {
  value: number;
}

interface TriggerOptions<Gives extends readonly Input[]> {
  /** What a firing tells beside its inputs. Lines read both as `event.NAME`. */
  readonly gives?: Gives;
  /** Its events run at once, inside `fire`, and not when the tick reaches them. */
  readonly immediate?: boolean;
  /** Its firings are seen even if their nodes have been destroyed. */
  readonly outlivesNodes?: boolean;
}

export interface Trigger<Firing extends readonly Argument[] = readonly Argument[]>
  extends Description<readonly Input[]>, TriggerOptions<readonly Input[]> {
  readonly role: 'trigger';
  poll?(this: void, game: GameContext, tally: Tally, ...inputs: Argument[]): boolean;
  /** Never set: it carries the types that `fire` takes. */
  readonly firing?: Firing;
}

/**
 * An instruction is one word of a provider's vocabulary, which lines use by its id: a trigger, a condition, an
 * expression, an action or a wait.
 */
export type Instruction = Trigger | Expression | Action | Wait;

/**
 * Declares a trigger, which starts events. `game.fire` starts each event whose line has the same inputs as the firing;
 * the name of a type or a group matches all of its instances.
 *
 * @example
 * const empty = trigger({ id: 'empty', inputs: [input.target(battery)] });
 * game.fire(empty, node);
 */
export function trigger<const Inputs extends readonly Input[] = [], const Gives extends readonly Input[] = []>(
  declaration: Draft<Inputs> &
    TriggerOptions<Gives> & {
      /** For a trigger that is not fired but asked, at its event's turn, whether it is due. */
      poll?(game: GameContext, tally: Tally, ...inputs: Arguments<Inputs>): boolean;
    },
): Trigger<[...Arguments<Inputs>, ...Arguments<Gives>]> {
  return { ...completed(declaration), role: 'trigger' };
}

/**
 * Declares a condition: a question with the answer true or false. It must not change the game.
 *
 * @example
 * condition({ id: 'isFlat', inputs: [input.target(battery)], run: (game, node) => charge.get(node) === 0 });
 */
export function condition<const Inputs extends readonly Input[] = []>(
  declaration: Draft<Inputs> &
    Purity &
    Nearness &
    Picking & {
      run(game: GameContext, ...inputs: Arguments<Inputs>): boolean;
      /** A few words such as "has 0", which the debugger shows to explain why the condition failed. */
      explain?(game: GameContext, ...inputs: Arguments<Inputs>): string;
    },
): Expression {
  return { ...completed(declaration), role: 'condition', returns: 'boolean' };
}

/**
 * Declares an expression, which gives a value. It must not change the game.
 *
 * @example
 * expression({ id: 'half', returns: 'number', inputs: [input.number('of')], run: (game, of) => of / 2 });
 */
export function expression<const Inputs extends readonly Input[] = [], Type extends keyof Results = keyof Results>(
  declaration: Draft<Inputs> &
    Purity &
    Naming & { readonly returns: Type; run(game: GameContext, ...inputs: Arguments<Inputs>): Results[Type] },
): Expression {
  return { ...completed(declaration), role: 'expression' };
}

/**
 * An expression without brackets, such as `dt` or `Bar.parent`. Its only input can be a target.
 *
 * @example
 * property({ id: 'wind', returns: 'number', run: (game) => weather.of(game).wind });
 */
export function property<
  const Inputs extends readonly [] | readonly [Input<GameNode>] = [],
  Type extends keyof Results = keyof Results,
>(
  declaration: Draft<Inputs> &
    Purity &
    Naming & {
      readonly returns: Type;
      run(game: GameContext, ...inputs: Arguments<Inputs>): Results[Type];
      set?(game: GameContext, value: Results[Type], ...inputs: Arguments<Inputs>): void;
    },
): Expression {
  const made: Expression = { ...completed(declaration), role: 'property' };
  return reportRejections(made, 'set', `Setting "${made.id}"`);
}

/**
 * Declares an action, which changes the game. To refuse, throw a `Fault` before changing anything. It is not run for a
 * destroyed target, unless it says `outlivesNodes`.
 *
 * @example
 * action({ id: 'recharge', inputs: [input.target(battery)], run: (game, node) => charge.set(node, 3) });
 */
export function action<const Inputs extends readonly Input[] = []>(
  declaration: Draft<Inputs> &
    Commanding &
    Pick<Action, 'outlivesNodes'> & { run(game: GameContext, ...inputs: Arguments<Inputs>): Value | void },
): Action {
  const made: Action = { ...completed(declaration), role: 'action' };
  return reportRejections(made, 'run', `The action "${made.id}"`);
}

/**
 * Declares an action that pauses the steps after it, while the rest of the game goes on.
 *
 * @example
 * wait({ id: 'waitForCalm', until: (game) => weather.of(game).wind === 0 });
 */
export function wait<const Inputs extends readonly Input[] = []>(
  declaration: Draft<Inputs> &
    (
      | {
          /** Gives a number, which `advance` updates on each later tick. The thread goes on when it is 0 or less. */
          start(game: GameContext, ...inputs: Arguments<Inputs>): number;
          advance(game: GameContext, remaining: number): number;
        }
      /** Asked at once and then on each tick, with the inputs worked out anew. */
      | { until(game: GameContext, ...inputs: Arguments<Inputs>): boolean }
      /** Waits for the next firing that equals the inputs, which must be the trigger's. */
      | { readonly firing: Trigger }
    ),
): Wait {
  return { ...completed(declaration), role: 'wait' };
}

export function hasTarget(instruction: Instruction): boolean {
  return instruction.inputs[0]?.form === 'target';
}
