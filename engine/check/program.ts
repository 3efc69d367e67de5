/**
 * The types of the checked program, in which every name is resolved and every type is known. It holds no state of a
 * running game.
 */
import type { Arithmetic, Assignment, Comparison } from '../../sheets/lines/syntax.ts';
import type { Hash } from '../math/hash.ts';
import type { Setting } from '../provider/behavior.ts';
import type { Input } from '../provider/inputs.ts';
import type { Action, Expression, Trigger, Wait } from '../provider/instructions.ts';
import type { Value, ValueType } from '../values/value.ts';
import type { Field } from '../world/fields.ts';

export interface Typed {
  readonly type: ValueType;
  /** For a node, a type, group or node name that it is known to be an instance of. */
  readonly set?: string;
}

/**
 * A local is a name that exists only inside a block: a bound node, a `let`, a loop counter, a function's input or a
 * value of `event`.
 */
export interface Local extends Typed {
  readonly name: string;
  readonly assignable?: boolean;
  mayBeNothing?: boolean;
  /** A binding runs as a line about any node, but was checked for its own. Each node then decides what a name means. */
  readonly isCheckedApart?: boolean;
}

/** A scope lists the locals that a line can see, as a linked list from the innermost. */
export interface Scope {
  readonly local: Local;
  readonly outer: Scope | undefined;
}

/**
 * A loop level is one of a query's nested loops. It binds `local` to each instance of the type, group or node name
 * `set` in turn.
 */
export interface LoopLevel {
  readonly local: Local;
  readonly set: string;
  /** It has one round, in which a test that `picks` binds the name. */
  readonly isPicked?: boolean;
}

/** A term is a checked expression: a tree in which each name is resolved and each part has a type. */
export type Term = Typed &
  (
    | { readonly op: 'constant'; readonly value: Value }
    | { readonly op: 'variable'; readonly name: string }
    | { readonly op: 'local'; readonly local: Local }
    | { readonly op: 'field'; readonly node: Term; readonly field: Field; readonly everyNodeHasIt: boolean }
    | { readonly op: 'part'; readonly whole: Term; readonly key: Term }
    | { readonly op: 'list'; readonly items: readonly Term[] }
    | { readonly op: 'record'; readonly fields: readonly (readonly [string, Term])[] }
    | { readonly op: 'arithmetic'; readonly operator: Arithmetic; readonly left: Term; readonly right: Term }
    | { readonly op: 'compare'; readonly operator: Comparison; readonly left: Term; readonly right: Term }
    | { readonly op: 'and' | 'or'; readonly left: Term; readonly right: Term }
    | { readonly op: 'not'; readonly operand: Term }
    | { readonly op: 'choose'; readonly test: Term; readonly whenTrue: Term; readonly whenFalse: Term }
    /** Checks the operand at run time, or converts it, to this term's own type and set. */
    | { readonly op: 'convert'; readonly operand: Term }
    | { readonly op: 'call'; readonly instruction: Expression; readonly inputs: readonly CheckedInput[] }
    | ({ readonly op: 'function' } & FunctionCall)
  );

/** One of the functions that a call may run, with the set of the nodes for which it does. */
export interface Override {
  readonly set: string;
  readonly key: string;
}

export interface FunctionCall {
  /** The function's key among the scene's. */
  readonly name: string;
  readonly inputs: readonly Term[];
  /** If given, the first of these that suits the first input runs, in place of `name`. */
  readonly overrides?: readonly Override[];
}

export type TermOf<Op extends Term['op']> = Term & { op: Op };

/** The checked argument that a line gives for one input of an instruction. */
export type CheckedInput = { readonly input: Input } & (
  | { readonly form: 'term'; readonly term: Term }
  | { readonly form: 'rest'; readonly terms: readonly Term[] }
  | { readonly form: 'set' | 'newNode'; readonly name: string }
  | { readonly form: 'perNode'; readonly local: Local; readonly term: Term }
  | { readonly form: 'omitted' }
);

/**
 * Says which nodes a line needs before it can run. A line that does not loop over a name uses the first instance of
 * that name, and is skipped if there is none.
 */
