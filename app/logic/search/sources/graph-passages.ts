import type { CheckedProject } from '../../../../engine/index.ts';
import { entriesOf } from '../../../../sheets/dictionary.ts';
import { textField } from '../../../../sheets/graphs.ts';
import type { Passage } from './passage.ts';
import { passagesOfLines } from './sheet-passages.ts';
import { eventOf } from '../../graphs/edits/as-sheet.ts';
import { fieldsOf, isAnyNode, nounOf, typeOf } from '../../graphs/edits/kinds.ts';

/** The names of the nodes, and the texts and lines of their blocks. */
export function* graphPassages(checked: CheckedProject): Generator<Passage> {
  for (const [name, graph] of entriesOf(checked.project.graphs)) {
    const kind = checked.vocabulary.graphKinds.get(graph.kind);
    if (!kind) continue;
    for (const [node, { blocks = [] }] of entriesOf(graph.nodes)) {
      const nodePath = ['graphs', name, 'nodes', node];
      if (!isAnyNode(kind, node)) yield { path: nodePath, text: node, isName: true, note: nounOf(kind) };
      for (const [place, block] of blocks.entries()) {
        const texts = [...fieldsOf(typeOf(kind, block), 'template'), { name: 'comment', title: 'comment' }].map(
          (field): Passage => ({
            path: [field.name],
            text: textField(block, field.name),
            note: field.title.toLowerCase(),
          }),
        );
        const lines = passagesOfLines(checked, eventOf(block), checked.inspectGraphBlock(name, node, block));
        // With an empty path it is a sheet's wording for the block itself, which a graph does not show.
        for (const passage of [...texts, ...lines])
          if (passage.text !== '' && passage.path.length > 0)
            yield { ...passage, path: [...nodePath, 'blocks', place, ...passage.path] };
      }
    }
  }
}
