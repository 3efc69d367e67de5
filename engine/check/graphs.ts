import { isError, type Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf } from '../../sheets/dictionary.ts';
import type { Graph } from '../../sheets/graphs.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Project } from '../../sheets/project.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { SymbolTable } from './symbol-table.ts';
import type { SceneLogic } from './checked-project.ts';
import { bestFit, scenesWith, someWithin } from './homes.ts';
import { mentionOf, type Environment, type Remarks } from './unit.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { fieldsOfKind, runnersOfGraph, type Prefab } from '../world/kinds.ts';
import { blocksToCheck, checkGraphBlock, type CheckedGraphBlock } from './graph-blocks.ts';
import { checkGraphShape, warnOfStrandedNodes } from './graph-shape.ts';

export interface CheckedGraph {
  readonly path: string;
  readonly blocks: readonly CheckedGraphBlock[];
  readonly errorCount: number;
}

/** Checked graphs are cached by their `nodes` object, so that changing only their layout checks nothing again. */
export type GraphCache = WeakMap<object, CheckedGraph & { readonly name: string; readonly kind: string }>;

/** A graph's lines can name a scene's variables and its sheet's functions, so each scene checks it anew, when asked. */
export function graphChecker(environment: Environment, { graphs }: Project, cache: GraphCache): SceneLogic['graph'] {
  return (name) => {
    const graph = entryOf(graphs, name);
    const kind = graph && environment.vocabulary.graphKinds.get(graph.kind);
    if (!graph || !kind) return undefined;
    const source = graph.nodes ?? graph;
    const known = cache.get(source);
    if (known?.name === name && known.kind === kind.id) return known;
    const blocks = blocksToCheck(name, graph, kind).map((placed) => checkGraphBlock(environment, placed.block, placed));
    const errorCount = blocks.reduce((count, { remarks }) => count + remarks.diagnostics.filter(isError).length, 0);
    const checked = { name, kind: kind.id, path: toPointer(['graphs', name]), blocks, errorCount };
    cache.set(source, checked);
    return checked;
  };
}

export function remarksOfGraph(checked: CheckedGraph | undefined): { remarks: Remarks; path: string }[] {
  return checked?.blocks.map(({ remarks, at }) => ({ remarks, path: checked.path + at })) ?? [];
}

/** Finds the scenes in which each graph must check: those that name it, or that place or create a node that runs it. */
export function homesOfGraphs(
  { graphs }: Project,
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
): Map<string, SceneLogic[]> {
  return new Map(
    entriesOf(graphs).map(([name]) => {
      const runsIt = ({ kind }: Prefab): boolean => kind.graphs.some(([, graph]) => graph === name);
      const running = scenesWith(scenes, runsIt);
      const homes = [...scenes.values()].filter(
        (logic) => running.includes(logic) || logic.mentions.has(mentionOf('graphs', name)),
      );
      return [name, homes.length > 0 ? homes : [bestFit(scenes, blank, (logic) => logic.graph(name)?.errorCount ?? 0)]];
    }),
  );
}

/** Finds the nodes of a graph that are named in the settings of those who run it, such as the state to start in. */
function namedBySettings(symbols: SymbolTable, graph: string): Set<unknown> {
  const names = new Set<unknown>();
  const role = runnersOfGraph(graph);
  if (!symbols.infoOf(role)) return names;
  const note = ({ kind, values }: Prefab): boolean => {
    if (symbols.infoOf(role)?.kinds.has(kind))
      fieldsOfKind(kind).forEach(({ refers }, place) => refers === 'graphNodes' && names.add(values[place]));
    return false;
  };
  someWithin([...symbols.types.values(), ...[...symbols.scenes.values()].flatMap((scene) => scene.nodes)], note);
  return names;
}

function checkGraph(
  name: string,
  graph: Graph,
  vocabulary: Vocabulary,
  symbols: SymbolTable,
  mentions: ReadonlySet<string>,
): Diagnostic[] {
  const kind = vocabulary.graphKinds.get(graph.kind);
  if (!kind) {
    const message = `No provider that is loaded has graphs of the kind "${graph.kind}".${didYouMean(graph.kind, vocabulary.graphKinds.keys())}`;
    return [{ severity: 'error', message, path: '/kind' }];
  }
  const starts = namedBySettings(symbols, name);
  return [
    ...checkGraphShape(graph, kind),
    ...warnOfStrandedNodes(graph, kind, (node) => starts.has(node) || mentions.has(mentionOf('graphNodes', node))),
  ];
}

/** All that is wrong with the graphs apart from their lines. */
export function checkGraphs(
  { graphs }: Project,
  vocabulary: Vocabulary,
  symbols: SymbolTable,
  mentions: ReadonlySet<string>,
): Diagnostic[] {
  return entriesOf(graphs).flatMap(([name, graph]) =>
    checkGraph(name, graph, vocabulary, symbols, mentions).map((diagnostic) => ({
      ...diagnostic,
      path: toPointer(['graphs', name]) + diagnostic.path,
    })),
  );
}
