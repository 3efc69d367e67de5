import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { finishTyping } from './editing.ts';
import type { SheetNotes } from './notes.ts';
import type { SheetSession } from './session.ts';
import { proseField, TypedLine, useTyping } from './typing-in-place.tsx';

function useSheetTyping(session: SheetSession, initial: string) {
  const [own] = useState(session.state.typing);
  const keep = useCallback(
    (text?: string) => {
      if (session.state.typing === own) finishTyping(session, text);
    },
    [session, own],
  );
  return useTyping(initial, session, (text) => finishTyping(session, text), keep);
}

export function LineTyping({ session, notes, pointer }: { session: SheetSession; notes: SheetNotes; pointer: string }) {
  const context = useMemo(() => notes.contextAt(pointer), [notes, pointer]);
  const typing = useSheetTyping(session, notes.lineAt(pointer)?.text ?? '');
  return <TypedLine typing={typing} context={context} />;
}

interface ProseTypingProps {
  session: SheetSession;
  label: string;
  initial: string;
  isMultiline?: boolean;
}

/** For a comment or a group's title. */
export function ProseTyping({ session, label, initial, isMultiline }: ProseTypingProps) {
  const typing = useSheetTyping(session, initial);
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    field.current?.select();
  }, []);
  return (
    <textarea
      {...proseField(typing, label, isMultiline)}
      ref={field}
      className="sheet-typing sheet-prose"
      rows={typing.text.split('\n').length}
    />
  );
}
