import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import type { GraphField } from '../../../../engine/index.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { piecesOfTemplate, textField, type GraphBlock } from '../../../../sheets/graphs.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { FindingList } from '../../events/forms/finding.tsx';
import { classNames } from '../../../ui/class-names.ts';
import { useLatest } from '../../../ui/use-latest.ts';
import { fieldsOf } from '../edits/kinds.ts';
import { withText } from '../edits/operations.ts';
import { fieldAt } from './actions.ts';
import type { GraphSession } from './session.ts';

interface TemplateProps {
  session: GraphSession;
  /** The block's. */
  pointer: string;
  block: GraphBlock;
  field: GraphField & { kind: 'template' };
  diagnostics: readonly Diagnostic[];
}

function finishTyping(session: GraphSession, template: string, text: string | undefined): void {
  if (session.fields.getState().template !== template) return;
  session.fields.setState({ template: undefined });
  if (text !== undefined) session.change('Edit text', withText(session.graph, fieldAt(session, template), text.trim()));
}

function TemplateTyping({ session, pointer, block, field }: TemplateProps) {
  const own = toPointer([field.name]);
  const [text, setText] = useState(textField(block, field.name));
  const input = useRef<HTMLTextAreaElement>(null);
  const latest = useLatest(text);
  useEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, []);
  // If its view goes away, as when another tab is opened, the text is kept.
  useEffect(() => () => finishTyping(session, pointer + own, latest.current), [session, pointer, own, latest]);
  const notes = getChecked().inspectGraphBlock(session.name, session.nameAt(pointer), { ...block, [field.name]: text });
  const diagnostics = notes.diagnostics.filter(({ path }) => path === own);

  /** Enter and Tab go on to the block's next text. */
  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    const isNewLine = key === 'Enter' && shiftKey && field.isLong;
    if (nativeEvent.isComposing || isNewLine || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    finishTyping(session, pointer + own, key === 'Escape' ? undefined : text);
    session.focus();
    const templates = fieldsOf(session.typeAt(pointer), 'template');
    const next = key === 'Escape' ? undefined : templates[templates.indexOf(field) + (shiftKey ? -1 : 1)];
    if (next) session.fields.setState({ template: pointer + toPointer([next.name]) });
  }
  return (
    <>
      <textarea
        ref={input}
        className="sheet-typing graph-template nowheel"
        aria-label={field.title}
        aria-invalid={diagnostics.length > 0}
        placeholder={field.title}
        rows={1}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onBlur={() => document.hasFocus() && finishTyping(session, pointer + own, text)}
        onKeyDown={onKeyDown}
      />
      <FindingList diagnostics={diagnostics} line={{ text }} view={session} />
      {diagnostics.length === 0 && field.help && <p className="graph-help">{field.help}</p>}
    </>
  );
}

/** Text with expressions in braces. A click types in it. */
export function TemplateView(props: TemplateProps) {
  const { session, pointer, block, field, diagnostics } = props;
  const template = pointer + toPointer([field.name]);
  const isTyping = useStore(session.fields, (state) => state.template === template);
  if (isTyping) return <TemplateTyping {...props} />;
  const text = textField(block, field.name);
  function startTyping(): void {
    session.select([pointer]);
    session.fields.setState({ template });
  }
  return (
    <>
      <button
        type="button"
        className={classNames('graph-template', text === '' && 'muted')}
        tabIndex={-1}
        title={field.title}
        onClick={startTyping}
      >
        {text === '' && `${field.title}…`}
        {piecesOfTemplate(text).map((piece) => {
          if (piece.kind === 'text') return piece.text;
          const isWrong = diagnostics.some(({ span = piece }) => span.start <= piece.end && piece.start <= span.end);
          return (
            <span key={piece.start} className={classNames('chip sentence-variable', isWrong && 'sentence-error')}>
              {text.slice(piece.start, piece.end) || '{}'}
            </span>
          );
        })}
      </button>
      <FindingList diagnostics={diagnostics} line={{ text }} view={session} />
    </>
  );
}
