/** Edits of a graph's nodes and slots. Each leaves its input alone, and shares what it does not change. */
import type { GraphBlockType, GraphKind } from '../../../../engine/index.ts';
import { entriesOf, entryOf, isArray, namesOf } from '../../../../sheets/dictionary.ts';
import { textField, type Graph, type GraphBlock, type GraphNode } from '../../../../sheets/graphs.ts';
import { withValueAt } from '../../../../sheets/pointer.ts';
import { freeName } from '../../../core/document/names.ts';
import type { Point } from '../canvas/layout.ts';
import { fieldsOf, hasField, isAnyNode, typeOf } from './kinds.ts';

export interface BlockPlace {
  readonly node: string;
  readonly place: number;
}

export interface FieldPlace extends BlockPlace {
  readonly field: string;
}

export function blocksIn({ nodes }: Graph, node: string): readonly GraphBlock[] {
  return entryOf(nodes, node)?.blocks ?? [];
}

/** `nodes` stays the same object, so nothing is checked again. */
export function withPositions(graph: Graph, moves: ReadonlyMap<string, Point>): Graph {
  const changed = [...moves]
    .map(([name, { x, y }]): [string, [number, number]] => [name, [Math.round(x) || 0, Math.round(y) || 0]])
    .filter(([name, position]) => String(entryOf(graph.positions, name)) !== String(position));
  if (changed.length === 0) return graph;
  return { ...graph, positions: Object.fromEntries([...entriesOf(graph.positions), ...changed]) };
}

export function newNodeName({ nodes }: Graph, { nodeTitle }: GraphKind): string {
  return freeName(`${nodeTitle} 1`, namesOf(nodes));
}

export function withNode(graph: Graph, name: string, at: Point, node: GraphNode = {}): Graph {
  return withPositions(withValueAt(graph, ['nodes', name], node), new Map([[name, at]]));
}

export function withBlocks(graph: Graph, { node, place }: BlockPlace, blocks: readonly GraphBlock[]): Graph {
  return withValueAt(graph, ['nodes', node, 'blocks'], blocksIn(graph, node).toSpliced(place, 0, ...blocks));
}

/** At the end, but the ways out of a node stay last. */
export function placeForNew(graph: Graph, kind: GraphKind, node: string, type: GraphBlockType): BlockPlace {
  const staysBefore = (block: GraphBlock) => hasField(type, 'slot') || !hasField(typeOf(kind, block), 'slot');
  return { node, place: blocksIn(graph, node).findLastIndex(staysBefore) + 1 };
}

/** Sets a slot or a template. */
export function withText(graph: Graph, { node, place, field }: FieldPlace, text: string): Graph {
  return withValueAt(graph, ['nodes', node, 'blocks', place, field], text || undefined);
}

/** The block stays if it holds anything else, or works without the slot. */
export function disconnected(graph: Graph, kind: GraphKind, slot: FieldPlace): Graph {
  const block = blocksIn(graph, slot.node)[slot.place];
  const isOptional = fieldsOf(typeOf(kind, block), 'slot').some(
    ({ name, optional }) => optional && name === slot.field,
  );
  const holdsMore = entriesOf(block).some(
    ([key, value]) => key !== 'type' && key !== slot.field && (isArray(value) ? value.length > 0 : value),
  );
  if (isOptional || holdsMore) return withText(graph, slot, '');
  return withValueAt(graph, ['nodes', slot.node, 'blocks', slot.place], undefined);
}

export function slotsOf(graph: Graph, kind: GraphKind): (FieldPlace & { readonly to: string })[] {
  return namesOf(graph.nodes).flatMap((node) =>
    blocksIn(graph, node).flatMap((block, place) =>
      fieldsOf(typeOf(kind, block), 'slot').map(({ name }) => ({
        node,
        place,
        field: name,
        to: textField(block, name),
      })),
    ),
  );
}

/** No slot is left that names one of them. */
export function withoutNodes(graph: Graph, kind: GraphKind, names: readonly string[]): Graph {
  const unlinked = slotsOf(graph, kind)
    .filter(({ to }) => names.includes(to))
    .reduceRight((result, slot) => disconnected(result, kind, slot), graph);
  const paths = names.flatMap((name) => [
    ['nodes', name],
    ['positions', name],
    ...(name === graph.start ? [['start']] : []),
  ]);
  return paths.reduce((result, path) => withValueAt(result, path, undefined), unlinked);
}

/** Some nodes, as a graph of their own. */
export function partOf({ kind, nodes, positions }: Graph, names: readonly string[]): Graph {
  const isTaken = ([name]: [string, unknown]) => names.includes(name);
  return {
    kind,
    nodes: Object.fromEntries(entriesOf(nodes).filter(isTaken)),
    positions: Object.fromEntries(entriesOf(positions).filter(isTaken)),
  };
}

/**
 * Adds copies of a part's nodes under free names, moved by `shift`. Links follow the copies, and those that lead to no
 * node are emptied. A graph has only one "any" node, so a pasted one's blocks join it.
 */
export function withPart(graph: Graph, kind: GraphKind, part: Graph, shift: Point): { graph: Graph; names: string[] } {
  const copies = new Map<string, string>();
  for (const name of namesOf(part.nodes))
    copies.set(name, isAnyNode(kind, name) ? name : freeName(name, [...namesOf(graph.nodes), ...copies.values()]));
  const relinked = slotsOf(part, kind).reduce(
    (result, slot) => withText(result, slot, copies.get(slot.to) ?? (entryOf(graph.nodes, slot.to) ? slot.to : '')),
    structuredClone(part),
  );
  let result = graph;
  for (const [name, copy] of copies) {
    const [x, y] = entryOf(part.positions, name) ?? [0, 0];
    result = entryOf(graph.nodes, copy)
      ? withBlocks(result, { node: copy, place: Infinity }, blocksIn(relinked, name))
      : withNode(result, copy, { x: x + shift.x, y: y + shift.y }, entryOf(relinked.nodes, name));
  }
  return { graph: result, names: [...copies.values()] };
}
