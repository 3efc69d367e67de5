import { headLinesOf, isEvent } from '../../../../sheets/blocks.ts';
import type { Block, Step } from '../../../../sheets/project.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { ONCE } from '../../events/forms/block-recipes.ts';
import { FIXED_WORDS } from '../../events/sentences/head-sentence.ts';
import { textOf } from '../../events/sentences/sentence.ts';
import { addAction } from '../../events/sheet/adding.ts';
import { Findings, LineView, Phrase, PhraseItem, useIsTyping, useItem } from '../../events/sheet/line-view.tsx';
import type { SheetNotes } from '../../events/sheet/notes.ts';
import { ProseTyping } from '../../events/sheet/typing-fields.tsx';
import { FeatureNotes } from '../../../core/shell/feature-notes.tsx';
import { classNames } from '../../../ui/class-names.ts';
import { addConditionAtCursor } from './actions.ts';
import type { GraphSession } from './session.ts';

export interface ItemProps {
  session: GraphSession;
  notes: SheetNotes;
  pointer: string;
}

interface AddLinesProps extends Omit<ItemProps, 'notes'> {
  /** The label of the button for conditions, if there is one. */
  condition: string | undefined;
  takesSteps: boolean;
}

/** For the pointer. The keyboard has C and A. */
export function AddLines({ session, pointer, condition, takesSteps }: AddLinesProps) {
  const button = (label: string, add: (session: GraphSession) => void) => (
    <button
      type="button"
      tabIndex={-1}
      onClick={() => {
        session.select([pointer]);
        add(session);
      }}
    >
      + {label}
    </button>
  );
  return (
    <span className="graph-add-lines">
      {condition !== undefined && button(condition, addConditionAtCursor)}
      {takesSteps && button('Action', addAction)}
    </span>
  );
}

function NestedBlock({ block, ...props }: ItemProps & { block: Block }) {
  const { session, notes, pointer } = props;
  const item = useItem(session, pointer);
  const isTyping = useIsTyping(session, `${pointer}/comment`);
  const event = isEvent(block) ? block : undefined;
  const heads = headLinesOf(block).map(({ path }) => pointer + toPointer(path));
  const comment = 'comment' in block && typeof block.comment === 'string' ? block.comment : undefined;
  const name = heads
    .flatMap((head) => notes.lineAt(head)?.sentence ?? [])
    .map(textOf)
    .join(', ');
  const takesSteps = event !== undefined || heads.length > 0;
  return (
    <div
      {...item}
      className={classNames('graph-step', block.disabled && 'sheet-off')}
      data-item={pointer}
      aria-label={`Step: ${name || (comment ?? FIXED_WORDS.always)}`}
    >
      {!props.notes.isDraft && <FeatureNotes kind="blockMarks" pointer={props.session.pathOf(pointer)} />}
      {takesSteps && <AddLines {...props} condition={event && 'Condition'} takesSteps />}
      {isTyping ? (
        <ProseTyping session={session} label="Comment" initial={comment ?? ''} isMultiline />
      ) : (
        comment !== undefined && <p className="graph-comment">{comment}</p>
      )}
      <div role="group">
        {event && heads.length === 0 && !event.once && <Phrase icon="refresh-cw">{FIXED_WORDS.always}</Phrase>}
        {heads.map((head) => (
          <LineView key={head} {...props} pointer={head} isItem={event !== undefined} />
        ))}
        {event?.once && <PhraseItem {...props} pointer={`${pointer}/once`} icon={ONCE.icon} words={FIXED_WORDS.once} />}
        <Findings {...props} />
        <div className="graph-indent">
          <StepsView {...props} pointer={`${pointer}/do`} steps={'do' in block ? block.do : undefined} />
        </div>
        {event?.else && (
          <>
            <PhraseItem {...props} pointer={`${pointer}/else`} icon="corner-down-right" words={FIXED_WORDS.else} />
            <div className="graph-indent">
              <StepsView {...props} pointer={`${pointer}/else`} steps={event.else} />
            </div>
          </>
        )}
      </div>
      {!props.notes.isDraft && <FeatureNotes kind="blockNotes" pointer={props.session.pathOf(pointer)} />}
    </div>
  );
}

/** A list of lines, and of blocks that hold more. `pointer` is the list's. */
export function StepsView({ steps = [], pointer, ...props }: ItemProps & { steps: readonly Step[] | undefined }) {
  return steps.map((step, index) =>
    typeof step === 'string' ? (
      <LineView key={index} {...props} pointer={`${pointer}/${index}`} />
    ) : (
      <NestedBlock key={index} {...props} pointer={`${pointer}/${index}`} block={step} />
    ),
  );
}
