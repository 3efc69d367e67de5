import { useRef, useState, type KeyboardEvent } from 'react';

interface CellEditorProps {
  label: string;
  initial: string;
  /** `text` is absent if the typing was taken back. `key` is the arrow whose way the cursor should then go, if any. */
  onDone: (text: string | undefined, key?: string) => void;
}

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  field?.focus({ preventScroll: true });
  field?.setSelectionRange(field.value.length, field.value.length);
}

/** Types in one cell. Shift+Enter starts a new line within it. */
export function CellEditor({ label, initial, onDone }: CellEditorProps) {
  const [text, setText] = useState(initial);
  // Finishing moves the focus, and that must not finish it a second time.
  const isDone = useRef(false);

  function finish(result: string | undefined, key?: string): void {
    if (isDone.current) return;
    isDone.current = true;
    onDone(result, key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') finish(undefined, '');
    else if (event.key === 'Enter' && !event.shiftKey && !event.altKey) finish(text, 'ArrowDown');
    else if (event.key === 'Tab') finish(text, event.shiftKey ? 'ArrowLeft' : 'ArrowRight');
    else return;
    event.preventDefault();
  }

  return (
    <textarea
      ref={focusAtEnd}
      className="cell-editor"
      aria-label={label}
      dir="auto"
      spellCheck={false}
      value={text}
      onChange={(event) => setText(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => finish(text)}
    />
  );
}
