/** Takes out of a project what only its authors need. The game that is left plays the same. */
import { StandIns } from '../sheets/assets/places.ts';
import { kindOf } from '../sheets/blocks.ts';
import { entriesOf } from '../sheets/dictionary.ts';
import { canHaveFolders } from '../sheets/folders.ts';
import type { Graph } from '../sheets/graphs.ts';
import { isSwitchedOff } from '../sheets/lines/syntax.ts';
import type { Block, Dictionary, Project, Step } from '../sheets/project.ts';
import { parseProject } from '../providers/read-project.ts';
import { formatProject } from '../providers/sections.ts';
import { withoutUnusedFonts } from './fonts-used.ts';
import { holdersOf, sheetOf } from '../sheets/holders.ts';
import { withValueAt } from '../sheets/pointer.ts';

function mapEntries<Entry>(dictionary: Dictionary<Entry> | undefined, change: (entry: Entry) => Entry) {
  return dictionary && Object.fromEntries(entriesOf(dictionary).map(([name, entry]) => [name, change(entry)]));
}

function runs(step: Step): boolean {
  return typeof step === 'string' ? !isSwitchedOff(step) : !step.disabled && kindOf(step) !== 'comment';
}

function runningSteps(steps: readonly Step[] | undefined): Step[] | undefined {
  return steps?.filter(runs).map((step) => (typeof step === 'string' ? step : bare(step)));
}

function runningBlocks(blocks: readonly Block[] | undefined): Block[] | undefined {
  return blocks?.filter(runs).map(bare);
}

function bare<Holder extends Block>(block: Holder): Holder {
  const written: Block = block;
  return {
    ...block,
    ...('comment' in written && { comment: undefined }),
    ...('if' in written && { if: written.if?.filter(runs) }),
    ...('do' in written && { do: runningSteps(written.do) }),
    ...('else' in written && { else: runningSteps(written.else) }),
    ...('group' in written && { events: runningBlocks(written.events) }),
  };
}

/** No block is removed, since a dialogue identifies its choices by their index. */
function bareGraph(graph: Graph): Graph {
  const nodes = mapEntries(graph.nodes, (node) => ({
    ...node,
    blocks: node.blocks?.map((block) => ({ ...block, comment: undefined, do: runningSteps(block.do) })),
  }));
  return { ...graph, nodes, positions: undefined };
}

/** Fields that Playsheet does not know stay, since a provider may read them. */
export function forPlayers(project: Project): Project {
  const bareProject = {
    ...project,
    $schema: undefined,
    tests: undefined,
    tunables: undefined,
    ...(canHaveFolders(project) && { folders: undefined }),
    graphs: mapEntries(project.graphs, bareGraph),
  };
  const bareEverywhere = holdersOf(project).reduce<Project>(
    (result, holder) =>
      withValueAt(result, [holder.section, holder.name, 'events'], runningBlocks(sheetOf(project, holder)?.events)),
    bareProject,
  );
  // By way of the canonical text, so that the order of fields in a file or in the editor makes no difference.
  const standIns = new StandIns();
  return standIns.reveal(parseProject(formatProject(standIns.hide(withoutUnusedFonts(bareEverywhere)))));
}
