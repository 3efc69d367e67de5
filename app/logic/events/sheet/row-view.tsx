import { memo } from 'react';
import { headLinesOf, kindOf } from '../../../../sheets/blocks.ts';
import { endOf, TOP_LIST } from '../../../../sheets/edits/places.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { reveal } from '../../../core/shell/reveal.ts';
import { classNames } from '../../../ui/class-names.ts';
import { INCLUDE } from '../forms/block-recipes.ts';
import { FIXED_WORDS } from '../sentences/head-sentence.ts';
import { textOf } from '../sentences/sentence.ts';
import { addComment, addEvent, addGroup } from './adding.ts';
import { EventRow } from './event-row.tsx';

import { Findings, Phrase, useIsTyping, useItem } from './line-view.tsx';
import { AddButton, FoldButton, FoldedNote, type RowProps } from './row-parts.tsx';
import { isSelectable, type Row } from './rows.ts';
import type { SheetSession } from './session.ts';
import { ProseTyping } from './typing-fields.tsx';
import { addFunction } from './functions.tsx';

const GROUP_INDENT = 14;
const NESTING_INDENT = 26;
/** Deeper rows are indented no further, so that they keep room for their words. */
const DEEPEST_INDENT = 5;

function AddRow({ session, row: { list = TOP_LIST } }: RowProps) {
  const atEnd = (add: (session: SheetSession) => void) => () => {
    session.select([]);
    add(session);
  };
  return (
    <>
      <AddButton label="Add event" shortcut="E" onClick={() => addEvent(session, endOf(session.sheet, list))} />
      {list === TOP_LIST && (
        <>
          <AddButton label="Comment" shortcut="Q" onClick={atEnd(addComment)} />
          <AddButton label="Group" shortcut="G" onClick={atEnd(addGroup)} />
          <AddButton label="Function" shortcut="F" onClick={atEnd(() => addFunction(session))} />
        </>
      )}
    </>
  );
}

function Prose({ session, row, field, text }: RowProps & { field: 'comment' | 'group'; text: string }) {
  const isComment = field === 'comment';
  if (!useIsTyping(session, `${row.pointer}/${field}`)) return <span className="sheet-prose">{text}</span>;
  return (
    <ProseTyping
      session={session}
      label={isComment ? 'Comment' : 'Title of the group'}
      initial={text}
      isMultiline={isComment}
    />
  );
}

type RowStyle = 'add' | 'group' | 'comment' | 'include' | 'event';

function lookOf({ kind, block }: Row): RowStyle {
  const own = kind === 'add' ? kind : kindOf(block);
  return own === 'add' || own === 'group' || own === 'comment' || own === 'include' ? own : 'event';
}

function Content({ look, ...props }: RowProps & { look: RowStyle }) {
  const { session, notes, row } = props;
  const { block, pointer } = row;
  if (look === 'add') return <AddRow {...props} />;
  if (look === 'comment' && 'comment' in block) return <Prose {...props} field="comment" text={block.comment} />;
  if (look === 'group' && 'group' in block) {
    return (
      <>
        <FoldButton {...props} />
        <Prose {...props} field="group" text={block.group} />
        {block.active === false && <span className="sheet-pill">starts switched off</span>}
        <FoldedNote {...props} />
        <Findings session={session} notes={notes} pointer={pointer} />
      </>
    );
  }
  if (look !== 'include' || !('include' in block)) return <EventRow {...props} />;
  return (
    <>
      <Phrase icon={INCLUDE.icon}>
        {FIXED_WORDS.include}{' '}
        <button
          type="button"
          className="chip"
          tabIndex={-1}
          title="Open it"
          onClick={() => reveal({ path: toPointer(['sheets', block.include]) })}
        >
          {block.include}
        </button>
      </Phrase>
      <Findings session={session} notes={notes} pointer={pointer} />
    </>
  );
}

/** What a screen reader says of a row. */
function nameOf({ row, notes }: RowProps, look: RowStyle): string {
  const { kind, block, pointer, number, isDisabled } = row;
  if (kind !== 'block') return kind === 'add' ? 'New block' : FIXED_WORDS[kind === 'else' ? kind : 'afterwards'];
  const state = isDisabled ? ' (disabled)' : '';
  if ('group' in block) return `Group: ${block.group}${state}`;
  if ('include' in block) return `${FIXED_WORDS.include} ${block.include}${state}`;
  if (look === 'comment' && 'comment' in block) return `Comment: ${block.comment}`;
  const head = headLinesOf(block).flatMap(({ path }) => notes.lineAt(pointer + toPointer(path))?.sentence ?? []);
  return `Event ${number}: ${head.map(textOf).join(', ') || 'always'}${state}`;
}

export const RowView = memo(function RowView(props: RowProps) {
  const { session, row } = props;
  const { pointer, groups, depth, isFolded, isDisabled } = row;
  const look = lookOf(row);
  const item = useItem(session, pointer);
  const guides = Math.min(groups, DEEPEST_INDENT) * GROUP_INDENT;
  return (
    <div
      className="sheet-indent"
      style={{
        paddingLeft: guides + Math.min(depth, DEEPEST_INDENT) * NESTING_INDENT,
        backgroundSize: `${guides}px 100%`,
      }}
    >
      <div
        {...item}
        className={classNames('sheet-row', `sheet-${look}-row`, isDisabled && 'sheet-off')}
        data-item={isSelectable(row) ? pointer : undefined}
        aria-label={nameOf(props, look)}
        aria-level={groups + depth + 1}
        aria-expanded={isFolded === undefined ? undefined : !isFolded}
      >
        <Content {...props} look={look} />
      </div>
    </div>
  );
});
