import { entryOf } from '../../../../sheets/dictionary.ts';
import { startNodeOf, textField } from '../../../../sheets/graphs.ts';
import { idOfItem } from '../../events/sheet/dragging.ts';
import { nearestToward, type Box, type Point } from '../canvas/layout.ts';
import { nodeAround, placeOf, pointerOfNode } from '../edits/as-sheet.ts';
import { fieldsOf } from '../edits/kinds.ts';
import { blocksIn } from '../edits/operations.ts';
import { NODE_WIDTH } from '../edits/positions.ts';
import type { GraphSession } from './session.ts';

/** Below this zoom lines are too small to work on. */
export const NEAR_ZOOM = 0.45;
/** With more, those out of sight are not drawn. */
export const MANY_NODES = 60;
const MARGIN = 28;

export function boxesOf({ flow }: GraphSession): (Box & { readonly id: string })[] {
  return (flow?.getNodes() ?? []).map(({ id, position, measured }) => ({
    id,
    ...position,
    width: measured?.width ?? NODE_WIDTH,
    height: measured?.height ?? 0,
  }));
}

/** Where a node would stand in the middle of the view. */
export function middleOf({ flow, element }: GraphSession): Point {
  const view = element?.getBoundingClientRect();
  if (!view || !flow) return { x: 0, y: 0 };
  const { x, y } = flow.screenToFlowPosition({ x: view.x + view.width / 2, y: view.y + view.height / 3 });
  return { x: x - NODE_WIDTH / 2, y };
}

/** Pans no more than it must. Gives whether the cursor was there to be shown. */
export function bringCursorIntoSight({ flow, element, state: { cursor } }: GraphSession): boolean {
  const item = document.getElementById(idOfItem(cursor ?? ''));
  const shown = item?.closest(cursor === nodeAround(cursor) ? '.graph-node' : '*');
  const undrawn = shown ? undefined : flow?.getNode(nodeAround(cursor) ?? '')?.position;
  if (undrawn && flow && flow.getNodes().length > MANY_NODES)
    void flow.setCenter(undrawn.x + NODE_WIDTH / 2, undrawn.y + MARGIN * 4, { zoom: flow.getZoom() });
  if (!flow || !element || !shown || getComputedStyle(shown).visibility === 'hidden') return false;
  const [box, view] = [shown.getBoundingClientRect(), element.getBoundingClientRect()];
  const { x, y, zoom } = flow.getViewport();
  if (zoom < NEAR_ZOOM) {
    const middle = flow.screenToFlowPosition({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
    void flow.setCenter(middle.x, middle.y, { zoom: 1 });
    return true;
  }
  const shift = (before: number, after: number) => Math.max(MARGIN - before, Math.min(0, after - MARGIN));
  const [dx, dy] = [
    shift(box.left - view.left, view.right - box.right),
    shift(box.top - view.top, view.bottom - box.bottom),
  ];
  if (dx !== 0 || dy !== 0) void flow.setViewport({ x: x + dx, y: y + dy, zoom });
  return true;
}

export function goToStart(session: GraphSession): void {
  const { graph, sheet } = session;
  const start = startNodeOf(graph) ?? '';
  if (sheet.events?.length) session.show([entryOf(graph.nodes, start) ? pointerOfNode(graph, start) : '/events/0']);
}

/** A node's title, blocks and lines, from top to bottom. */
function itemsInNode(node: string): string[] {
  const card = document.getElementById(idOfItem(node))?.closest('.graph-node');
  return Array.from(card?.querySelectorAll<HTMLElement>('[data-item]') ?? [], (each) => each.dataset.item ?? '');
}

function followSlot(session: GraphSession, item: string): void {
  const { graph } = session;
  const { node, place } = placeOf(graph, item);
  const block = blocksIn(graph, node)[place];
  const targets = block ? fieldsOf(session.typeAt(item), 'slot').map(({ name }) => textField(block, name)) : [];
  const target = targets.find((name) => entryOf(graph.nodes, name));
  if (target !== undefined) session.show([pointerOfNode(graph, target)]);
}

/** From a node to its neighbour. Inside a node, up and down go by items, left goes out and right follows the slot. */
export function moveCursor(session: GraphSession, way: Point, isExtending: boolean): void {
  const { cursor } = session.state;
  const node = nodeAround(cursor);
  if (cursor === undefined || node === undefined) return goToStart(session);
  const goTo = (item: string | undefined) => {
    const kept = isExtending ? session.selected.filter((each) => each !== item) : [];
    if (item !== undefined) session.show([...kept, item]);
  };
  if (cursor === node) {
    const boxes = boxesOf(session);
    const own = boxes.find(({ id }) => id === node);
    return goTo(own && nearestToward(own, boxes, way)?.id);
  }
  if (way.x !== 0) return way.x < 0 ? session.show([node]) : followSlot(session, cursor);
  const items = itemsInNode(node).slice(1);
  goTo(items[items.indexOf(cursor) + way.y]);
}
