/** Works out what a form has made so far, and what is wrong with it. */
import type { CheckedProject } from '../../../../engine/index.ts';
import type { BlockNotes, Environment } from '../../../../engine/internal.ts';
import { isError, type Diagnostic } from '../../../../sheets/diagnostic.ts';
import { parseExpression } from '../../../../sheets/lines/parse.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import { PRECEDENCE } from '../../../../sheets/lines/syntax.ts';
import { isWithin } from '../../../../sheets/pointer.ts';
import type { Step } from '../../../../sheets/project.ts';
import type { Tints } from '../sentences/sentence.ts';
import { spelledBy } from './block-recipes.ts';
import { variableNamed, type NamesInScope } from './choices.ts';
import { negationOf, type Negation } from './negation.ts';
import { BLANK, bracketed, isRequired, type Composed, type Draft, type StepKind, type Slot } from './recipe.ts';

/** The place where a form's line will be inserted: in a sheet, or in anything else that holds lines. */
export interface Destination {
  readonly sheet?: string;
  readonly tints?: Tints;
  environmentIn(checked: CheckedProject): Environment;
  /** The checker's notes with the step in its place, and the pointer to the step in them. */
  inspect(checked: CheckedProject, step: Step, product: StepKind): { notes: BlockNotes; pointer: string };
}

export function surroundingsOf(checked: CheckedProject, destination: Destination, product: StepKind): NamesInScope {
  const { sheet } = destination;
  const isLine = product === 'trigger' || product === 'condition' || product === 'action';
  const { notes, pointer } = destination.inspect(checked, isLine ? BLANK : { while: BLANK }, product);
  const scope = notes.lines.get(isLine ? pointer : `${pointer}/while`)?.scope ?? [];
  return { checked, sheet, environment: destination.environmentIn(checked), scope };
}

function firstValue(slot: Slot, surroundings: NamesInScope, taken: readonly string[]): string {
  if (slot.likeFirst && slot.type !== 'number' && slot.type !== 'any') return slot.type === 'boolean' ? 'true' : '';
  if (!isRequired(slot)) return '';
  if (slot.example !== undefined) return slot.example;
  if (slot.type !== 'node' || slot.form === 'set' || slot.form === 'newNode') return '';
  const bound = surroundings.scope.filter((local) => local.type === 'node' && local.set !== undefined);
  const free = bound.map(({ name }) => printName(name)).filter((name) => !taken.includes(name));
  // With several to choose from, a guess would be as often wrong as right.
  return free.length === 1 ? (free[0] ?? '') : '';
}

/**
 * The form's fields, typed after the variable that the first one names, and their values, with defaults for those that
 * are untouched.
 */
export function filledIn({ recipe, values }: Draft, surroundings: NamesInScope): { slots: Slot[]; values: string[] } {
  const slots = recipe.slots.map((slot) => {
    if (slot.likeFirst) return { ...slot, ...variableNamed(surroundings, values[0] ?? '')?.holds };
    const set = recipe.slots[0]?.creates || slot.describesNewNode ? spelledBy(values[0] ?? '', 'name') : undefined;
    if (set === undefined) return slot;
    if (slot.refers === 'types') return { ...slot, choices: surroundings.environment.symbols.typesIn(set) };
    return slot.describesNewNode ? { ...slot, set } : slot;
  });
  const filled = values.map((value) => value ?? '');
  for (const [place, slot] of slots.entries()) filled[place] = values[place] ?? firstValue(slot, surroundings, filled);
  return { slots, values: filled };
}

export function syntaxProblem(slot: Slot, value: string): string | undefined {
  if (value.trim() === '') return isRequired(slot) ? 'Fill this in.' : undefined;
  if (slot.form === 'operator') return undefined;
  const parsed = parseExpression(slot.rest ? `[${value}]` : value);
  return parsed.ok ? undefined : parsed.message;
}

/** A value that does not parse goes in as a blank, so that it cannot upset the others. */
export function composed({ recipe, isInverted }: Draft, values: readonly string[]): Composed {
  const usable = recipe.slots.map((slot, place) =>
    syntaxProblem(slot, values[place] ?? '') ? BLANK : (values[place] ?? '').trim(),
  );
  const { step, places } = recipe.compose(usable);
  if (!isInverted || typeof step !== 'string') return { step, places };
  const operand = bracketed(step, PRECEDENCE.not);
  const by = operand === step ? 'not '.length : 'not ('.length;
  return {
    step: `not ${operand}`,
    places: places.map((each) => each && { ...each, span: { start: each.span.start + by, end: each.span.end + by } }),
  };
}

export interface Review extends Composed {
  readonly pointer: string;
  readonly notes: BlockNotes;
  /** Why each slot cannot be written into a line at all, if it cannot. */
  readonly unusable: readonly (string | undefined)[];
  /** What the checker says, with the slot that it is about, or -1. */
  readonly findings: readonly { readonly diagnostic: Diagnostic; readonly slot: number }[];
  readonly isSound: boolean;
  /** Set if the user has to say what an inverted condition means. */
  readonly negation?: Negation & { readonly isForNone: boolean };
}

export function reviewOf(
  draft: Draft,
  values: readonly string[],
  checked: CheckedProject,
  destination: Destination,
): Review {
  const { step, places } = composed(draft, values);
  const { notes, pointer } = destination.inspect(checked, step, draft.recipe.product);
  const unusable = draft.recipe.slots.map((slot, place) => syntaxProblem(slot, values[place] ?? ''));
  const slotOf = ({ path, span }: Diagnostic): number =>
    places.findIndex(
      (each) =>
        each &&
        path === pointer + each.field &&
        (!span || (span.start >= each.span.start && span.end <= each.span.end)),
    );
  const inspect = (line: string) => destination.inspect(checked, line, 'condition');
  const found =
    draft.isInverted && typeof step === 'string' && !unusable.some(Boolean)
      ? negationOf(step, checked, inspect)
      : undefined;
  const isForNone = draft.isForNone ?? found?.isNoneLikely ?? false;
  const negation = found && (isForNone || !found.isLone) ? { ...found, isForNone } : undefined;
  const findings = notes.diagnostics
    // The form asks which is meant, and so need not warn of it.
    .filter(({ fix }) => !negation || fix?.text !== notes.lines.get(pointer)?.negation?.text)
    .filter(({ path }) => isWithin(path, pointer) && !isWithin(path, `${pointer}/do`))
    .map((diagnostic) => ({ diagnostic, slot: slotOf(diagnostic) }))
    .filter(({ slot }) => unusable[slot] === undefined);
  const isSound = !unusable.some(Boolean) && !findings.some(({ diagnostic }) => isError(diagnostic));
  return { step, places, pointer, notes, unusable, findings, isSound, ...(negation && { negation }) };
}

/** What the form adds to the sheet. */
export function resultOf({ step, negation }: Review): Step {
  return negation?.isForNone ? negation.forNone.line : step;
}
