import { useSyncExternalStore } from 'react';
import { isWithin } from '../../../sheets/pointer.ts';
import { sessionOf } from '../../logic/events/sheet/session.ts';
import { ruleOf } from '../../logic/rules/edits/places.ts';
import { sessionOf as rulesSessionOf } from '../../logic/rules/view/session.ts';
import { useTabs } from '../../core/shell/tabs.ts';
import { holderAt } from '../../../sheets/holders.ts';

const never = () => () => {};

/** The pointer of the event or the rule in which the open tab's cursor stands. */
export function useSelectedEvent(): string | undefined {
  const { active } = useTabs();
  const holder = active && holderAt(active.pointer);
  const session = holder && sessionOf(holder);
  const rules = active?.kind.section === 'rules' ? rulesSessionOf(active.name) : undefined;
  return useSyncExternalStore(session?.store.subscribe ?? rules?.store.subscribe ?? never, () => {
    if (rules?.cursor !== undefined) return rules.pointer + ruleOf(rules.cursor);
    const { cursor, rows = [] } = session?.state ?? {};
    if (!active || cursor === undefined) return undefined;
    const row = rows.findLast(({ number, pointer }) => number !== undefined && isWithin(cursor, pointer));
    return row && active.pointer + row.pointer;
  });
}
