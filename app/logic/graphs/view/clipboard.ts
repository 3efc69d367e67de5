import { entriesOf } from '../../../../sheets/dictionary.ts';
import { blockAt, outermost } from '../../../../sheets/edits/places.ts';
import { inserted } from '../../../../sheets/edits/insert.ts';
import { removeItems } from '../../../../sheets/edits/remove.ts';
import type { Graph, GraphBlock } from '../../../../sheets/graphs.ts';
import { formatGraph } from '../../../../sheets/write.ts';
import type { ClipboardTarget } from '../../../core/commands/clipboard.ts';
import { notingLostComments } from '../../../core/commands/pasted-comments.ts';
import { clipboardTargetOf } from '../../events/sheet/clipboard.ts';
import { toast } from '../../../ui/toasts.tsx';
import { blockAround, blockOf, eventOf, isBlockEvent, nodeAround, placeOf, pointerOfNode } from '../edits/as-sheet.ts';
import { graphPartIn } from '../edits/clipboard-text.ts';
import { nounOf, typeOf } from '../edits/kinds.ts';
import { blocksIn, partOf, withoutNodes, withPart } from '../edits/operations.ts';
import { freeSpot, withAllPlaced } from '../edits/positions.ts';
import { boxesOf, middleOf } from './navigation.ts';
import type { GraphSession } from './session.ts';

export function pasteNodes(session: GraphSession, label: string, copied: Graph): void {
  const { kind } = session;
  if (copied.kind !== kind.id) return toast(`What was copied is no part of a ${kind.title.toLowerCase()}.`);
  const part = withAllPlaced(copied, kind);
  const points = entriesOf(part.positions).map(([, point]) => point);
  const [left, top] = [Math.min(...points.map(([x]) => x)), Math.min(...points.map(([, y]) => y))];
  const boxes = boxesOf(session);
  const isBesideOriginals = boxes.some(({ x, y }) => points.some((point) => point[0] === x && point[1] === y));
  const corner = isBesideOriginals ? { x: left, y: top } : middleOf(session);
  // Each column of the copies must clear what is there.
  const y = points.reduce((low, [x]) => freeSpot({ x: x - left + corner.x, y: low }, boxes).y, corner.y);
  const { graph, names } = withPart(session.graph, kind, part, { x: corner.x - left, y: y - top });
  session.change(
    label,
    graph,
    names.map((name) => pointerOfNode(graph, name)),
  );
}

function pasteBlocks(session: GraphSession, blocks: readonly GraphBlock[]): void {
  const { graph, kind, sheet, state } = session;
  const node = nodeAround(state.cursor);
  if (node === undefined) return toast(`Select the ${nounOf(kind)} to paste into.`);
  const stranger = blocks.find((block) => !typeOf(kind, block));
  if (stranger) return toast(`A ${kind.title.toLowerCase()} has no block “${stranger.type}”.`);
  const after = blockAround(state.cursor);
  const index = after === undefined ? blocksIn(graph, session.nameAt(node)).length : placeOf(graph, after).place + 1;
  session.apply('Paste', inserted(sheet, { list: `${node}/events`, index }, blocks.map(eventOf)));
}

/** Lines and steps go to the clipboard as a sheet's do, so they can be pasted between the two. */
export function graphClipboardTargetOf(session: GraphSession): ClipboardTarget {
  const lines = clipboardTargetOf(session);
  return {
    ...lines,
    copy() {
      const { graph, kind, sheet, selected, selectedNodes } = session;
      if (selectedNodes.length > 0) {
        const cut = () => session.change('Cut', withoutNodes(session.graph, kind, selectedNodes), []);
        return {
          text: formatGraph(partOf(graph, selectedNodes)),
          remove: () => (session.sheet === sheet ? cut() : undefined),
        };
      }
      const items = outermost(sheet, selected).filter((item) => item === blockAround(item));
      if (items.length === 0) return lines.copy();
      const blocks = items
        .map((item) => blockAt(sheet, item))
        .filter(isBlockEvent)
        .map(blockOf);
      const cut = () => session.apply('Cut', removeItems(sheet, items));
      return {
        text: JSON.stringify(blocks, undefined, 2),
        remove: () => (session.sheet === sheet ? cut() : undefined),
      };
    },
    paste(text) {
      const part = graphPartIn(text);
      if (!part) lines.paste(text);
      else if ('graph' in part) notingLostComments(text, () => pasteNodes(session, 'Paste', part.graph));
      else notingLostComments(text, () => pasteBlocks(session, part.blocks));
    },
  };
}
