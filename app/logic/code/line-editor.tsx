import { useEffect, useLayoutEffect, useMemo, useRef, useState, type FocusEvent, type KeyboardEvent } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { isError } from '../../../sheets/diagnostic.ts';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { classNames } from '../../ui/class-names.ts';
import '../../ui/field.css';
import { useLatest } from '../../ui/use-latest.ts';
import { problemsOf, type LineContext } from './language/context.ts';
import './line-editor.css';
import type { OneLine } from './monaco/one-line.ts';

export interface LineEditorProps {
  label: string;
  value: string;
  context: LineContext;
  onChange: (text: string) => void;
  /** Enter. Without it, Enter submits the form that the editor stands in. */
  onCommit?: (text: string) => void;
  /** Escape. Without it, Escape is left to the dialog or popover. */
  onCancel?: () => void;
  onBlur?: (text: string) => void;
  /** The up and down arrows, unless they move among suggestions. */
  onRecall?: (direction: 'earlier' | 'later') => void;
  autoFocus?: boolean;
  /** For a field that is often in sight and seldom used: Monaco is fetched only once it has had the focus. */
  waitsForFocus?: boolean;
  /** What is selected at first. By default the caret stands at the end. */
  selection?: Span;
  placeholder?: string;
  /** Whether the first error is spelled out under the text. It is underlined in any case. */
  showProblem?: boolean;
  className?: string;
}

/** An error is spelled out only once the typing pauses, since a half-typed line nearly always has one. */
const PAUSE = 500;

function useAfterPause(value: string): boolean {
  const [settled, settle] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => settle(value), PAUSE);
    return () => clearTimeout(timer);
  }, [value]);
  return settled === value;
}

/**
 * A field for one line or expression, with completion, help and errors. It starts as a plain input, which takes keys at
 * once, and hands its text, selection and focus over to Monaco when that has loaded.
 */
export function LineEditor(props: LineEditorProps) {
  const { label, value, context, onChange, onCommit, onCancel, onBlur, placeholder, showProblem = true } = props;
  const latest = useLatest(props);
  const input = useRef<HTMLInputElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const widgets = useRef<HTMLDivElement>(null);
  const [monaco, setMonaco] = useState<OneLine>();
  const [isComposing, setComposing] = useState(false);
  const [isWaiting, setWaiting] = useState(props.waitsForFocus ?? false);
  const problems = useMemo(() => (value.trim() === '' ? [] : problemsOf(value, context)), [value, context]);
  const problem = useAfterPause(value) ? (problems.find(isError) ?? problems[0]) : undefined;

  useLayoutEffect(() => {
    const { autoFocus, selection, value: text } = latest.current;
    input.current?.setSelectionRange(selection?.start ?? text.length, selection?.end ?? text.length);
    if (autoFocus) input.current?.focus();
  }, [latest]);

  useEffect(() => {
    if (isComposing || isWaiting) return undefined;
    let created: OneLine | undefined;
    let isWanted = true;
    function takeOver({ createOneLine }: typeof import('./monaco/one-line.ts')): void {
      const plain = input.current;
      if (!isWanted || !plain || !host.current || !widgets.current) return;
      created = createOneLine({
        host: host.current,
        widgets: widgets.current,
        label: latest.current.label,
        placeholder: latest.current.placeholder,
        text: plain.value,
        selection: { start: plain.selectionStart ?? 0, end: plain.selectionEnd ?? 0 },
        context: () => latest.current.context,
        onChange: (text) => latest.current.onChange(text),
      });
      if (document.activeElement === plain) created.focus();
      // The plain input goes at once. A click or a Tab could still reach it, and the focus would go with it.
      flushSync(() => setMonaco(created));
    }
    // If Monaco cannot be fetched, the plain input goes on working.
    import('./monaco/one-line.ts').then(takeOver, () => {});
    return () => {
      isWanted = false;
      created?.dispose();
    };
  }, [isComposing, isWaiting, latest]);

  useLayoutEffect(() => {
    monaco?.show(value, problems);
  }, [monaco, value, problems]);

  useEffect(() => {
    // Dialogs hear Escape on the document, before any field does, and leave it only to one that is marked as typing.
    function claimEscape({ key, target }: globalThis.KeyboardEvent): void {
      if (key !== 'Escape' || !(target instanceof HTMLElement) || !host.current?.parentElement?.contains(target))
        return;
      target.dataset.draft = latest.current.onCancel || monaco?.isSuggesting() ? 'typing' : 'line';
    }
    window.addEventListener('keydown', claimEscape, { capture: true });
    return () => window.removeEventListener('keydown', claimEscape, { capture: true });
  }, [monaco, latest]);

  const typed = () => monaco?.text() ?? input.current?.value ?? value;

  /** Before Monaco, which would spend the key on a selection or a hint. */
  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing || !onCancel || monaco?.isSuggesting()) return;
    event.preventDefault();
    event.stopPropagation();
    onCancel();
  }

  function recallOnArrow(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    if (key !== 'ArrowUp' && key !== 'ArrowDown') return;
    if (!props.onRecall || shiftKey || nativeEvent.isComposing || monaco?.isSuggesting()) return;
    event.preventDefault();
    event.stopPropagation();
    props.onRecall(key === 'ArrowUp' ? 'earlier' : 'later');
  }

  /** After Monaco, which keeps the key if it accepts a suggestion. */
  function commitOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (onCommit) onCommit(typed());
    else event.currentTarget.closest('form')?.requestSubmit();
  }

  function leave({ currentTarget, relatedTarget }: FocusEvent): void {
    const staysInside = currentTarget.contains(relatedTarget) || widgets.current?.contains(relatedTarget);
    if (!staysInside && document.hasFocus()) onBlur?.(typed());
  }

  return (
    <div className={classNames('line-editor', props.className)}>
      <div
        className="line-editor-box"
        role="presentation"
        onKeyDownCapture={(event) => {
          cancelOnEscape(event);
          recallOnArrow(event);
        }}
        onFocus={() => setWaiting(false)}
        onKeyDown={commitOnEnter}
        onBlur={leave}
        onClick={() => monaco?.focus()}
      >
        <div ref={host} className="line-editor-host" />
        {!monaco && (
          <input
            ref={input}
            aria-label={label}
            autoComplete="off"
            spellCheck={false}
            placeholder={placeholder}
            value={value}
            onChange={(event) => onChange(event.target.value)}
            onCompositionStart={() => setComposing(true)}
            onCompositionEnd={() => setComposing(false)}
          />
        )}
        {/* A dialog hides all outside it from screen readers, except what is marked as live. */}
        {createPortal(
          <div ref={widgets} className="monaco-editor line-editor-widgets" aria-live="off" />,
          document.body,
        )}
      </div>
      {showProblem && (
        <p className="field-problem" role="status" data-severity={problem?.severity}>
          {problem?.message}
        </p>
      )}
    </div>
  );
}
