import type { CheckedProject, GraphKind } from '../../../../engine/index.ts';
import type { Vocabulary } from '../../../../engine/internal.ts';
import { entriesOf, entryOf } from '../../../../sheets/dictionary.ts';
import { blocksOf, piecesOfTemplate, textField, type Graph, type GraphBlock } from '../../../../sheets/graphs.ts';
import { fromPointer, toPointer, type Path } from '../../../../sheets/pointer.ts';
import type { Project } from '../../../../sheets/project.ts';
import type { Mention } from '../../../../sheets/refactor/mention.ts';
import type { Reach } from '../../../../sheets/refactor/walk.ts';
import { holdersOf } from '../../rules/edits/runners.ts';
import { mentionsInBlocks, type BlockSite } from './sheet-mentions.ts';
import { blockOf, eventOf, isBlockEvent } from '../../graphs/edits/as-sheet.ts';
import { fieldsOf, isAnyNode, typeOf } from '../../graphs/edits/kinds.ts';
import { slotsOf } from '../../graphs/edits/operations.ts';

/** A graph's node is tied to the graph's name. */
function nodeMentions(owner: string, graph: Graph, kind: GraphKind, name: string): Mention[] {
  const at = (form: 'key' | 'value', ...path: Path): Mention => ({
    kind: 'graphNodes',
    name,
    ties: [owner],
    path: ['graphs', owner, ...path],
    form,
    goesWithIt: true,
  });
  if (isAnyNode(kind, name)) return [];
  const slots = slotsOf(graph, kind).filter(({ to }) => to === name);
  return [
    ...(entryOf(graph.nodes, name) ? [{ ...at('key', 'nodes', name), declares: true }] : []),
    ...(graph.start === name ? [at('value', 'start')] : []),
    ...slots.map(({ node, place, field }) => at('value', 'nodes', node, 'blocks', place, field)),
  ];
}

function expressionsIn(block: GraphBlock, kind: GraphKind): NonNullable<BlockSite['embedded']> {
  return fieldsOf(typeOf(kind, block), 'template').flatMap(({ name }) => {
    const template = textField(block, name);
    const pieces = piecesOfTemplate(template).filter((piece) => piece.kind === 'expression');
    return pieces.map(({ start, end }) => ({ text: template.slice(start, end).padStart(end), path: [name] }));
  });
}

/** A graph's lines see the variables and functions of the scenes that it runs in. */
function reachOfGraph(checked: CheckedProject, graph: string): Reach {
  const homes = checked.scenesOfGraph(graph);
  const all = entriesOf(checked.project.scenes);
  const running = all.filter(([scene]) => homes.includes(scene));
  const scenes = running.length > 0 ? running : all;
  return { scenes: scenes.map(([scene]) => scene), sheets: scenes.map(([scene, { sheet = scene }]) => sheet) };
}

export function* graphMentions(checked: CheckedProject, name: string): Generator<Mention> {
  for (const [owner, graph] of entriesOf(checked.project.graphs)) {
    const kind = checked.vocabulary.graphKinds.get(graph.kind);
    if (!kind) continue;
    yield* nodeMentions(owner, graph, kind, name);
    const reach = reachOfGraph(checked, owner);
    const sites = blocksOf(graph).map(({ node, block, at }): BlockSite => ({
      block: eventOf(block),
      path: ['graphs', owner, ...fromPointer(at)],
      reach,
      environment: () => checked.environmentOfGraph(owner),
      inspect: (project, draft) => project.inspectGraphBlock(owner, node, isBlockEvent(draft) ? blockOf(draft) : block),
      embedded: expressionsIn(block, kind),
    }));
    yield* mentionsInBlocks(checked, name, sites);
  }
}

/** A setting that names a node means that of the graph which the same behavior runs. */
export function withGraphTie(project: Project, { behaviors }: Vocabulary, mention: Mention): Mention {
  if (mention.kind !== 'graphNodes') return mention;
  const at = mention.path.lastIndexOf('behaviors');
  const behavior = String(mention.path[at + 1]);
  const holder = holdersOf(project, behavior).find(
    ({ path }) => toPointer(path) === toPointer(mention.path.slice(0, at)),
  );
  const settings = behaviors.get(behavior)?.settings.filter(({ refers }) => refers === 'graphs') ?? [];
  const ties = settings.map(({ name }) => entryOf(holder?.settings, name)).filter((graph) => typeof graph === 'string');
  return { ...mention, ties };
}
