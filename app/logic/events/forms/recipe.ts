import type { Input } from '../../../../engine/index.ts';
import { parseExpression } from '../../../../sheets/lines/parse.ts';
import { printName, tightnessOf } from '../../../../sheets/lines/print.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import type { Step } from '../../../../sheets/project.ts';

/** One field of a line's form, which stands for one input of the line. */
export interface Slot extends Omit<Input, 'form' | 'passes'> {
  /** Beside a provider's forms: a variable or any `operand`, an `operator`, a new `name`, and a `flag` to tick. */
  readonly form: Input['form'] | 'operand' | 'operator' | 'name' | 'flag';
  /** For a node: the name that it must be one of. */
  readonly set?: string;
  /**
   * Whether the field takes its type and control from the variable in the form's first field, as the value of an
   * assignment does.
   */
  readonly likeFirst?: boolean;
}

/** The kind of line or block that a form makes, which decides where it can go. An `event` is one with no condition. */
export type StepKind = 'trigger' | 'condition' | 'action' | 'once' | 'event' | 'loop' | 'include';

export interface Composed {
  readonly step: Step;
  /** Where each slot's text went: the block's field, or '' in a line. A slot that was left out has no place. */
  readonly places: readonly ({ readonly field: string; readonly span: Span } | undefined)[];
}

/**
 * A recipe describes one kind of line: its entry in the picker, the fields of its form, and how their values become
 * text. There is one for each instruction, function and form of the language.
 */
export interface Recipe {
  /** Tells it from all others, in any project. */
  readonly id: string;
  readonly product: StepKind;
  readonly title: string;
  readonly help: string;
  readonly sentence: string;
  readonly icon: string;
  /** Its heading in the picker. */
  readonly group: string;
  readonly slots: readonly Slot[];
  /** Each value is the source text of its slot; '' leaves the slot out. */
  compose(values: readonly string[]): Composed;
}

/** A line that is being written in a form: its recipe, and the values that are filled in so far. */
export interface Draft {
  readonly recipe: Recipe;
  readonly values: readonly (string | undefined)[];
  /** For a condition: whether it has "not" before it. */
  readonly isInverted?: boolean;
  /** For an inverted condition on an unbound name: whether it asks that none of its nodes pass, or runs for each that fails. */
  readonly isForNone?: boolean;
}

/** Stands for a value that has yet to be given, so that the rest of the line can be read. */
export const BLANK = printName('…');

/** Text, or a slot's place with the loosest expression that may stand there without brackets. */
export type LinePiece = string | { readonly place: number; readonly loosest?: number };

export function bracketed(text: string, loosest: number): string {
  const parsed = parseExpression(text);
  if (!parsed.ok) return text;
  const hasBrackets =
    parsed.syntax.start > text.length - text.trimStart().length && parsed.syntax.end < text.trimEnd().length;
  return tightnessOf(parsed.syntax) < loosest && !hasBrackets ? `(${text})` : text;
}

export function composeLine(pieces: readonly LinePiece[], values: readonly string[]): Composed {
  const places: Composed['places'][number][] = [];
  let step = '';
  for (const piece of pieces) {
    const start = step.length;
    step += typeof piece === 'string' ? piece : bracketed(values[piece.place] ?? '', piece.loosest ?? 0);
    if (typeof piece !== 'string') places[piece.place] = { field: '', span: { start, end: step.length } };
  }
  return { step, places };
}

export function isRequired(slot: Slot): boolean {
  return !slot.optional && slot.default === undefined;
}

/** "maxSpeed" gives "Max speed". */
export function titleOf({ title, name, form }: Slot): string {
  if (title !== undefined) return title;
  const words =
    form === 'target' ? 'node' : name.replaceAll(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
