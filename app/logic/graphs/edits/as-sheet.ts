/**
 * A graph seen as a sheet, so that the sheet's own edits and controls work on its lines: each node is a group, and each
 * of its blocks an event. So `/nodes/Idle/blocks/1/do/0` is `/events/0/events/1/do/0` if Idle is the first node.
 */
import type { GraphKind } from '../../../../engine/index.ts';
import { entriesOf, entryOf, isArray, namesOf } from '../../../../sheets/dictionary.ts';
import type { Graph, GraphBlock, GraphNode } from '../../../../sheets/graphs.ts';
import { fromPointer, toPointer } from '../../../../sheets/pointer.ts';
import type { Block, EventBlock, GroupBlock, Sheet, Step } from '../../../../sheets/project.ts';
import { titleOfNode, typeOf, typesAllowedIn } from './kinds.ts';
import type { BlockPlace } from './operations.ts';

/** The block's own fields are kept apart, since one named `each` or `group` would make it something else in a sheet. */
export interface BlockEvent extends EventBlock {
  readonly own: GraphBlock;
}

type Nodes = NonNullable<Graph['nodes']>;

const NO_NODES: Nodes = {};
const LINE_KEYS = ['on', 'if', 'once', 'do', 'else'] as const;

// What an edit does not touch keeps its identity in both forms, which the checker and the views go by.
const sheets = new WeakMap<Nodes, Sheet>();
const groups = new WeakMap<GraphNode, GroupBlock>();
const events = new WeakMap<GraphBlock, BlockEvent>();
const blocks = new WeakMap<BlockEvent, GraphBlock>();

export function isBlockEvent(step: Step | undefined): step is BlockEvent {
  return typeof step === 'object' && 'own' in step;
}

export function eventOf(block: GraphBlock): BlockEvent {
  const { on, if: conditions, do: steps, disabled, ...own } = block;
  const event = events.get(block) ?? { own, on, if: conditions, do: steps, disabled };
  events.set(block, event);
  blocks.set(event, block);
  return event;
}

export function blockOf(event: BlockEvent): GraphBlock {
  const { own, on, if: conditions, do: steps, disabled } = event;
  const block = blocks.get(event) ?? {
    ...own,
    ...(disabled && { disabled }),
    ...(on !== undefined && { on }),
    ...(conditions?.length ? { if: conditions } : {}),
    ...(steps?.length ? { do: steps } : {}),
  };
  blocks.set(event, block);
  events.set(block, event);
  return block;
}

function groupOf([name, node]: [string, GraphNode]): GroupBlock {
  const known = groups.get(node);
  const group = known?.group === name ? known : { group: name, events: (node.blocks ?? []).map(eventOf) };
  groups.set(node, group);
  return group;
}

export function sheetOf({ nodes = NO_NODES }: Graph): Sheet {
  const sheet = sheets.get(nodes) ?? { events: entriesOf(nodes).map(groupOf) };
  sheets.set(nodes, sheet);
  return sheet;
}

export function groupsOf({ events: tops = [] }: Sheet): GroupBlock[] {
  return tops.filter((top) => 'group' in top);
}

/** Turns an edited `sheetOf(graph)` back into the graph. Check the edit with `whyNotIn` first. */
export function withSheet(graph: Graph, sheet: Sheet): Graph {
  const entries = groupsOf(sheet).map((group): [string, GraphNode] => {
    const before = entryOf(graph.nodes, group.group) ?? {};
    if (groups.get(before) === group) return [group.group, before];
    const node = { ...before, blocks: group.events?.filter(isBlockEvent).map(blockOf) };
    groups.set(node, group);
    return [group.group, node];
  });
  const nodes = Object.fromEntries(entries);
  sheets.set(nodes, sheet);
  return { ...graph, nodes };
}

function misfitsOf(kind: GraphKind, node: string, event: Block): string[] {
  if (!isBlockEvent(event)) return ['Lines and steps go into a block. Select one that takes them, or add one.'];
  const type = typeOf(kind, event.own);
  if (!type) return [];
  if (!typesAllowedIn(kind, node).includes(type)) return [`“${titleOfNode(kind, node)}” cannot hold “${type.title}”.`];
  const words = { on: 'a trigger', if: 'conditions', once: '“only once”', do: 'steps', else: 'an else' };
  const isSet = (value: unknown) => value !== undefined && !(isArray(value) && value.length === 0);
  const strays = LINE_KEYS.filter((key) => isSet(event[key]) && !type.fields.some(({ name }) => name === key));
  return [
    ...strays.map((key) => `“${type.title}” cannot have ${words[key]}.`),
    ...(event.else?.length === 0 ? [`“${type.title}” cannot have ${words.else}.`] : []),
    ...(event.do?.some(holdsBlockEvent) ? ['A block cannot go inside another.'] : []),
  ];
}

function holdsBlockEvent(step: Step): boolean {
  if (typeof step === 'string' || isBlockEvent(step)) return isBlockEvent(step);
  const inner = [...(('do' in step && step.do) || []), ...(('else' in step && step.else) || [])];
  return inner.some(holdsBlockEvent);
}

/** Why an edit of the sheet does not fit the graph's kind, if it does not. What was wrong before may stay so. */
export function whyNotIn(kind: GraphKind, before: Sheet, after: Sheet): string | undefined {
  if (after.events?.length !== before.events?.length) return `Blocks go into a ${kind.nodeTitle.toLowerCase()}.`;
  const misfits = (sheet: Sheet) =>
    groupsOf(sheet).flatMap(({ group, events: held = [] }) => held.flatMap((event) => misfitsOf(kind, group, event)));
  const [old, now] = [misfits(before), misfits(after)];
  return now.length > old.length ? (now.find((misfit) => !old.includes(misfit)) ?? now[0]) : undefined;
}

export function pointerOfNode({ nodes }: Graph, node: string): string {
  return `/events/${namesOf(nodes).indexOf(node)}`;
}

export function pointerOfBlock(graph: Graph, { node, place }: BlockPlace): string {
  return `${pointerOfNode(graph, node)}/events/${place}`;
}

/** The pointers of the node and of the block that an item is or lies in. */
export const nodeAround = (item = ''): string | undefined => /^\/events\/\d+/.exec(item)?.[0];
export const blockAround = (item = ''): string | undefined => /^\/events\/\d+\/events\/\d+/.exec(item)?.[0];

/** `place` is NaN for a node, and `rest` leads on from the block. */
export function placeOf({ nodes }: Graph, pointer: string): BlockPlace & { readonly rest: string[] } {
  const [, index, , place, ...rest] = fromPointer(pointer);
  return { node: namesOf(nodes)[Number(index)] ?? '', place: Number(place), rest };
}

/** From a pointer in the sheet to one in the graph. */
export function toGraphPointer(graph: Graph, pointer: string): string {
  const { node, place, rest } = placeOf(graph, pointer);
  return toPointer(['nodes', node, ...(Number.isNaN(place) ? [] : ['blocks', place, ...rest])]);
}

export function toSheetPointer(graph: Graph, pointer: string): string | undefined {
  const [part, node = '', , place, ...rest] = fromPointer(pointer);
  if ((part !== 'nodes' && part !== 'positions') || !entryOf(graph.nodes, node)) return undefined;
  return pointerOfNode(graph, node) + (place === undefined ? '' : toPointer(['events', place, ...rest]));
}
