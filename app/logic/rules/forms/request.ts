import type { CheckedProject } from '../../../../engine/index.ts';
import { inspectRule } from '../../../../engine/internal.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import type { Destination } from '../../events/forms/review.ts';
import { ALWAYS, type Outcome } from '../edits/edits.ts';
import { coreOf, placeOfRule, ruleOf } from '../edits/places.ts';
import { tintsOf } from '../reading/tints.ts';

/** A match or an action is wanted for a place in a list. */
export interface ItemRequest {
  /** Such as "Add action". */
  readonly title: string;
  readonly kind: 'match' | 'action';
  readonly name: string;
  readonly list: RuleList;
  /** Its cursor is the item. */
  readonly place: (list: RuleList, json: unknown) => Outcome;
  /** Puts the focus back in the list, so that a dialog which follows another returns it there too. */
  readonly refocus: () => void;
  readonly onDone: (outcome: Outcome) => void;
}

/** The rule as it would be with an item in its place. `pointer` leads from the rule to the item. */
export function tryOut({ list: before, place }: ItemRequest, json: unknown) {
  const { list, cursor = '' } = place(before, json);
  const index = placeOfRule(cursor);
  const fromRule = (pointer: string) => pointer.slice(ruleOf(cursor).length);
  // The checker skips disabled rules, so this one is checked as if it were enabled.
  const rule = { ...list.Rules[index], disabled: false };
  return { list, index, rule, pointer: fromRule(cursor), core: fromRule(coreOf(list, cursor)) };
}

export function itemOfLine({ kind }: ItemRequest, line: unknown): unknown[] {
  return [kind === 'match' ? 'Expression' : 'Do', line];
}

/** Lets the sheet's own forms write an `Expression` or a `Do`. */
export function destinationOf(request: ItemRequest, { vocabulary }: CheckedProject): Destination {
  const without = tryOut(request, ALWAYS);
  return {
    tints: tintsOf(without.list, without.rule, vocabulary),
    environmentIn: (checked) => checked.environmentOfRules(request.name),
    inspect(checked, step) {
      const { rule, core } = tryOut(request, itemOfLine(request, step));
      return { notes: inspectRule(checked, request.name, rule), pointer: `${core}/1` };
    },
  };
}
