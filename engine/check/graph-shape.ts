/** Checks all of a graph but its lines: its blocks' types and fields, and where its edges lead. */
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf, namesOf } from '../../sheets/dictionary.ts';
import {
  ANY_NODE,
  blocksOf,
  startNodeOf,
  textField,
  type Graph,
  type GraphNode,
  type PlacedBlock,
} from '../../sheets/graphs.ts';
import { toPointer } from '../../sheets/pointer.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { messageOf } from '../fault.ts';
import type { GraphKind } from '../provider/graphs.ts';

interface Edge extends PlacedBlock {
  readonly slot: string;
  /** Empty if the slot is not connected. */
  readonly to: string;
}

/** Every slot of a graph, those of disabled blocks too. */
function edgesOf(graph: Graph, kind: GraphKind): Edge[] {
  return blocksOf(graph).flatMap((placed) => {
    const slots =
      kind.blockTypes.find(({ id }) => id === placed.block.type)?.fields.filter((field) => field.kind === 'slot') ?? [];
    return slots.map(({ name }) => ({ ...placed, slot: name, to: textField(placed.block, name) }));
  });
}

function noSuchNode(graph: Graph, kind: GraphKind, name: string): string | undefined {
  if (name === ANY_NODE && kind.anyNode) return `Nothing can lead to "${kind.anyNode.title}".`;
  return entryOf(graph.nodes, name)
    ? undefined
    : `There is no ${kind.nodeTitle.toLowerCase()} "${name}" in this graph.${didYouMean(name, namesOf(graph.nodes))}`;
}

function checkBlockShape(graph: Graph, kind: GraphKind, { node, block, at }: PlacedBlock): Diagnostic[] {
  const allowed = kind.blockTypes.filter(
    ({ id }) => node !== ANY_NODE || !kind.anyNode || kind.anyNode.blockTypes.includes(id),
  );
  const type = allowed.find(({ id }) => id === block.type);
  if (!type) {
    const ids = allowed.map(({ id }) => id);
    return [
      {
        severity: 'error',
        message: `There can be no block "${block.type}" here.${didYouMean(block.type, ids) || ` There can be ${ids.join(', ')}.`}`,
        path: `${at}/type`,
      },
    ];
  }
  const names = ['type', 'disabled', 'comment', ...type.fields.map(({ name }) => name)];
  const unknown = namesOf(block)
    .filter((key) => !names.includes(key) && block[key] !== undefined)
    .map((key): Diagnostic => ({
      severity: 'warning',
      message: `"${key}" means nothing in this block, and is ignored.${didYouMean(key, names)}`,
      path: at + toPointer([key]),
    }));
  const faulty = type.fields.flatMap((field): Diagnostic[] => {
    if (field.kind !== 'slot' && field.kind !== 'template') return [];
    const path = at + toPointer([field.name]);
    const value = entryOf(block, field.name) ?? '';
    if (typeof value !== 'string') return [{ severity: 'error', message: 'Expected text in quotes.', path }];
    if (field.kind === 'template') return [];
    if (value === '')
      return field.optional
        ? []
        : [
            {
              severity: 'warning',
              message: `This ${type.title.toLowerCase()} leads nowhere. Connect it, or delete it.`,
              path: at,
            },
          ];
    const message = noSuchNode(graph, kind, value);
    return message ? [{ severity: 'error', message, path }] : [];
  });
  return [...unknown, ...faulty];
}

/** The paths of the diagnostics lead from the graph. */
export function checkGraphShape(graph: Graph, kind: GraphKind): Diagnostic[] {
  const startProblem = graph.start === undefined ? undefined : noSuchNode(graph, kind, graph.start);
  return [
    ...(startProblem ? [{ severity: 'error', message: startProblem, path: '/start' } as const] : []),
    ...blocksOf(graph).flatMap((placed) => (placed.block.disabled ? [] : checkBlockShape(graph, kind, placed))),
  ];
}

function warningOfDeadEnd(kind: GraphKind, name: string, node: GraphNode, graph: Graph): string | undefined {
  try {
    return kind.deadEnd?.(name, node, graph);
  } catch (error) {
    return `The kind of graph "${kind.id}" failed: ${messageOf(error)}`;
  }
}

/**
 * Warns of unreachable nodes and dead ends. `isNamed` tells whether a line or a setting goes to a node by name, which
 * needs no edge.
 */
export function warnOfStrandedNodes(graph: Graph, kind: GraphKind, isNamed: (node: string) => boolean): Diagnostic[] {
  const onward = new Map<string, string[]>();
  for (const { node, to, block } of edgesOf(graph, kind))
    if (!block.disabled) onward.set(node, [...(onward.get(node) ?? []), to]);
  const reached = new Set([ANY_NODE, startNodeOf(graph) ?? '', ...namesOf(graph.nodes).filter(isNamed)]);
  for (const node of reached) for (const next of onward.get(node) ?? []) reached.add(next);

  return entriesOf(graph.nodes).flatMap(([name, node]): Diagnostic[] => {
    if (name === ANY_NODE && kind.anyNode) return [];
    const message = reached.has(name)
      ? warningOfDeadEnd(kind, name, node, graph)
      : `"${name}" can never be reached: nothing leads to it from the start.`;
    return message ? [{ severity: 'warning', message, path: toPointer(['nodes', name]) }] : [];
  });
}
