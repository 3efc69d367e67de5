import { headLinesOf, isEvent } from '../../../../sheets/blocks.ts';
import { consoleOfferOf } from '../../../../sheets/project.ts';
import { FeatureNotes } from '../../../core/shell/feature-notes.tsx';
import { ONCE } from '../forms/block-recipes.ts';
import { FIXED_WORDS } from '../sentences/head-sentence.ts';
import { tagOf } from '../sentences/sentence-of.ts';
import { addAction, addCondition } from './adding.ts';
import { Findings, LineView, Phrase, PhraseItem } from './line-view.tsx';
import { AddButton, FoldButton, FoldedNote, type RowProps } from './row-parts.tsx';
import { actionItemsOf, headItemsOf } from './rows.ts';

function Head({ session, notes, row }: RowProps) {
  const { kind, block, pointer, depth } = row;
  if (kind === 'else') return <Phrase icon="corner-down-right">{FIXED_WORDS.else}</Phrase>;
  if (kind === 'then')
    return (
      <Phrase icon="corner-down-right" muted>
        {FIXED_WORDS.afterwards}
      </Phrase>
    );
  if (!isEvent(block)) {
    return headLinesOf(block).map(({ path: [field] }) => (
      <LineView key={field} session={session} notes={notes} pointer={`${pointer}/${field}`} isItem={false} />
    ));
  }
  const items = headItemsOf(row);
  if (items.length === 0)
    return <Phrase icon="refresh-cw">{depth === 0 ? FIXED_WORDS.everyTick : FIXED_WORDS.always}</Phrase>;
  return items.map((item) =>
    item.endsWith('/once') ? (
      <PhraseItem key={item} session={session} pointer={item} icon={ONCE.icon} words={FIXED_WORDS.once} />
    ) : (
      <LineView key={item} session={session} notes={notes} pointer={item} />
    ),
  );
}

/** An event, a loop, a function, an else, or the actions that follow a sub-event: its head on the left, its actions on the right. */
export function EventRow(props: RowProps) {
  const { session, notes, row } = props;
  const { kind, block, pointer, number, list, firstAction, actions, isFolded } = row;
  const isOwnRow = kind === 'block';
  const hasNotes = kind !== 'then' && !notes.isDraft;
  const takesConditions = isOwnRow && isEvent(block);
  const tag = takesConditions && tagOf(notes.runsFor(pointer), notes.checked);
  const annotation = isOwnRow && 'comment' in block && typeof block.comment === 'string' ? block.comment : undefined;

  function askForCondition(): void {
    session.select([pointer]);
    addCondition(session);
  }

  return (
    <>
      <div className="sheet-gutter">
        <span>{number}</span>
        {hasNotes && <FeatureNotes kind="blockMarks" pointer={session.pathOf(pointer)} />}
        <FoldButton {...props} />
      </div>
      <div className="sheet-cell sheet-head" role="group" aria-label="Conditions">
        <Head {...props} />
        {(tag || isFolded) && (
          <p className="sheet-tags">
            {tag && <span>{tag}</span>}
            <FoldedNote {...props} />
          </p>
        )}
        {'function' in block && consoleOfferOf(block) && isOwnRow && (
          <p className="sheet-tags">{block.console === 'hidden' ? 'hidden console command' : 'console command'}</p>
        )}
        {annotation && <p className="sheet-tags">{annotation}</p>}
        {isOwnRow && <Findings session={session} notes={notes} pointer={pointer} />}
        {takesConditions && <AddButton label="Add condition" shortcut="C" onClick={askForCondition} />}
      </div>
      <div className="sheet-cell sheet-actions" role="group" aria-label="Actions" data-empty={actions.length === 0}>
        {actionItemsOf(row).map((item) => (
          <LineView key={item} session={session} notes={notes} pointer={item} />
        ))}
        {list !== undefined && (
          <AddButton
            label="Add action"
            shortcut="A"
            onClick={() => addAction(session, { list, index: firstAction + actions.length })}
          />
        )}
      </div>
      {hasNotes && <FeatureNotes kind="blockNotes" pointer={session.pathOf(pointer)} />}
    </>
  );
}
