import { entryOf, isObject } from '../../../../sheets/dictionary.ts';
import { jsonSchemaOf } from '../../../../sheets/json-schema.ts';
import { withValueAt } from '../../../../sheets/pointer.ts';
import { assertGraph } from '../../../../sheets/validate.ts';
import { formatGraph } from '../../../../sheets/write.ts';
import type { JsonFormat } from '../../code/json/format.ts';
import { JsonView } from '../../code/json/json-view.tsx';
import { roleAt } from '../../code/json/sheet-format.ts';
import { lineAmong } from '../../code/language/context.ts';
import type { TabProps } from '../../../core/shell/feature.ts';
import { blocksIn } from '../edits/operations.ts';

const GRAPH_FORMAT: JsonFormat = {
  noun: 'graph',
  schema: jsonSchemaOf('graph'),
  print: (graph) => `${formatGraph(isObject(graph) ? graph : {})}\n`,
  read(json) {
    assertGraph(json);
    return json;
  },
  contextOf(checked, name, [part, node, , place, ...within]) {
    const graph = entryOf(checked.project.graphs, name);
    const block = graph && part === 'nodes' ? blocksIn(graph, String(node))[Number(place)] : undefined;
    const role = ['on', 'if', 'do'].includes(String(within[0])) ? roleAt(within) : undefined;
    if (!block || !role) return undefined;
    const inspect = (line: string) => checked.inspectGraphBlock(name, String(node), withValueAt(block, within, line));
    return lineAmong(checked.environmentOfGraph(name), inspect, within, role);
  },
  commentAdvice: 'Give a block a "comment" for a note that stays.',
};

export default function GraphJson(tab: TabProps) {
  return <JsonView {...tab} format={GRAPH_FORMAT} />;
}
