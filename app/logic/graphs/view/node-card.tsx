import { useUpdateNodeInternals, type NodeProps } from '@xyflow/react';
import { memo, useEffect, useRef } from 'react';
import { Findings, useItem } from '../../events/sheet/line-view.tsx';
import { useSheetState } from '../../events/sheet/session.ts';
import { askRename } from '../../../core/shell/names.ts';
import { classNames } from '../../../ui/class-names.ts';
import { Inlet, Outlet } from '../canvas/linking.tsx';
import { blockOf, isBlockEvent, nodeAround } from '../edits/as-sheet.ts';
import { hasField, isAnyNode, linkingTypeIn, titleOfNode, typeOf, typesAllowedIn } from '../edits/kinds.ts';
import { addBlock } from './actions.ts';
import { BlockView } from './block-view.tsx';
import type { CardData, CardNode } from './drawing.ts';
import { useLive } from './live.ts';
import { doubleClickInNode, pressInNode } from './pointing.ts';

/** An empty node always offers its blocks, and any other while the cursor is in it. */
function AddBlocks({ id, data: { session, group } }: { id: string; data: CardData }) {
  const isEmpty = !group.events?.length;
  const isOffered = useSheetState(
    session,
    ({ cursor, selection }) => isEmpty || (nodeAround(cursor) === id && selection.size === 1),
  );
  if (!isOffered) return undefined;
  return (
    <div
      role="presentation"
      className="graph-add-blocks nodrag nopan"
      data-floating={!isEmpty}
      onClick={(event) => event.stopPropagation()}
    >
      {typesAllowedIn(session.kind, group.group).map((type) => (
        <button
          key={type.id}
          type="button"
          tabIndex={-1}
          title={type.help}
          onClick={() => addBlock(session, group.group, type)}
        >
          + {type.title}
        </button>
      ))}
    </div>
  );
}

function Card({ id, data }: { id: string; data: CardData }) {
  const { session, notes, group, isStart } = data;
  const { kind } = session;
  const name = group.group;
  const item = useItem(session, id);
  const isLive = useLive(({ position }) => position?.node === name);
  const blocks = (group.events ?? []).filter(isBlockEvent).map(blockOf);
  const [isAny, title, linking] = [isAnyNode(kind, name), titleOfNode(kind, name), linkingTypeIn(kind, name)];

  // React Flow measures outlets again only when a node changes its size.
  const measureAgain = useUpdateNodeInternals();
  const measured = useRef(group);
  useEffect(() => {
    if (measured.current !== group) measureAgain(id);
    measured.current = group;
  }, [group, id, measureAgain]);

  function rankOf(place: number): number | undefined {
    const alike = blocks.flatMap(({ type }, at) => (type === blocks[place]?.type ? [at] : []));
    return alike.length > 1 && hasField(typeOf(kind, blocks[place]), 'slot') ? alike.indexOf(place) + 1 : undefined;
  }
  return (
    <div className={classNames('graph-node', isAny && 'graph-any-node')} data-live={isLive || undefined}>
      <Inlet />
      <div role="tree" aria-label={isAny ? title : `${kind.nodeTitle} ${name}`} aria-multiselectable>
        <div
          {...item}
          className="graph-node-title"
          data-item={id}
          aria-label={title + (isStart ? ' (start)' : '')}
          aria-current={isLive || undefined}
          onDoubleClick={() => isAny || askRename({ path: session.pathOf(id) })}
        >
          <b className="truncated">{title}</b>
          {isStart && <span className="sheet-pill">start</span>}
          {isLive && <span className="sheet-pill graph-now">now</span>}
          {linking && <Outlet id={id} title={`Drag to add a ${linking.title.toLowerCase()}`} />}
        </div>
        <div
          role="presentation"
          className="graph-node-body nodrag nopan"
          onPointerDown={(event) => pressInNode(session, event)}
          onDoubleClick={(event) => doubleClickInNode(session, event)}
          // React Flow would select the node in place of the line.
          onClick={(event) => event.stopPropagation()}
        >
          {blocks.map((block, place) => (
            <BlockView
              key={place}
              {...{ session, notes, block, place }}
              node={name}
              pointer={`${id}/events/${place}`}
              rank={rankOf(place)}
            />
          ))}
        </div>
      </div>
      <Findings session={session} notes={notes} pointer={id} />
      <AddBlocks id={id} data={data} />
    </div>
  );
}

const StillCard = memo(Card);

/** React Flow renders this on every frame of a drag, which the card is spared. */
export function NodeCard({ id, data }: NodeProps<CardNode>) {
  return <StillCard id={id} data={data} />;
}
