/** The checked program: every name resolved and every type known. It holds nothing of a running game. */
import type { Arithmetic, Assignment, Comparison } from '../../sheets/lines/syntax.ts';
import type { Hash } from '../math/hash.ts';
import type { Setting } from '../provider/behavior.ts';
import type { Input } from '../provider/inputs.ts';
import type { Action, Expression, Trigger, Wait } from '../provider/instructions.ts';
import type { Value, ValueType } from '../values/value.ts';
import type { Field } from '../world/fields.ts';

export interface Typed {
  readonly type: ValueType;
  /** For a node: a name that stands for it. */
  readonly set?: string;
}

/** A bound name, a `let`, a loop counter, a function's input or a part of `event`. */
export interface Local extends Typed {
  readonly name: string;
  readonly assignable?: boolean;
  mayBeNothing?: boolean;
}

/** The locals that a line can see, innermost first. */
export interface Scope {
  readonly local: Local;
  readonly outer: Scope | undefined;
}

/** A name that goes through the instances of a set. */
export interface LoopLevel {
  readonly local: Local;
  readonly set: string;
}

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
    /** Checks or converts at run time, to this term's own type and set. */
    | { readonly op: 'convert'; readonly operand: Term }
    | { readonly op: 'call'; readonly instruction: Expression; readonly inputs: readonly CheckedInput[] }
    | { readonly op: 'function'; readonly name: string; readonly inputs: readonly Term[] }
  );

export type TermOf<Op extends Term['op']> = Term & { op: Op };

/** What a line gives for one input of an instruction. */
export type CheckedInput = { readonly input: Input } & (
  | { readonly form: 'term'; readonly term: Term }
  | { readonly form: 'rest'; readonly terms: readonly Term[] }
  | { readonly form: 'set' | 'newNode'; readonly name: string }
  | { readonly form: 'perNode'; readonly local: Local; readonly term: Term }
  | { readonly form: 'omitted' }
);

/** How a line that runs once comes by its nodes. */
export interface Precondition {
  /** A JSON pointer from the top-level block. */
  readonly path: string;
  /** Unbound names, which read their first instances. */
  readonly firsts: readonly LoopLevel[];
  /** The line is skipped if one of these is bound to nothing. */
  readonly needs: readonly Local[];
}

export interface Header extends Precondition {
  readonly term: Term;
}

export type Condition =
  | { readonly op: 'term'; readonly term: Term }
  | { readonly op: 'some'; readonly operands: readonly Query[] }
  | { readonly op: 'none'; readonly operand: Query };

/** One condition line, or one side of its `and`. */
export interface Test {
  readonly path: string;
  readonly condition: Condition;
  readonly needs: readonly Local[];
  readonly uses: readonly Local[];
  /** How many of the query's levels were there before this test, and are with it. */
  readonly levelsBefore: number;
  readonly levelsAfter: number;
  readonly random: boolean;
}

/** Nested loops with tests between them. */
export interface Query {
  readonly levels: readonly LoopLevel[];
  readonly tests: readonly Test[];
}

export interface CheckedTrigger {
  readonly path: string;
  readonly instruction: Trigger;
  readonly inputs: readonly CheckedInput[];
  /** Beside a firing's values: the names that it binds, and the parts of `event`. */
  readonly bound: readonly (LoopLevel | undefined)[];
  readonly parts: readonly Local[];
  /** Names in its other inputs, as in `every(Enemy.cooldown)`. */
  readonly levels: readonly LoopLevel[];
  /** Made before a firing is compared or a poll is taken. */
  readonly tests: readonly Test[];
  /** Which of the block's memories holds a polled trigger's tallies. */
  readonly memory?: number;
}

export type Operation =
  | { readonly op: 'assign'; readonly place: Term; readonly operator: Assignment['operator']; readonly value: Term }
  | { readonly op: 'let'; readonly value: Term }
  | { readonly op: 'return'; readonly value: Term | undefined }
  | { readonly op: 'act'; readonly instruction: Action; readonly inputs: readonly CheckedInput[] }
  | { readonly op: 'wait'; readonly instruction: Wait; readonly inputs: readonly CheckedInput[] }
  | { readonly op: 'function'; readonly name: string; readonly inputs: readonly Term[]; readonly waits: boolean };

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
  /** From the top-level block. Absent if it stands for one action. */
  readonly path?: string;
  /** What its `do` can see. */
  readonly scope?: Scope;
  readonly query: Query;
  /** Whether the first level is the subject, for each instance of which `else` may run. */
  readonly bindsSubject: boolean;
  readonly once?: { readonly memory: number; readonly nodes: readonly Local[] };
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

export interface EachStatement {
  readonly op: 'each';
  readonly path: string;
  readonly scope: Scope | undefined;
  readonly level: LoopLevel;
  readonly orderBy?: Header;
  readonly descending: boolean;
  readonly limit?: Header;
  readonly body: readonly Statement[];
}

export interface RepeatStatement {
  readonly op: 'repeat';
  readonly path: string;
  readonly times: Header;
  readonly counter?: Local;
  readonly body: readonly Statement[];
}

export interface WhileStatement {
  readonly op: 'while';
  readonly path: string;
  readonly test: Header;
  /** The loop ends when one of these is destroyed. */
  readonly nodes: readonly Local[];
  readonly body: readonly Statement[];
}

export type Statement = LineStatement | EventStatement | EachStatement | RepeatStatement | WhileStatement;

/** What callers know of a sheet's function. */
export interface FunctionSummary {
  readonly name: string;
  readonly inputs: readonly Local[];
  /** Absent if no `return` gives a value. */
  readonly returns?: Typed;
  readonly changes: boolean;
  readonly waits: boolean;
  readonly random: boolean;
}

/** A top-level block or a function. */
export interface Routine {
  /** Equal for blocks that read and resolve alike, so that one can carry on the other's threads. */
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

export interface PlacedRoutine {
  readonly routine: Routine;
  /** A JSON pointer from the project. */
  readonly path: string;
  readonly group: EventGroup | undefined;
}

/** What one scene runs, with its includes copied in. */
export interface Program {
  readonly events: readonly PlacedRoutine[];
  readonly functions: ReadonlyMap<string, PlacedRoutine>;
  /** Each after the one that holds it. */
  readonly groups: readonly EventGroup[];
}

export function* localsOf(scope: Scope | undefined): Generator<Local> {
  for (let link = scope; link; link = link.outer) yield link.local;
}

export function termsOf(given: CheckedInput): readonly Term[] {
  if (given.form === 'rest') return given.terms;
  return given.form === 'term' || given.form === 'perNode' ? [given.term] : [];
}

/** The terms directly within a term. */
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
