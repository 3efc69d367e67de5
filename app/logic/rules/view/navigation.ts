import { clamp } from '../../../ui/clamp.ts';
import { kindOf, parentOf, ruleOf } from '../edits/places.ts';
import type { RulesSession } from './session.ts';

function itemsShown({ element }: RulesSession): string[] {
  return Array.from(element?.querySelectorAll<HTMLElement>('[data-item]') ?? []).flatMap(
    ({ dataset }) => dataset.item ?? [],
  );
}

/** Up or down among items of the cursor's own kind: rules, conditions or actions. */
export function moveCursor(session: RulesSession, steps: number): void {
  const { cursor } = session;
  const column = itemsShown(session).filter(
    (item) => kindOf(item) === (cursor === undefined ? 'rule' : kindOf(cursor)),
  );
  const from = cursor === undefined ? (steps < 0 ? column.length : -1) : column.indexOf(cursor);
  session.show(column[clamp(from + steps, 0, column.length - 1)]);
}

export function moveRight(session: RulesSession): void {
  const { cursor } = session;
  if (cursor === undefined) return moveCursor(session, 1);
  if (kindOf(cursor) === 'action') return;
  const wanted = kindOf(cursor) === 'rule' ? 'match' : 'action';
  session.show(
    itemsShown(session).find((item) => ruleOf(item) === ruleOf(cursor) && kindOf(item) === wanted) ?? cursor,
  );
}

export function moveLeft(session: RulesSession): void {
  const { cursor, list } = session;
  if (cursor !== undefined) session.show(kindOf(cursor) === 'action' ? `${ruleOf(cursor)}/if` : parentOf(list, cursor));
}