export interface Precondition {
  /** A JSON pointer from the top-level block. */
  readonly path: string;
  /** The names that no condition has bound. Each is bound to its first instance. */
  readonly firsts: readonly LoopLevel[];
  /** The line is skipped if one of these locals holds nothing. */
  readonly needs: readonly Local[];
}

/** A header is an expression that is evaluated once and on its own, such as the count of a `repeat`. */
export interface Header extends Precondition {
  readonly term: Term;
}

export type Condition =
  | { readonly op: 'term'; readonly term: Term }
  | { readonly op: 'some'; readonly operands: readonly Query[] }
  | { readonly op: 'none'; readonly operand: Query };

/** A test is one condition line, or one side of an `and` in such a line. */
export interface Test {
  readonly path: string;
  readonly condition: Condition;
  readonly needs: readonly Local[];
  readonly uses: readonly Local[];
  /** How many loop levels the query has before this test, and how many once the test has added those of its new names. */
  readonly levelsBefore: number;
  readonly levelsAfter: number;
  /** Its term gives a node, to which it binds this name. It fails if that is nothing. */
  readonly picks?: Local;
  readonly random: boolean;
}

/**
 * A query is an event's conditions as nested loops, one for each name that they mention, with tests between the loops.
 */
export interface Query {
  readonly levels: readonly LoopLevel[];
  readonly tests: readonly Test[];
}

export interface CheckedTrigger {
  readonly path: string;
  readonly instruction: Trigger;
  readonly inputs: readonly CheckedInput[];
  /**
   * `bound` and `parts` are parallel to a firing's values. They give the name that each value binds, and its local
   * under `event`.
   */
  readonly bound: readonly (LoopLevel | undefined)[];
  readonly parts: readonly Local[];
  /** Loops over the names in the trigger's other inputs, as in `every(Enemy.cooldown)`. */
  readonly levels: readonly LoopLevel[];
  /** Tests that must pass before a firing is compared or the trigger is polled. */
  readonly tests: readonly Test[];
  /** Which of the block's memories holds a polled trigger's tallies. */
  readonly memory?: number;
}

/** An operation is what an action line does. */
export type Operation =
  | { readonly op: 'assign'; readonly place: Term; readonly operator: Assignment['operator']; readonly value: Term }
  | { readonly op: 'let'; readonly value: Term }
  | { readonly op: 'return'; readonly value: Term | undefined }
  | { readonly op: 'act'; readonly instruction: Action; readonly inputs: readonly CheckedInput[] }
  | { readonly op: 'wait'; readonly instruction: Wait; readonly inputs: readonly CheckedInput[] }
  | ({ readonly op: 'function'; readonly waits: boolean } & FunctionCall);

export interface LineStatement extends Precondition {
  readonly op: 'line';
  readonly operation: Operation;
  /** What a `let` or `create` binds for the rest of its list. */
  readonly binds?: Local;
  readonly scope: Scope | undefined;
}

