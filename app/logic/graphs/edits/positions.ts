import type { GraphKind } from '../../../../engine/index.ts';
import { entriesOf, entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import { startNodeOf, type Graph } from '../../../../sheets/graphs.ts';
import { laidOut, type Box, type Point, type Size } from '../canvas/layout.ts';
import { blocksIn, slotsOf, withPositions } from './operations.ts';

/** As in the style sheet. */
export const NODE_WIDTH = 260;
const TITLE_HEIGHT = 38;
const ROW_HEIGHT = 27;
const ROW_LENGTH = 26;
const GAP = 40;

function rowsIn(value: unknown): number {
  if (typeof value === 'string') return Math.ceil(value.length / ROW_LENGTH);
  const parts: unknown[] = typeof value === 'object' && value ? Object.values(value) : [];
  return parts.reduce<number>((sum, part) => sum + rowsIn(part), 0);
}

/** For nodes that have not been drawn yet. It errs on the tall side. */
export function guessedSize(graph: Graph, node: string): Size {
  const blocks = blocksIn(graph, node);
  return { width: NODE_WIDTH, height: TITLE_HEIGHT + Math.max(3, rowsIn(blocks) + blocks.length) * ROW_HEIGHT };
}

export function layoutOf(graph: Graph, kind: GraphKind, names: readonly string[], sizeOf: (node: string) => Size) {
  // Cycles are broken in the order of this list, which so keeps the start on the left.
  const start = startNodeOf(graph);
  const ordered = names.toSorted((one, other) => Number(other === start) - Number(one === start));
  const links = slotsOf(graph, kind).map(({ node, to }) => ({ source: node, target: to }));
  // The gap leaves room for the buttons under a selected node.
  return laidOut(
    ordered.map((id) => ({ id, width: sizeOf(id).width, height: sizeOf(id).height + GAP })),
    links,
  );
}

const placed = new WeakMap<Graph, Graph>();

/** Nodes that have no position, as those written by hand, are laid out below the rest. */
export function withAllPlaced(graph: Graph, kind: GraphKind): Graph {
  let result = placed.get(graph);
  if (result) return result;
  const sizeOf = (node: string) => guessedSize(graph, node);
  const missing = namesOf(graph.nodes).filter((name) => !entryOf(graph.positions, name));
  if (missing.length === 0) return graph;
  const top = Math.max(0, ...entriesOf(graph.positions).map(([name, [, y]]) => y + sizeOf(name).height + GAP));
  const points = Array.from(
    layoutOf(graph, kind, missing, sizeOf),
    ([name, { x, y }]) => [name, { x, y: y + top }] as const,
  );
  result = withPositions(graph, new Map(points));
  placed.set(graph, result);
  return result;
}

/** The first place at or below a point where a new node covers no other. */
export function freeSpot({ x, y }: Point, boxes: readonly Box[]): Point {
  const inColumn = boxes.filter((box) => Math.abs(box.x - x) < NODE_WIDTH + GAP / 2);
  let top = y;
  for (const box of inColumn.toSorted((one, other) => one.y - other.y))
    if (top < box.y + box.height + GAP && box.y < top + TITLE_HEIGHT + 3 * ROW_HEIGHT) top = box.y + box.height + GAP;
  return { x, y: top };
}
