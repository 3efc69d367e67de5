import { useCallback, useMemo } from 'react';
import { proseField, TypedLine, useTyping } from '../../events/sheet/typing-in-place.tsx';
import { lineInRule, type Row } from '../reading/read-rule.ts';
import { finishTyping } from './editing.ts';
import type { Card } from './item-row.tsx';
import type { RulesSession } from './session.ts';

function useItemTyping(session: RulesSession, item: string, initial: string) {
  const finish = useCallback((text?: string) => finishTyping(session, item, text), [session, item]);
  return useTyping(initial, session, finish);
}

export function LineTyping({ card, item, line }: { card: Card; item: string; line: NonNullable<Row['line']> }) {
  const { session, checked, list, reading } = card;
  const typing = useItemTyping(session, item, line.text);
  const context = useMemo(
    () => lineInRule(checked, session.name, list, reading.rule, line.pointer),
    [checked, session, list, reading, line],
  );
  return <TypedLine typing={typing} context={context} />;
}

export function NameTyping({ session, item, initial }: { session: RulesSession; item: string; initial: string }) {
  const typing = useItemTyping(session, item, initial);
  return (
    <input
      {...proseField(typing, 'Name of the rule')}
      className="input sheet-typing rule-name"
      onFocus={(event) => event.target.select()}
    />
  );
}
