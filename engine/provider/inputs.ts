import type { Asset, Json } from '../../sheets/project.ts';
import type { Fields, List, Value, ValueType, Vec } from '../values/value.ts';
import type { NodeSet } from '../world/node-set.ts';
import type { GameNode } from '../values/node.ts';
import type { Behavior } from './behavior.ts';

/** An expression of the line, to be worked out for one instance of the set before it. */
export type PerNode<Result> = (node: GameNode) => Result;

/** Whatever an instruction's code can be handed. */
export type Argument = Value | NodeSet | PerNode<Value> | undefined;

/** What the checker and the editor need to know of an input or a setting. */
export interface InputOptions {
  /** For forms; by default made from the name. */
  readonly title?: string;
  readonly help?: string;
  /** Used when a line leaves the input out. */
  readonly default?: Json;
  /** An expression that a new form starts with, for an input without a default. */
  readonly example?: string;
  /** Shown after a number, such as "px" or "s". */
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
  /**
   * What this text names, for checking, choosing and renaming: an entry of a part of the project (`scenes`, `assets`…),
   * one of the sheet's `eventGroups` or `functions`, one of the `graphNodes`, one of the images' `animations`, one of the `namedPoints` or `pathNodes`,
   * one of the providers' `arbiters`, or one of the `signals`, which need no declaring.
   */
  readonly refers?: string;
  /** With `refers`: a name that the project lacks gives a warning, and not an error. */
  readonly mayBeMissing?: boolean;
  /** This text names a field of records or a variable of nodes, so renaming that variable changes it too. After a target, it is one of that node's, or a setting such as `Health.maximum`. */
  readonly namesField?: boolean;
  /** For an input of any type that wants a list or its like: the name of a type gets advice on listing its instances. */
  readonly isListLike?: boolean;
  /** With `refers` of `graphs` or `graphNodes`: only those of this kind. */
  readonly graphKind?: string;
  /** With `refers` of `assets`: the kind that forms offer. */
  readonly assetKind?: Asset['kind'];
  /** For a point or a path: it is given from the node's centre, and turns with the node. */
  readonly relative?: boolean;
  /**
   * A control other than the usual one for the type. A `distance` gets a handle in the scene editor.
   * A record setting of `bindings` maps a node's properties to expressions, which are checked and renamed as lines are.
   */
  readonly control?: 'key' | 'color' | 'distance' | 'path' | 'bindings';
  /** Gives the canonical spelling of a text, or throws a `Fault`. The checker calls it too. */
  readonly normalize?: (text: string) => string;
}

/**
 * An input is one parameter of an instruction. It tells the checker what a line may pass, and the editor which field to
 * show.
 */
export interface Input<Passed extends Argument = Argument> extends InputOptions {
  readonly name: string;
  readonly type: ValueType;
  /**
   * - `value`: an expression.
   * - `target`: the node before the dot.
   * - `set`: the name of a type or a group, for all its instances at once. The event does not loop over them.
   * - `newNode`: a type. The action gives a node of it, to which the name is then bound.
   * - `perNode`: an expression for each instance of the `set` input.
   * - `variable`: something that can be assigned. It gets the action's result.
   */
  readonly form: 'value' | 'target' | 'set' | 'newNode' | 'perNode' | 'variable';
  readonly optional?: boolean;
  /** Takes all the remaining inputs of a line, as a list. */
  readonly rest?: boolean;
  /** The behavior that the node must have. */
  readonly behavior?: Behavior;
  /** For a `set` input: the action gives a new node of that set, to which the name is then bound. */
  readonly creates?: boolean;
  /** For a record: its fields are variables and properties of the node that the action creates. */
  readonly describesNewNode?: boolean;
  /** Never set: it carries the type that the instruction's code is handed. */
  readonly passes?: Passed;
}

export type Arguments<Inputs extends readonly Input[]> = {
  -readonly [Place in keyof Inputs]: Inputs[Place] extends Input<infer Passed> ? Passed : never;
};

function valueInput<Passed extends Argument>(type: ValueType) {
  return (name: string, options?: InputOptions): Input<Passed> => ({ ...options, name, type, form: 'value' });
}

function perNodeInput<Result extends Value>(type: ValueType) {
  return (name: string, options?: InputOptions): Input<PerNode<Result>> => ({
    ...options,
    name,
    type,
    form: 'perNode',
  });
}

/**
 * The kinds of input that an instruction can declare.
 *
 * @example
 * const inputs = [input.target(battery), input.number('amount', { default: 1 })];
 */
export const input = {
  number: valueInput<number>('number'),
  text: valueInput<string>('text'),
  boolean: valueInput<boolean>('boolean'),
  list: valueInput<List>('list'),
  record: valueInput<Fields>('record'),
  any: valueInput<Value>('any'),
  /** A node given as a point is handed over as the node, so keeping it follows the node about. */
  point: valueInput<Vec | GameNode>('point'),
  node: (name: string, options?: InputOptions & { behavior?: Behavior }): Input<GameNode> => ({
    ...options,
    name,
    type: 'node',
    form: 'value',
  }),
  /** Must come first. Its slot in the sentence is `{target}`. */
  target: (behavior?: Behavior): Input<GameNode> => ({ name: 'target', type: 'node', form: 'target', behavior }),
  set: (name: string, options?: InputOptions): Input<NodeSet> => ({ ...options, name, type: 'node', form: 'set' }),
  /** Handed over as the type's name. */
  newNode: (name: string, options?: InputOptions): Input<string> => ({
    ...options,
    name,
    type: 'node',
    form: 'newNode',
  }),
  numberPerNode: perNodeInput<number>('number'),
  booleanPerNode: perNodeInput<boolean>('boolean'),
  anyPerNode: perNodeInput<Value>('any'),
  listVariable: (name: string): Input<List> => ({ name, type: 'list', form: 'variable' }),
  recordVariable: (name: string): Input<Fields> => ({ name, type: 'record', form: 'variable' }),
  booleanVariable: (name: string): Input<boolean> => ({ name, type: 'boolean', form: 'variable' }),
  /** An input that a line may leave out, and that has no default. */
  optional: <Passed extends Argument>(required: Input<Passed>): Input<Passed | undefined> => ({
    ...required,
    optional: true,
  }),
  /** One or more of these, as the last input. */
  rest: <Passed extends Value>(each: Input<Passed>): Input<Passed[]> => ({ ...each, passes: undefined, rest: true }),
};
