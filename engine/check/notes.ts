/**
 * Notes are what the checker can tell an editor about a block: enough for sentences, completion, renaming and finding
 * uses.
 */
import type { LineRole } from '../../sheets/blocks.ts';
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import type { Span } from '../../sheets/lines/syntax.ts';
import type { Input } from '../provider/inputs.ts';
import type { Instruction } from '../provider/instructions.ts';
import type { FunctionSummary, Local, Owner, Typed } from './program.ts';

/**
 * What a type, group or node name stands for where it is mentioned: the instance that is `bound`; `some` instance,
 * within an `or` or a `not`; `every` instance in turn; the `first`; `all` at once, as in `count`; or a `new` one.
 */
export type NameRole = 'bound' | 'some' | 'every' | 'first' | 'all' | 'new';

/** A span of a line that names something. For an `entry`, the span is the whole text literal. */
export type Reference = { readonly span: Span; readonly name: string } & (
  | { readonly kind: 'nodes'; binding: NameRole; readonly local?: Local }
  /** A variable of the project or the scene. */
  | { readonly kind: 'variable' }
  /** Within the result of one `inspect`, references to one local share the same `local` object. */
  | { readonly kind: 'local'; readonly local: Local; binding: NameRole }
  /** A variable or property of a node; `of` is absent if it may be any node, or a record. */
  | { readonly kind: 'field'; readonly of: string | undefined }
  /** With `owners`, it is a function of those behaviors or types. */
  | { readonly kind: 'function'; readonly owners?: readonly Owner[] }
  | { readonly kind: 'functionInput'; readonly of: string; readonly owners?: readonly Owner[] }
  | { readonly kind: 'behavior' }
  /** A setting, or a part of the state, of the project's own behavior `of`. */
  | { readonly kind: 'setting'; readonly of: string }
  | { readonly kind: 'entry'; readonly section: string }
);

/** One use of an instruction or a function, with the span of its name. */
export type Use = { readonly span: Span } & (
  | {
      readonly instruction: Instruction;
      /** Where the line gives each input. */ readonly given: ReadonlyMap<Input, readonly Span[]>;
    }
  | { readonly function: FunctionSummary }
);

export interface LineNotes {
  readonly role: LineRole;
  /** The locals and bound names that the line starts with, innermost first. */
  readonly scope: readonly Local[];
  readonly references: Reference[];
  readonly uses: Use[];
  /** The type of each expression within the line. */
  readonly types: (Typed & { readonly span: Span })[];
  /** If a `not` binds a new name: the text for its operand's span that makes it "none of them" instead. */
  negation?: { readonly local: Local; readonly set: string; readonly span: Span; readonly text: string };
}

/** The notes on one block, keyed by JSON pointers from the block. Disabled lines have notes too, but no diagnostics. */
export interface BlockNotes {
  readonly lines: Map<string, LineNotes>;
  /** The names that each event or `each` goes through, as in "each Bullet × Enemy". */
  readonly runsFor: Map<string, string[]>;
  readonly diagnostics: Diagnostic[];
}

/** Copies only the span out of a piece of syntax, so that notes do not keep the whole tree alive. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}
