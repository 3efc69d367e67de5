import { ProjectError } from '../../../../sheets/diagnostic.ts';
import { isArray, isObject } from '../../../../sheets/dictionary.ts';
import type { Graph, GraphBlock } from '../../../../sheets/graphs.ts';
import { parseJsonText } from '../../../../sheets/json-text.ts';
import { assertGraph } from '../../../../sheets/validate.ts';
import { blocksIn } from './operations.ts';

/** Nodes are copied as a graph, and blocks as a list. Any other text gives nothing. */
export function graphPartIn(text: string): { graph: Graph } | { blocks: readonly GraphBlock[] } | undefined {
  try {
    const { value } = parseJsonText(text);
    const list = isArray(value) ? value : [value];
    const isBlocks = list.length > 0 && list.every((each) => isObject(each) && 'type' in each);
    const graph: unknown = isBlocks ? { kind: '', nodes: { held: { blocks: list } } } : value;
    assertGraph(graph);
    return isBlocks ? { blocks: blocksIn(graph, 'held') } : { graph };
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
}
