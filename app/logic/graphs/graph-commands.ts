import { Workflow } from 'lucide-react';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import type { Graph } from '../../../sheets/graphs.ts';
import { entryNameAt, toPointer } from '../../../sheets/pointer.ts';
import type { Command } from '../../core/commands/command.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { deleteMenuItem, duplicateMenuItem, goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { askForNewGraph } from './new-graph.ts';

export const GRAPHS = { section: 'graphs', noun: 'graph', icon: Workflow } as const;

/** Adds a graph under this name or the next free one, and opens it. */
function addGraph(label: string, wanted: string, graph: Graph): void {
  const name = freeName(wanted, namesOf(getProject().graphs));
  editAt(label, ['graphs', name], structuredClone(graph));
  reveal({ path: toPointer(['graphs', name]) });
}

export function askForGraph(): void {
  askForNewGraph((name, graph) => addGraph('Add graph', name, graph));
}

export function graphMenuOf(pointer: string): MenuItem[] {
  const name = entryNameAt(pointer, 'graphs');
  if (name === undefined) return [];
  const graph = entryOf(getProject().graphs, name);
  if (!graph) return [];
  return [
    duplicateMenuItem(() => addGraph('Duplicate graph', name, graph)),
    deleteMenuItem(pointer, () => editAt('Delete graph', ['graphs', name], undefined)),
  ];
}

export function graphCommands(): Command[] {
  const { icon } = GRAPHS;
  return [
    { label: 'Add graph…', group: 'Project', icon, keywords: ['new', 'state machine', 'dialogue'], run: askForGraph },
    ...namesOf(getProject().graphs).map((name) => goTo(`${name} graph`, icon, toPointer(['graphs', name]))),
  ];
}