/** An event, or an action that runs for every instance of its subject. */
export interface EventStatement {
  readonly op: 'event';
  /** A JSON pointer from the top-level block. It is absent if this statement stands for a single action. */
  readonly path?: string;
  /** The locals that its `do` can see. */
  readonly scope?: Scope;
  readonly query: Query;
  /**
   * The subject is the first name that the conditions mention. This tells whether the first loop binds it, in which
   * case `else` runs for each instance that has no match.
   */
  readonly bindsSubject: boolean;
  /** Set if it only binds `self` round a top-level loop, which then decides what a thread is. */
  readonly isWrapper?: boolean;
  readonly once?: { readonly memory: number; readonly nodes: readonly Local[] };
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

interface LoopStatement {
  /** Whether a line within it may end the loop or a round of it. */
  readonly hasJumps: boolean;
}

export interface EachStatement extends LoopStatement {
  readonly op: 'each';
  readonly path: string;
  readonly scope: Scope | undefined;
  readonly level: LoopLevel;
  readonly orderBy?: Header;
  readonly descending: boolean;
  readonly limit?: Header;
  readonly body: readonly Statement[];
}

export interface RepeatStatement extends LoopStatement {
  readonly op: 'repeat';
  readonly path: string;
  readonly times: Header;
  readonly counter?: Local;
  readonly body: readonly Statement[];
}

export interface WhileStatement extends LoopStatement {
  readonly op: 'while';
  readonly path: string;
  readonly test: Header;
  /** The loop ends when one of these is destroyed. */
  readonly nodes: readonly Local[];
  readonly body: readonly Statement[];
}

export interface ForStatement extends LoopStatement {
  readonly op: 'for';
  readonly path: string;
  readonly items: Header;
  readonly item: Local;
  readonly counter?: Local;
  readonly body: readonly Statement[];
}

/** A statement is one checked step of a block: a line, a nested event or a loop. */
export type Statement =
  LineStatement | EventStatement | EachStatement | RepeatStatement | WhileStatement | ForStatement;

/** An owner is a behavior or a type that has events. */
export interface Owner {
  readonly section: 'behaviors' | 'types';
  readonly name: string;
  /** The set of nodes that `self` stands for. */
  readonly set: string;
  /** For a type: the types that it extends, directly or through others. */
  readonly bases: readonly string[];
}

/** A method is a function of an owner. Its first input is `self`, which its signature does not show. */
export type Method = FunctionSummary & { readonly owner: Owner };

/** What callers know of a sheet's function. */
export interface FunctionSummary {
  readonly name: string;
  readonly owner?: Owner;
  /** For a method: the comment that it opens with. */
  readonly help?: string;
  readonly inputs: readonly Local[];
  /** Absent if no `return` gives a value. */
  readonly returns?: Typed;
  readonly changes: boolean;
  readonly waits: boolean;
  readonly random: boolean;
}

/** A routine is a checked top-level block or function. It is the unit that is cached, compiled and given a call frame. */
export interface Routine {
  /**
   * A hash of its text and its locals' types. After a reload, a routine with the same hash takes over the paused
   * threads.
   */
  readonly fingerprint: Hash;
  readonly trigger?: CheckedTrigger;
  readonly inputs: readonly Local[];
  readonly body: readonly Statement[];
  readonly memories: number;
  /** Its paused threads are dropped once this node is destroyed, or this setting of it has changed. */
  readonly cancelOnChange?: { readonly node: Local; readonly setting: Setting<number> };
}

export interface EventGroup {
  /** A JSON pointer from the project. */
  readonly path: string;
  readonly title: string;
  readonly active: boolean;
  readonly outer: EventGroup | undefined;
}

/** A routine together with the place at which it stands in the project. */
export interface PlacedRoutine {
  readonly routine: Routine;
  /** A JSON pointer from the project. */
  readonly path: string;
  readonly group: EventGroup | undefined;
}

/** A program is all that one scene runs, with its included sheets copied in. */
export interface Program {
  readonly events: readonly PlacedRoutine[];
  readonly functions: ReadonlyMap<string, PlacedRoutine>;
  /** The groups of events, each listed after the group that contains it. */
  readonly groups: readonly EventGroup[];
}

export function* localsOf(scope: Scope | undefined): Generator<Local> {
  for (let link = scope; link; link = link.outer) yield link.local;
}

export function termsOf(given: CheckedInput): readonly Term[] {
  if (given.form === 'rest') return given.terms;
  return given.form === 'term' || given.form === 'perNode' ? [given.term] : [];
}

/** Returns the terms directly within a term. */
export function operandsOf(term: Term): readonly Term[] {
  switch (term.op) {
    case 'constant':
    case 'variable':
    case 'local':
      return [];
    case 'field':
      return [term.node];
    case 'part':
      return [term.whole, term.key];
    case 'list':
      return term.items;
    case 'record':
      return term.fields.map(([, field]) => field);
    case 'not':
    case 'convert':
      return [term.operand];
    case 'choose':
      return [term.test, term.whenTrue, term.whenFalse];
    case 'call':
      return term.inputs.flatMap(termsOf);
    case 'function':
      return term.inputs;
    default:
      return [term.left, term.right];
  }
}

export function someTerm(term: Term, test: (term: Term) => boolean): boolean {
  return test(term) || operandsOf(term).some((operand) => someTerm(operand, test));
}

export function mentions(term: Term, local: Local): boolean {
  return someTerm(term, (each) => each.op === 'local' && each.local === local);
}
