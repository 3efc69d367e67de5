/** The two things that an inverted condition on an unbound name can mean. */
import type { CheckedProject } from '../../../../engine/index.ts';
import type { BlockNotes } from '../../../../engine/internal.ts';
import { sentenceOf } from '../sentences/sentence-of.ts';
import { textOf } from '../sentences/sentence.ts';

export interface Reading {
  readonly line: string;
  /** Such as "No Road is under the pointer". */
  readonly words: string;
}

export interface Negation {
  readonly forNone: Reading;
  readonly forEach: Reading;
  /** Whether "none" is what is probably meant: the name can stand for several, and the event has no other use for it. */
  readonly isNoneLikely: boolean;
  readonly isLone: boolean;
}

/** `inspect` gives the notes of the event with a condition in its place, and the pointer to that. */
export function negationOf(
  line: string,
  checked: CheckedProject,
  inspect: (line: string) => { notes: BlockNotes; pointer: string },
): Negation | undefined {
  const { notes, pointer } = inspect(line);
  const own = notes.lines.get(pointer);
  if (!own?.negation) return undefined;
  const { local, set, span, text } = own.negation;
  const isUsed = [...notes.lines.values()].some((other) =>
    other.references.some(
      (each) =>
        'local' in each &&
        each.local === local &&
        (other !== own || each.span.start < span.start || each.span.end > span.end),
    ),
  );
  const { symbols } = checked;
  const isCreated = checked
    .everyLogic()
    .some(({ createdTypes }) => symbols.typesIn(set).some((type) => createdTypes.has(type)));
  const isSingle = symbols.infoOf(set)?.mostPlaced === 1 && !isCreated;
  const none = line.slice(0, span.start) + text + line.slice(span.end);
  const other = inspect(none);
  return {
    forNone: {
      line: none,
      words: textOf(sentenceOf(none, 'condition', other.notes.lines.get(other.pointer), checked)),
    },
    forEach: { line, words: `For each ${local.name}: ${textOf(sentenceOf(line, 'condition', own, checked))}` },
    isNoneLikely: !isUsed && !isSingle,
    isLone: symbols.isLone(set),
  };
}
