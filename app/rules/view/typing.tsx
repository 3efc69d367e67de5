import { useEffect, useMemo, useState } from 'react';
import { LineEditor } from '../../code/line-editor.tsx';
import { useLatest } from '../../ui/use-latest.ts';
import { lineInRule, type Row } from '../reading/read-rule.ts';
import { finishTyping } from './editing.ts';
import type { Card } from './item-row.tsx';
import type { RulesSession } from './session.ts';

/** Text that is being typed. If its view goes away, as when another tab is opened, it is kept. */
function useTyping(session: RulesSession, item: string, initial: string) {
  const [text, setText] = useState(initial);
  const latest = useLatest(text);
  useEffect(() => () => finishTyping(session, item, latest.current), [session, item, latest]);
  /** Ends the typing by a key, after which keys go to the list again. */
  function leave(kept?: string): void {
    finishTyping(session, item, kept);
    session.focus();
  }
  return { text, setText, leave };
}

export function LineTyping({ card, item, line }: { card: Card; item: string; line: NonNullable<Row['line']> }) {
  const { session, checked, list, reading } = card;
  const { text, setText, leave } = useTyping(session, item, line.text);
  const context = useMemo(
    () => lineInRule(checked, session.name, list, reading.rule, line.pointer),
    [checked, session, list, reading, line],
  );
  return (
    <LineEditor
      autoFocus
      className="sheet-typing"
      label={`Text of the ${context.role}`}
      value={text}
      context={context}
      onChange={setText}
      onCommit={leave}
      onBlur={(typed) => finishTyping(session, item, typed)}
      onCancel={() => leave()}
    />
  );
}

export function NameTyping({ session, item, initial }: { session: RulesSession; item: string; initial: string }) {
  const { text, setText, leave } = useTyping(session, item, initial);
  return (
    <input
      autoFocus
      className="input sheet-typing rule-name"
      aria-label="Name of the rule"
      placeholder="Name of the rule"
      value={text}
      onFocus={(event) => event.target.select()}
      onChange={(event) => setText(event.target.value)}
      onBlur={() => document.hasFocus() && finishTyping(session, item, text)}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        event.preventDefault();
        leave(event.key === 'Enter' ? text : undefined);
      }}
    />
  );
}
