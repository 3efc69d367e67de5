import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { switchTabView } from '../../../core/document/view.ts';
import type { TabProps } from '../../../core/shell/feature.ts';
import { reveal, useReveal } from '../../../core/shell/reveal.ts';
import { Button } from '../../../ui/button.tsx';
import { toast } from '../../../ui/toasts.tsx';
import type { JsonDraft } from './draft.ts';
import { describeDraft, draftOf, isKept } from './drafts.ts';
import type { JsonFormat } from './format.ts';
import { JsonEditor } from './json-editor.ts';
import './json-view.css';

interface JsonViewProps extends TabProps {
  format: JsonFormat;
  /** Buttons above the text. */
  tools?: (editor: Pick<JsonEditor, 'pathAtCaret' | 'goToMistake'>) => ReactNode;
}

function remindOf(draft: JsonDraft): void {
  function show(): void {
    switchTabView(draft.pointer, 'JSON');
    reveal({ path: draft.pointer });
  }
  toast(`${describeDraft(draft)} has a mistake, so it is not applied. It is kept as you typed it.`, {
    action: { label: 'Show', run: show },
  });
}

function Status({ draft, editor }: { draft: JsonDraft; editor: JsonEditor | undefined }) {
  const { mistakes, hasComments, isBehind } = draft.useState();
  const { noun, commentAdvice } = draft.format;
  const [mistake] = mistakes;
  if (mistake) {
    return (
      <div className="json-status" data-severity="error">
        <CircleAlert aria-hidden />
        <p role="status">
          Not applied. Line {mistake.line}: {mistake.message}
          {isBehind && ` The ${noun} has changed meanwhile, and this text will replace it once it is mended.`}
        </p>
        <Button onClick={() => editor?.goToMistake()}>Go there</Button>
        <Button onClick={() => editor?.reset()}>Discard the text</Button>
      </div>
    );
  }
  return (
    <div className="json-status" data-severity={hasComments ? 'warning' : undefined}>
      {hasComments ? <TriangleAlert aria-hidden /> : <CircleCheck aria-hidden />}
      <p role="status">
        {hasComments
          ? `JSON comments are not saved, and will be dropped. ${commentAdvice}`
          : 'Changes apply as you type. Ctrl+Space suggests, F6 leaves the text.'}
      </p>
      <Button variant="quiet" onClick={() => editor?.reset()}>
        Tidy
      </Button>
    </div>
  );
}

/** An entry of the project as JSON text. It brings Monaco with it, so import it lazily. */
export function JsonView({ name, pointer, format, tools }: JsonViewProps) {
  const [draft] = useState(() => draftOf(pointer, format));
  const host = useRef<HTMLDivElement>(null);
  const current = useRef<JsonEditor>(undefined);
  const [editor, setEditor] = useState<JsonEditor>();

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const created = new JsonEditor(host.current, draft, `JSON of the ${format.noun} ${name}`);
    setEditor((current.current = created));
    return () => {
      created.dispose();
      if (!draft.isApplied && draft.pointer === pointer && isKept(draft)) remindOf(draft);
    };
  }, [draft, format, name, pointer]);
  useReveal(pointer, (place) => current.current?.reveal(place));

  return (
    <div className="json-view">
      {tools && <div className="json-tools">{editor && tools(editor)}</div>}
      <div ref={host} className="json-text" />
      <Status draft={draft} editor={editor} />
    </div>
  );
}
