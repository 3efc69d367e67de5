import type { Span } from '../../sheets/lines/syntax.ts';
import { messageOf } from '../fault.ts';
import type { InputOptions } from '../provider/inputs.ts';
import { servesAsPoint } from '../values/operators.ts';
import { TYPE_PHRASES, typeOf, type Value } from '../values/value.ts';
import { isBounded, withinBounds } from '../world/fields.ts';
import { adviceOnInstances } from './advice.ts';
import type { LineChecker } from './line-checker.ts';
import { noSuchEntry } from './prefabs.ts';
import type { Term, Typed } from './program.ts';
import { entriesKey, mentionOf } from './unit.ts';

/** Stands in for what could not be checked. Its type suits every place, so one mistake gives one message. */
export const INVALID: Term = { op: 'constant', type: 'any', value: null };

export function constant(value: Value): Term {
  return { op: 'constant', type: typeOf(value), value };
}

export function phraseOf({ type, set }: Typed): string {
  return type === 'node' && set !== undefined ? `a node of "${set}"` : TYPE_PHRASES[type];
}

function adviceFor(found: Typed, wanted: Typed): string {
  if (wanted.type === 'text') return ' Write text(…) to turn it into text.';
  if (wanted.type === 'number' && found.type === 'text') return ' Write number(…) to read a number from text.';
  if (wanted.type === 'boolean' && found.type === 'number') return ' Compare it with something, as in "… > 0".';
  if (wanted.type === 'boolean' && found.type === 'node') return ' To ask whether there is one, write "count(…) > 0".';
  return '';
}

/**
 * Converts a term to the wanted type, adding a run-time check where its type is not yet known. `what` names the place
 * in an error.
 */
export function convert(checker: LineChecker, term: Term, wanted: Typed, span: Span, what: string): Term {
  if (wanted.type === 'any' || term === INVALID) return term;
  if (term.type === wanted.type && wanted.set === undefined) return term;
  const checked: Term = { op: 'convert', type: wanted.type, set: wanted.set, operand: term };
  if (term.type === wanted.type && wanted.set !== undefined) {
    const { symbols } = checker.environment;
    if (term.set !== undefined && symbols.isWithin(term.set, wanted.set)) return term;
    if (term.set === undefined || symbols.sharesInstances(term.set, wanted.set)) return checked;
  } else if (
    term.type === 'any' ||
    (wanted.type === 'point' && servesAsPoint(term.type)) ||
    (wanted.type === 'record' && term.type === 'point')
  ) {
    return checked;
  }
  const advice = wanted.type === 'list' ? adviceOnInstances(term) : undefined;
  const hint = advice?.hint ?? adviceFor(term, wanted);
  return checker.error(
    span,
    `${what} must be ${phraseOf(wanted)}, but this is ${phraseOf(term)}.${hint}`,
    undefined,
    advice?.fix,
  );
}

/** Converts what is assigned to a variable or a field. One that holds a node is emptied by `none`. */
export function convertToStore(checker: LineChecker, term: Term, place: Typed, span: Span, what: string): Term {
  const mayBeNone = place.type === 'node' && (term.type === 'none' || term.type === 'any');
  return mayBeNone ? term : convert(checker, term, place, span, what);
}

/** Checks a literal against the range, the choices or the names that its input or field allows. */
export function checkConstant(
  checker: LineChecker,
  term: Term,
  allowed: Omit<InputOptions, 'default'> & { name: string },
  span: Span,
): Term {
  if (term.op !== 'constant' || term === INVALID) return term;
  const { value } = term;
  if (allowed.refers !== undefined && typeof value === 'string' && value !== '') {
    checker.refer({ kind: 'entry', section: allowed.refers, name: value, span });
    const known = checker.environment.entries.get(entriesKey(allowed.refers, allowed.graphKind));
    if (checker.role === 'action' && allowed.refers.startsWith('graph') && checker.unit.muted === 0)
      checker.unit.mentions.push(mentionOf(allowed.refers, value));
    if (known && !known.includes(value)) {
      const message = noSuchEntry(allowed.refers, value, known);
      // A missing picture or sound is only a warning, since the game can run without it.
      if (allowed.refers === 'assets' || allowed.mayBeMissing) checker.warn(span, message);
      else checker.error(span, message);
    }
  }
  if (!allowed.normalize && !isBounded(allowed)) return term;
  try {
    return constant(
      withinBounds(allowed, allowed.normalize && typeof value === 'string' ? allowed.normalize(value) : value),
    );
  } catch (error) {
    return checker.error(span, messageOf(error));
  }
}

/** Returns the type of a value that may come from any of several alternatives. `none` counts as a node among nodes. */
export function commonType(alternatives: readonly Typed[]): Typed {
  const hasNode = alternatives.some(({ type }) => type === 'node');
  const [first, ...others] = alternatives.filter(({ type }) => !hasNode || type !== 'none');
  if (!first || first.type === 'none' || others.some(({ type }) => type !== first.type)) return { type: 'any' };
  return { type: first.type, set: others.every(({ set }) => set === first.set) ? first.set : undefined };
}
