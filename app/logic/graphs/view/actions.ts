/** What the user can do to nodes, blocks and slots, by whatever means. */
import { ArrowRight, Plus, Unlink } from 'lucide-react';
import type { GraphBlockType } from '../../../../engine/index.ts';
import { entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import { removeItems } from '../../../../sheets/edits/remove.ts';
import { ANY_NODE, textField, type Graph } from '../../../../sheets/graphs.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { Command } from '../../../core/commands/command.ts';
import { addAction, addCondition, addSubEvent, eventAtCursor } from '../../events/sheet/adding.ts';
import { editAtCursor } from '../../events/sheet/editing.ts';
import { gapForCondition, intoHead, pickInto } from '../../events/sheet/placing.ts';
import { confirmDelete } from '../../../core/shell/feature.ts';
import { toast } from '../../../ui/toasts.tsx';
import { FITTING } from '../canvas/canvas.tsx';
import type { Point } from '../canvas/layout.ts';
import type { Link } from '../canvas/linking.tsx';
import { chooseFrom } from '../choose.tsx';
import { blockAround, nodeAround, placeOf, pointerOfBlock, pointerOfNode } from '../edits/as-sheet.ts';
import { fieldsOf, hasField, isAnyNode, linkingTypeIn, nounOf, titleOfNode, typesAllowedIn } from '../edits/kinds.ts';
import {
  blocksIn,
  disconnected,
  newNodeName,
  placeForNew,
  withBlocks,
  withNode,
  withoutNodes,
  withPositions,
  withText,
  type FieldPlace,
} from '../edits/operations.ts';
import { freeSpot, guessedSize, layoutOf, NODE_WIDTH } from '../edits/positions.ts';
import { boxesOf, MANY_NODES, middleOf } from './navigation.ts';
import type { GraphSession } from './session.ts';

const NEXT_COLUMN = NODE_WIDTH + 80;
const HALF_TITLE = 18;

/** For a pointer such as `/events/0/events/1/to`. */
export function fieldAt({ graph }: GraphSession, pointer: string): FieldPlace {
  const { node, place, rest } = placeOf(graph, pointer);
  return { node, place, field: rest[0] ?? '' };
}

/** Beside the node at the cursor, or else in the middle of the view. */
function spotForNew(session: GraphSession): Point {
  const boxes = boxesOf(session);
  const own = boxes.find(({ id }) => id === nodeAround(session.state.cursor));
  return freeSpot(own ? { x: own.x + NEXT_COLUMN, y: own.y } : middleOf(session), boxes);
}

export function addNode(
  session: GraphSession,
  at = spotForNew(session),
  name = newNodeName(session.graph, session.kind),
) {
  const graph = withNode(session.graph, name, at);
  session.change(`Add ${nounOf(session.kind)}`, graph, [pointerOfNode(graph, name)]);
  session.focus();
}

export function addAnyNode(session: GraphSession): void {
  addNode(session, undefined, ANY_NODE);
}

/** It goes after the block at the cursor, and asks at once for what it needs first. */
export function addBlock(session: GraphSession, node: string, type: GraphBlockType): void {
  const { graph, kind } = session;
  const after = blockAround(session.state.cursor);
  const own = after === undefined ? undefined : placeOf(graph, after);
  const at = own?.node === node ? { node, place: own.place + 1 } : placeForNew(graph, kind, node, type);
  const pointer = pointerOfBlock(graph, at);
  session.change(`Add “${type.title}”`, withBlocks(graph, at, [{ type: type.id }]), [pointer]);
  session.focus();
  fillIn(session, pointer);
}

export function askForBlock(session: GraphSession, node: string): void {
  const group = `Add to ${titleOfNode(session.kind, node)}`;
  chooseFrom(
    'Add block',
    typesAllowedIn(session.kind, node).map((type) => ({
      label: type.title,
      group,
      icon: Plus,
      run: () => addBlock(session, node, type),
    })),
  );
}

function fillIn(session: GraphSession, block: string): void {
  const type = session.typeAt(block);
  const [[template], [slot]] = [fieldsOf(type, 'template'), fieldsOf(type, 'slot')];
  if (template) session.fields.setState({ template: block + toPointer([template.name]) });
  else if (slot) askForTarget(session, block + toPointer([slot.name]));
  else if (hasField(type, 'steps')) addAction(session);
}

/** What Enter and a double click do. */
export function openCursor(session: GraphSession): void {
  const { cursor = '' } = session.state;
  if (cursor === blockAround(cursor)) return fillIn(session, cursor);
  if (cursor !== nodeAround(cursor)) return editAtCursor(session);
  const node = session.nameAt(cursor);
  if (blocksIn(session.graph, node).length === 0) askForBlock(session, node);
  else session.show([`${cursor}/events/0`]);
}

/** A block that has no conditions of its own gets a sub-event, as an else does in a sheet. */
export function addConditionAtCursor(session: GraphSession): void {
  const event = eventAtCursor(session);
  if (event === undefined || event !== blockAround(event)) return addCondition(session);
  const type = session.typeAt(event);
  const { node, place } = placeOf(session.graph, event);
  const takesTrigger = hasField(type, 'trigger') && blocksIn(session.graph, node)[place]?.on === undefined;
  const [first, ...others] = [
    ...(takesTrigger ? (['trigger'] as const) : []),
    ...(hasField(type, 'conditions') ? (['condition'] as const) : []),
  ];
  if (first === undefined) return hasField(type, 'steps') ? addSubEvent(session) : undefined;
  const title = takesTrigger ? 'Add trigger or condition' : 'Add condition';
  pickInto(session, { title, products: [first, ...others] }, intoHead(event, gapForCondition(session, event)));
}

/** `from` is a slot, or a node, which then gets a block for it. */
function connect(session: GraphSession, from: string, to: string, start: Graph = session.graph): void {
  const { kind } = session;
  if (isAnyNode(kind, to)) return toast(`Nothing can lead to “${titleOfNode(kind, to)}”.`);
  const slot = fieldAt(session, from);
  if (from !== nodeAround(from))
    return session.change('Connect', withText(start, slot, to), [pointerOfBlock(start, slot)]);
  const type = linkingTypeIn(kind, slot.node);
  const [field] = fieldsOf(type, 'slot');
  if (!type || !field) return;
  const at = placeForNew(start, kind, slot.node, type);
  const pointer = pointerOfBlock(start, at);
  session.change('Connect', withBlocks(start, at, [{ type: type.id, [field.name]: to }]), [pointer]);
  if (hasField(type, 'template')) fillIn(session, pointer);
}

function connectToNew(session: GraphSession, from: string, at: Point): void {
  const name = newNodeName(session.graph, session.kind);
  connect(session, from, name, withNode(session.graph, name, at));
}

export function finishLink(session: GraphSession, { source, outlet = source, target, at }: Link): void {
  session.focus();
  if (target === undefined) connectToNew(session, outlet, { x: at.x, y: at.y - HALF_TITLE });
  else connect(session, outlet, session.nameAt(target));
}

export function askForTarget(session: GraphSession, from: string): void {
  const { graph, kind } = session;
  const slot = fieldAt(session, from);
  const block = blocksIn(graph, slot.node)[slot.place];
  const group = `From ${titleOfNode(kind, slot.node)} to`;
  const targets = namesOf(graph.nodes)
    .filter((name) => !isAnyNode(kind, name))
    .toSorted((one, other) => Number(one === slot.node) - Number(other === slot.node))
    .map((name): Command => ({ label: name, group, icon: ArrowRight, run: () => connect(session, from, name) }));
  const fresh = {
    label: `A new ${nounOf(kind)}`,
    group,
    icon: Plus,
    run: () => connectToNew(session, from, spotForNew(session)),
  };
  const none = {
    label: 'Nowhere',
    group,
    icon: Unlink,
    run: () => session.change('Disconnect', withText(session.graph, slot, '')),
  };
  session.focus();
  chooseFrom('Connect to', [fresh, ...targets, ...(block && textField(block, slot.field) ? [none] : [])]);
}

/** The slots of the block at the cursor, or else its node if a link can start there. */
export function outletsAtCursor(session: GraphSession): { pointer: string; title: string }[] {
  const { cursor } = session.state;
  const [node, block] = [nodeAround(cursor), blockAround(cursor)];
  const slots = fieldsOf(session.typeAt(cursor), 'slot');
  if (slots.length > 0) return slots.map(({ name, title }) => ({ pointer: block + toPointer([name]), title }));
  return node !== undefined && linkingTypeIn(session.kind, session.nameAt(node)) ? [{ pointer: node, title: '' }] : [];
}

export function connectAtCursor(session: GraphSession): void {
  const choices = outletsAtCursor(session).map(({ pointer, title }) => ({
    label: title,
    group: 'Slots',
    run: () => askForTarget(session, pointer),
  }));
  if (choices.length > 1) chooseFrom('Which slot', choices);
  else choices[0]?.run();
}

export async function removeSelection(session: GraphSession): Promise<void> {
  const { kind, selectedNodes, sheet } = session;
  const { edge } = session.fields.getState();
  if (edge !== undefined)
    return session.change('Disconnect', disconnected(session.graph, kind, fieldAt(session, edge)), []);
  if (selectedNodes.length === 0) return session.apply('Delete', removeItems(sheet, session.selected));
  for (const name of selectedNodes)
    if (!(await confirmDelete(toPointer(['graphs', session.name, 'nodes', name])))) return;
  session.change(`Delete ${nounOf(kind)}`, withoutNodes(session.graph, kind, selectedNodes), []);
}

export function nudgeNodes(session: GraphSession, by: Point): void {
  const { graph, selectedNodes } = session;
  const moves = selectedNodes.map((name) => {
    const [x, y] = entryOf(graph.positions, name) ?? [0, 0];
    return [name, { x: x + by.x, y: y + by.y }] as const;
  });
  const coalesce = `move ${session.selected.join()}`;
  session.change('Move', withPositions(graph, new Map(moves)), session.selected, { coalesce });
}

export function tidy(session: GraphSession): void {
  const { graph, kind } = session;
  const boxes = boxesOf(session);
  // A large graph is not drawn in full, so its measures cannot be trusted.
  const sizes = new Map(
    (boxes.length > MANY_NODES ? [] : boxes).map(({ id, width, height }) => [session.nameAt(id), { width, height }]),
  );
  const points = layoutOf(graph, kind, namesOf(graph.nodes), (name) => sizes.get(name) ?? guessedSize(graph, name));
  session.change('Lay out', withPositions(graph, points));
  requestAnimationFrame(() => void session.flow?.fitView(FITTING));
}
