import { useEffect, useMemo, useRef, useState } from 'react';
import { LineEditor } from '../../code/line-editor.tsx';
import { useLatest } from '../../ui/use-latest.ts';
import { finishTyping } from './editing.ts';
import type { SheetNotes } from './notes.ts';
import type { SheetSession } from './session.ts';

/** Text that is being typed. If its view goes away, as when another tab is opened, it is kept. */
function useTypedText(session: SheetSession, initial: string) {
  const [text, setText] = useState(initial);
  const [typing] = useState(session.state.typing);
  const latest = useLatest(text);
  useEffect(
    () => () => {
      if (session.state.typing === typing) finishTyping(session, latest.current);
    },
    [session, typing, latest],
  );
  return [text, setText] as const;
}

/** Ends the typing by a key, after which keys go to the sheet again. */
function leave(session: SheetSession, text?: string): void {
  finishTyping(session, text);
  session.focus();
}

export function LineTyping({ session, notes, pointer }: { session: SheetSession; notes: SheetNotes; pointer: string }) {
  const context = useMemo(() => notes.contextAt(pointer), [notes, pointer]);
  const [text, setText] = useTypedText(session, notes.lineAt(pointer)?.text ?? '');
  return (
    <LineEditor
      autoFocus
      className="sheet-typing"
      label={`Text of the ${context.role}`}
      value={text}
      context={context}
      onChange={setText}
      onCommit={(line) => leave(session, line)}
      onBlur={(line) => finishTyping(session, line)}
      onCancel={() => leave(session)}
    />
  );
}

interface ProseTypingProps {
  session: SheetSession;
  label: string;
  initial: string;
  /** Whether Shift+Enter starts a new line. */
  isMultiline?: boolean;
}

/** For a comment or a group's title. */
export function ProseTyping({ session, label, initial, isMultiline = false }: ProseTypingProps) {
  const [text, setText] = useTypedText(session, initial);
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => field.current?.select(), []);
  return (
    <textarea
      ref={field}
      autoFocus
      className="sheet-typing sheet-prose"
      aria-label={label}
      placeholder={label}
      rows={text.split('\n').length}
      value={text}
      onChange={(event) => setText(event.target.value)}
      onBlur={() => document.hasFocus() && finishTyping(session, text)}
      onKeyDown={(event) => {
        const isEnter = event.key === 'Enter' && !(isMultiline && event.shiftKey);
        if (event.nativeEvent.isComposing || !(isEnter || event.key === 'Escape')) return;
        event.preventDefault();
        leave(session, isEnter ? text : undefined);
      }}
    />
  );
}
