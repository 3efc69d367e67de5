import type { GraphBlockType, GraphField } from '../../../../engine/index.ts';
import { blockPointer, textField, type GraphBlock } from '../../../../sheets/graphs.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { Finding } from '../../events/forms/finding.tsx';
import { FIXED_WORDS } from '../../events/sentences/head-sentence.ts';
import { NamedIcon } from '../../../ui/named-icon.tsx';
import { tagOf } from '../../events/sentences/sentence-of.ts';
import { LineView, Phrase, useItem } from '../../events/sheet/line-view.tsx';
import { FeatureNotes } from '../../../core/shell/feature-notes.tsx';
import { classNames } from '../../../ui/class-names.ts';
import { Outlet } from '../canvas/linking.tsx';
import { fieldsOf, hasField, typeOf } from '../edits/kinds.ts';
import { askForTarget } from './actions.ts';
import { useLive } from './live.ts';
import { AddLines, StepsView, type ItemProps } from './steps-view.tsx';
import { TemplateView } from './template-view.tsx';

interface FieldProps extends ItemProps {
  block: GraphBlock;
  type: GraphBlockType;
  field: GraphField;
}

function SlotView({ session, pointer, block, field }: FieldProps) {
  const slot = pointer + toPointer([field.name]);
  const to = textField(block, field.name);
  function choose(): void {
    session.select([pointer]);
    askForTarget(session, slot);
  }
  return (
    <div className="graph-slot">
      <span className="muted">{field.title}</span>
      <button
        type="button"
        className={classNames('chip truncated', to === '' && 'muted')}
        tabIndex={-1}
        onClick={choose}
      >
        {to || 'nowhere'}
      </button>
      <Outlet id={slot} isConnected={to !== ''} title="Drag to connect" />
    </div>
  );
}

function FieldView(props: FieldProps) {
  const { block, type, field, ...item } = props;
  const own = toPointer([field.name]);
  if (field.kind === 'slot') return <SlotView {...props} />;
  if (field.kind === 'template') {
    const diagnostics = item.notes.diagnosticsAt(item.pointer).filter(({ path }) => path.endsWith(own));
    return <TemplateView {...props} field={field} diagnostics={diagnostics} />;
  }
  if (field.kind === 'trigger') {
    if (block.on !== undefined) return <LineView {...item} pointer={item.pointer + own} />;
    return (
      !block.if?.length && (
        <Phrase icon="refresh-cw" muted>
          {FIXED_WORDS.always}
        </Phrase>
      )
    );
  }
  const steps = block[field.name];
  const needsCaption = Boolean(steps?.length) && field.title !== type.title && !hasField(type, 'trigger');
  return (
    <>
      {needsCaption && <p className="graph-help">{field.title}</p>}
      <StepsView {...item} pointer={item.pointer + own} steps={steps} />
    </>
  );
}

interface BlockProps extends ItemProps {
  block: GraphBlock;
  node: string;
  place: number;
  /** Its place among the node's blocks of its type, where order decides between them. */
  rank: number | undefined;
}

export function BlockView({ block, node, place, rank, ...props }: BlockProps) {
  const { session, notes, pointer } = props;
  const item = useItem(session, pointer);
  const at = blockPointer(node, place);
  const isLive = useLive(({ position }) => position?.block === at || position?.cameThrough === at);
  const type = typeOf(session.kind, block);
  const title = (type?.title ?? block.type) + (rank === undefined ? '' : ` ${rank}`);
  const templates = fieldsOf(type, 'template').map(({ name }) => name);
  const words = type?.fields.map(({ kind, name, title: label }) => {
    const text = kind === 'slot' || kind === 'template' ? textField(block, name) : '';
    return text && `, ${label} ${text}`;
  });
  const findings = notes
    .diagnosticsAt(pointer)
    .filter(({ path }) => !templates.some((name) => path.endsWith(toPointer([name]))));
  const takesTrigger = hasField(type, 'trigger') && block.on === undefined;
  const runsFor = notes.runsFor(pointer).filter((name) => name !== 'self');
  const tag = tagOf(runsFor, notes.checked);
  return (
    <div
      {...item}
      className={classNames('graph-block', block.disabled && 'sheet-off')}
      data-item={pointer}
      aria-label={title + (words?.join('') ?? '') + (block.disabled ? ' (disabled)' : '')}
      aria-current={isLive || undefined}
    >
      <div className="graph-block-title" title={type?.help}>
        <NamedIcon name={type?.icon ?? 'box'} />
        {!notes.isDraft && <FeatureNotes kind="blockMarks" pointer={session.pathOf(pointer)} />}
        <span className="sentence truncated">{title}</span>
        <AddLines
          {...props}
          condition={takesTrigger ? 'Trigger or condition' : hasField(type, 'conditions') ? 'Condition' : undefined}
          takesSteps={hasField(type, 'steps')}
        />
      </div>
      {textField(block, 'comment') && <p className="graph-comment">{textField(block, 'comment')}</p>}
      <div role="group">
        {type?.fields.map((field) => (
          <FieldView key={field.name} {...props} block={block} type={type} field={field} />
        ))}
      </div>
      {tag && <p className="graph-help">{tag}</p>}
      {findings.map((diagnostic, index) => (
        <Finding key={index} diagnostic={diagnostic} line="" notes={undefined} onRemedied={() => session.focus()} />
      ))}
      {!notes.isDraft && <FeatureNotes kind="blockNotes" pointer={session.pathOf(pointer)} />}
    </div>
  );
}
