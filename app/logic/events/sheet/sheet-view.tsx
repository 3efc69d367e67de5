import { Rows3 } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { itemAround } from '../../../../sheets/edits/places.ts';
import { leaveClipboardKeys, listenToClipboard } from '../../../core/commands/clipboard.ts';
import { useCommands } from '../../../core/commands/registry.ts';
import { useChecked } from '../../../core/document/checked.ts';
import type { Place } from '../../../core/document/view.ts';
import type { TabProps } from '../../../core/shell/feature.ts';
import { useReveal } from '../../../core/shell/reveal.ts';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { ContextMenu } from '../../../ui/menu.tsx';
import { ValuePopover } from '../forms/value-popover.tsx';
import { clipboardTargetOf } from './clipboard.ts';
import { sheetCommands, sheetMenu } from './commands.ts';
import { idOfItem } from './dragging.ts';
import { setLine } from './editing.ts';
import { SheetNotes } from './notes.ts';
import { doubleClickInSheet, nameUnder, pressInSheet } from './pointing.ts';
import { RowList } from './row-list.tsx';
import { sessionOf, useSheetState, type SheetSession } from './session.ts';
import { holderAt } from '../../../../sheets/holders.ts';
import './sheet.css';

const EMPTY_STATES = {
  sheets: { noun: 'sheet', about: 'An event says when something happens, and what the game does then.' },
  behaviors: { noun: 'behavior', about: 'Its events run for each node that has it, and call that node “self”.' },
  types: { noun: 'type', about: 'Its events run for each node of this type, and call that node “self”.' },
};

export function ChipEditor({ session, notes }: { session: SheetSession; notes: SheetNotes }) {
  const chip = useSheetState(session, (state) => state.chip);
  if (!chip) return undefined;
  const { pointer, part, element } = chip;
  function close(line?: string): void {
    if (session.state.chip !== chip) return;
    session.store.setState({ chip: undefined });
    if (line !== undefined) setLine(session, pointer, line);
    session.focus();
  }
  return (
    <ValuePopover
      key={`${pointer} ${part.span.start}`}
      anchor={element}
      line={notes.lineAt(pointer)?.text ?? ''}
      part={part}
      surroundings={notes.surroundingsAt(pointer)}
      context={notes.contextAt(pointer)}
      onClose={close}
    />
  );
}

export function SheetView({ name, pointer }: TabProps) {
  const [session] = useState(() => sessionOf(holderAt(pointer) ?? name));
  const empty = EMPTY_STATES[session.home.holder?.section ?? 'sheets'];
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const pointed = useRef<Place>(undefined);
  const checked = useChecked();
  const sheet = useSheetState(session, (state) => state.sheet);
  const draft = useSheetState(session, (state) => state.typing?.draft);
  const cursor = useSheetState(session, (state) => state.cursor);
  const notes = useMemo(
    () => new SheetNotes(checked, session.home, draft ?? sheet, draft !== undefined),
    [checked, session, sheet, draft],
  );
  const attach = useCallback(
    (element: HTMLElement | null) => {
      session.attach(element);
      setScroller(element);
    },
    [session],
  );

  useCommands(() => sheetCommands(session));
  useEffect(() => {
    const stop = listenToClipboard(clipboardTargetOf(session));
    return stop;
  }, [session]);
  useReveal(pointer, ({ path }) => {
    const item = itemAround(session.sheet, path.slice(pointer.length));
    if (item !== undefined) session.show([item]);
    session.focus();
  });

  return (
    <div className="sheet">
      <ContextMenu entries={() => sheetMenu(session, pointed.current)}>
        <div
          ref={attach}
          className="sheet-scroller"
          role="tree"
          aria-label={`Events of ${name}`}
          aria-multiselectable
          aria-activedescendant={cursor && idOfItem(cursor)}
          tabIndex={0}
          data-main-focus
          onKeyDown={leaveClipboardKeys}
          onPointerDown={(event) => pressInSheet(session, event)}
          onContextMenu={(event) => (pointed.current = nameUnder(session, event))}
          onDoubleClick={(event) => doubleClickInSheet(session, event)}
        >
          {scroller && <RowList session={session} notes={notes} scroller={scroller} />}
        </div>
      </ContextMenu>
      {!(draft ?? sheet).events?.length && (
        <EmptyState icon={Rows3} title={`This ${empty.noun} has no events yet`}>
          {empty.about} Add the first one above, or press E.
        </EmptyState>
      )}
      <ChipEditor session={session} notes={notes} />
    </div>
  );
}
