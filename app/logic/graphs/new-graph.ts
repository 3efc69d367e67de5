import { Plus } from 'lucide-react';
import type { GraphKind } from '../../../engine/index.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { Graph } from '../../../sheets/graphs.ts';
import { getChecked } from '../../core/document/checked.ts';
import { getProject } from '../../core/document/store.ts';
import { askNewName } from '../../core/shell/named-things.ts';
import { chooseFrom } from './choose.tsx';

/** Asks for the kind, and then for the name. */
export function askForNewGraph(onDone: (name: string, graph: Graph) => void): void {
  async function askForName({ id, title, help, example }: GraphKind): Promise<void> {
    const name = await askNewName({
      noun: 'graph',
      title: `Add ${title.toLowerCase()}`,
      description: help,
      suggested: `${title} 1`,
      taken: namesOf(getProject().graphs),
    });
    if (name !== undefined) onDone(name, { kind: id, nodes: example });
  }
  const kinds = [...getChecked().vocabulary.graphKinds.values()];
  chooseFrom(
    'Add graph',
    kinds.map((kind) => ({ label: kind.title, group: 'Kinds of graph', icon: Plus, run: () => askForName(kind) })),
  );
}
