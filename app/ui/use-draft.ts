import { useEffect, useRef, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { useLatest } from './use-latest.ts';

interface DraftOptions {
  value: string;
  validate?: (text: string) => string | undefined;
  onCommit: (text: string) => void;
}

/**
 * Text that is being typed over a value. Enter, leaving the field or its removal commits it, as one edit; Escape takes
 * it back. Text that is not valid is never committed.
 */
export function useDraft({ value, validate, onCommit }: DraftOptions) {
  const [draft, showDraft] = useState<string>();
  // A commit may remove the field before it renders again, and the removal must not commit once more.
  const uncommitted = useRef<string>(undefined);
  const problem = draft === undefined ? undefined : validate?.(draft);

  function setDraft(text: string | undefined): void {
    uncommitted.current = text;
    showDraft(text);
  }
  function commit(): void {
    const text = uncommitted.current;
    setDraft(undefined);
    if (text !== undefined && text !== value && validate?.(text) === undefined) onCommit(text);
  }
  const latestCommit = useLatest(commit);
  useEffect(() => () => latestCommit.current(), [latestCommit]);

  const inputProps = {
    value: draft ?? value,
    'aria-invalid': problem !== undefined,
    'data-draft': draft === undefined ? 'none' : 'typing',
    autoComplete: 'off',
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => setDraft(event.target.value),
    onBlur: commit,
    onKeyDown: (event: KeyboardEvent) => {
      if (event.nativeEvent.isComposing) return;
      if (event.key === 'Escape') setDraft(undefined);
      if (event.key !== 'Enter') return;
      if (problem === undefined) commit();
      else event.preventDefault();
    },
  };
  return { inputProps, problem, discard: () => setDraft(undefined) };
}

/** Escape in a field that is being typed in takes the typing back, and leaves its dialog open. */
export function leaveEscapeToField(event: Event): void {
  if (event.target instanceof HTMLElement && event.target.dataset.draft === 'typing') event.preventDefault();
}

/** Commits what is being typed in a field, by leaving it. */
export function commitTyping(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
