import type { ReactNode } from 'react';
import { isSwitchedOff } from '../../../../sheets/lines/syntax.ts';
import { FeatureNotes } from '../../../core/shell/feature-notes.tsx';
import { classNames } from '../../../ui/class-names.ts';
import { FindingList } from '../forms/finding.tsx';
import { NamedIcon } from '../../../ui/named-icon.tsx';
import { SentenceView } from '../sentences/sentence-view.tsx';
import { LineFrame } from './line-frame.tsx';
import { idOfItem } from './dragging.ts';
import type { SheetNotes } from './notes.ts';
import { useSheetState, type SheetSession } from './session.ts';
import { LineTyping } from './typing-fields.tsx';

export interface PartProps {
  session: SheetSession;
  notes: SheetNotes;
  pointer: string;
}

/** The attributes of something that can be selected, and dropped beside. */
export function useItem(session: SheetSession, pointer: string) {
  const isSelected = useSheetState(session, ({ selection }) => selection.has(pointer));
  const edge = useSheetState(session, ({ drop }) => (drop?.marked === pointer ? drop.edge : undefined));
  return { id: idOfItem(pointer), role: 'treeitem', 'aria-selected': isSelected, 'data-drop': edge };
}

export function useIsTyping(session: SheetSession, pointer: string): boolean {
  return useSheetState(session, ({ typing }) => typing?.pointer === pointer);
}

export function Findings({ session, notes, pointer }: PartProps) {
  const diagnostics = notes.diagnosticsAt(pointer);
  return (
    diagnostics.length > 0 && <FindingList diagnostics={diagnostics} line={notes.lineAt(pointer)} view={session} />
  );
}

/** Words in the place of a line, such as "Else". */
export function Phrase({ icon, muted = false, children }: { icon: string; muted?: boolean; children: ReactNode }) {
  return (
    <div className={classNames('sheet-line', muted && 'muted')}>
      <NamedIcon name={icon} />
      <span className="sentence">{children}</span>
    </div>
  );
}

/** A phrase that can be selected as a line can. */
export function PhraseItem({
  session,
  pointer,
  icon,
  words,
}: Omit<PartProps, 'notes'> & { icon: string; words: string }) {
  return (
    <div {...useItem(session, pointer)} className="sheet-once" data-item={pointer}>
      <Phrase icon={icon}>{words}</Phrase>
    </div>
  );
}

interface LineViewProps extends PartProps {
  /** The lines that head a loop or a function are selected only with their block. */
  isItem?: boolean;
}

export function LineView({ session, notes, pointer, isItem = true }: LineViewProps) {
  const item = useItem(session, pointer);
  const isTyping = useIsTyping(session, pointer);
  const line = notes.lineAt(pointer);
  if (!line) return undefined;
  const isOff = isSwitchedOff(line.text);
  return (
    <LineFrame
      sentence={line.sentence}
      isOff={isOff}
      emptyLabel={line.text === '' ? `New ${line.role}` : undefined}
      data-line={pointer}
      {...(isItem && { ...item, 'data-item': pointer })}
    >
      {isTyping ? (
        <LineTyping session={session} notes={notes} pointer={pointer} />
      ) : (
        <div className="sheet-line-text">
          <SentenceView
            sentence={line.sentence}
            symbols={notes.checked.symbols}
            diagnostics={notes.diagnosticsAt(pointer)}
          />
          <Findings session={session} notes={notes} pointer={pointer} />
        </div>
      )}
      {!isTyping && !isOff && !notes.isDraft && <FeatureNotes kind="lineNotes" pointer={session.pathOf(pointer)} />}
    </LineFrame>
  );
}
