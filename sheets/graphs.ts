/** Graphs as data: nodes that hold blocks, and blocks with slots that name other nodes. A provider declares each kind. */
import { entriesOf, isObject, namesOf } from './dictionary.ts';
import { eachEntryOnALine, eachOnALine, inline, writeObject, type Writer } from './json-layout.ts';
import type { Span } from './lines/syntax.ts';
import { toPointer } from './pointer.ts';
import type { Dictionary, Step } from './project.ts';

/** `on`, `if` and `do` are as in an event. Its other fields, such as the slot `to`, are text and up to its type. */
export interface GraphBlock {
  type: string;
  disabled?: boolean;
  on?: string;
  if?: string[];
  do?: Step[];
  [field: string]: unknown;
}

export interface GraphNode {
  blocks?: GraphBlock[];
}

export interface Graph {
  kind: string;
  /** By default the first node. */
  start?: string;
  nodes?: Dictionary<GraphNode>;
  /** Where the editor draws each node. They are kept apart from the nodes, so that dragging one changes no logic. */
  positions?: Dictionary<[x: number, y: number]>;
}

/** The name of the node whose blocks apply everywhere, in kinds that have one. */
export const ANY_NODE = '*';

/**
 * The name of the node in which a graph starts.
 *
 * @example
 * startNodeOf({ kind: 'stateMachine', nodes: { Idle: {} } }); // 'Idle'
 */
export function startNodeOf({ start, nodes }: Graph): string | undefined {
  return start ?? namesOf(nodes).find((name) => name !== ANY_NODE);
}

/**
 * A text field or slot of a block; empty if it is not set.
 *
 * @example
 * graphFieldText({ type: 'transition', to: 'Idle' }, 'to'); // 'Idle'
 */
export function textField(block: GraphBlock, field: string): string {
  const value = Object.hasOwn(block, field) ? block[field] : undefined;
  return typeof value === 'string' ? value : '';
}

export interface PlacedBlock {
  readonly node: string;
  readonly block: GraphBlock;
  /** A JSON pointer from the graph. */
  readonly at: string;
}

/**
 * The JSON pointer from a graph to a block of one of its nodes.
 *
 * @example
 * graphBlockPointer('Idle', 0); // '/nodes/Idle/blocks/0'
 */
export function blockPointer(node: string, place: number): string {
  return toPointer(['nodes', node, 'blocks', place]);
}

/**
 * Every block of a graph, with its node and its pointer.
 *
 * @example
 * for (const { at, block } of graphBlocksOf(graph)) console.log(at, block.type);
 */
export function blocksOf({ nodes }: Graph): PlacedBlock[] {
  return entriesOf(nodes).flatMap(([node, { blocks = [] }]) =>
    blocks.map((block, place) => ({ node, block, at: blockPointer(node, place) })),
  );
}

/** A stretch of a text with expressions in braces. For an expression, the span is what stands between them. */
export type TemplatePiece = Span & ({ kind: 'text'; text: string } | { kind: 'expression'; isClosed: boolean });

function expressionEnd(template: string, start: number): number {
  let depth = 0;
  let quote = '';
  for (let at = start; at < template.length; at++) {
    const character = template.charAt(at);
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (`'"\``.includes(character)) quote = character;
    else if (character === '{') depth++;
    else if (character === '}' && depth-- === 0) return at;
  }
  return template.length;
}

/** Splits `You have {gold} coins`. A doubled brace stands for itself. */
export function piecesOfTemplate(template: string): TemplatePiece[] {
  const pieces: TemplatePiece[] = [];
  for (let start = 0; start < template.length;) {
    const [plain = ''] = /^(?:\{\{|[^{])*/.exec(template.slice(start)) ?? [];
    const end = start + plain.length;
    if (plain) pieces.push({ kind: 'text', text: plain.replace(/([{}])\1/g, '$1'), start, end });
    if (end === template.length) break;
    const close = expressionEnd(template, end + 1);
    pieces.push({ kind: 'expression', isClosed: close < template.length, start: end + 1, end: close });
    start = close + 1;
  }
  return pieces;
}

const LINE_FIELDS = ['on', 'if', 'do', 'to'];

export function graphWriter(writeSteps: Writer): Writer {
  const writeBlock: Writer = (block) => {
    const own = isObject(block)
      ? namesOf(block).filter((key) => !['type', 'disabled', ...LINE_FIELDS].includes(key))
      : [];
    const order = ['type', 'disabled', ...own.toSorted(), ...LINE_FIELDS];
    const writers = { if: eachOnALine(inline), do: writeSteps };
    return writeObject(block, { order, writers, defaults: { disabled: false, if: [], do: [], to: '' }, compact: true });
  };
  const writeNode: Writer = (node) =>
    writeObject(node, { order: ['blocks'], writers: { blocks: eachOnALine(writeBlock) }, defaults: { blocks: [] } });
  const writers = { nodes: eachEntryOnALine(writeNode), positions: eachEntryOnALine(inline) };
  return (graph) =>
    writeObject(graph, {
      order: ['kind', 'start', 'nodes', 'positions'],
      writers,
      defaults: { nodes: {}, positions: {} },
    });
}
