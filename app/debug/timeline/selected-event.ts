import { useSyncExternalStore } from 'react';
import { isWithin } from '../../../sheets/pointer.ts';
import { sessionOf } from '../../logic/events/sheet/session.ts';
import { useTabs } from '../../core/shell/tabs.ts';
import { holderAt } from '../../../sheets/holders.ts';

const never = () => () => {};

/** The pointer of the event in which the open sheet's cursor stands. */
export function useSelectedEvent(): string | undefined {
  const { active } = useTabs();
  const holder = active && holderAt(active.pointer);
  const session = holder && sessionOf(holder);
  return useSyncExternalStore(session?.store.subscribe ?? never, () => {
    const { cursor, rows = [] } = session?.state ?? {};
    if (!active || cursor === undefined) return undefined;
    const row = rows.findLast(({ number, pointer }) => number !== undefined && isWithin(cursor, pointer));
    return row && active.pointer + row.pointer;
  });
}
