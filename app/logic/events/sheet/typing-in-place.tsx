import { useEffect, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import type { LineContext } from '../../code/language/context.ts';
import { LineEditor } from '../../code/line-editor.tsx';
import { useLatest } from '../../../ui/use-latest.ts';

interface Typing {
  readonly text: string;
  readonly setText: (text: string) => void;
  /** Without a text, the typing is called off. */
  readonly finish: (text?: string) => void;
  /** The same by a key, after which keys go to the view again. */
  readonly leave: (text?: string) => void;
}

/**
 * Text that is typed in a sheet or a rule list, where it will stand. If its view goes away, as when another tab is opened,
 * it goes to `keep`, which must stay the same function and do nothing once this typing is over.
 */
export function useTyping(initial: string, view: { focus(): void }, finish: Typing['finish'], keep = finish): Typing {
  const [text, setText] = useState(initial);
  const latest = useLatest(text);
  useEffect(() => () => keep(latest.current), [keep, latest]);
  function leave(kept?: string): void {
    finish(kept);
    view.focus();
  }
  return { text, setText, finish, leave };
}

export function TypedLine({ typing, context }: { typing: Typing; context: LineContext }) {
  return (
    <LineEditor
      autoFocus
      className="sheet-typing"
      label={`Text of the ${context.role}`}
      value={typing.text}
      context={context}
      onChange={typing.setText}
      onCommit={typing.leave}
      onBlur={typing.finish}
      onCancel={() => typing.leave()}
    />
  );
}

/** The attributes of an input or a textarea. In one that `isMultiline`, Shift+Enter starts a new line. */
export function proseField({ text, setText, finish, leave }: Typing, label: string, isMultiline = false) {
  return {
    autoFocus: true,
    'aria-label': label,
    placeholder: label,
    value: text,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => setText(event.target.value),
    onBlur: () => document.hasFocus() && finish(text),
    onKeyDown(event: KeyboardEvent): void {
      const isEnter = event.key === 'Enter' && !(isMultiline && event.shiftKey);
      if (event.nativeEvent.isComposing || !(isEnter || event.key === 'Escape')) return;
      event.preventDefault();
      leave(isEnter ? text : undefined);
    },
  };
}
