import { kindOf, linesOf } from '../blocks.ts';
import { eventsOf, holdersOf } from '../holders.ts';
import { isSwitchedOff } from '../lines/syntax.ts';
import { withValueAt } from '../pointer.ts';
import type { Block, Project } from '../project.ts';
import { rewritten } from './rewrite.ts';
import { topBlocksOf } from './walk.ts';

// What is switched off declares nothing, but the lines that are switched off with it still use its names.

/** The block with the `//` of each line blanked out, so that spans stay as they are. */
export function withLinesOn(block: Block): Block {
  const off = [...linesOf(block)].filter(({ text }) => isSwitchedOff(text));
  const rewrites = off.map(({ path, text }) => ({ path, part: 'value' as const, text: text.replace('//', '  ') }));
  return rewritten(block, rewrites);
}

function hidesNames(block: Block): boolean {
  return block.disabled === true && ['function', 'group', 'include'].includes(kindOf(block));
}

function enabled(block: Block): Block {
  const own = hidesNames(block) ? { ...block, disabled: false } : block;
  return 'group' in own ? { ...own, events: own.events?.map(enabled) } : own;
}

/** The project with every function, group and include enabled; the same project if they all are. */
export function withDeclarationsOn(project: Project): Project {
  if (![...topBlocksOf(project)].some(({ block }) => hidesNames(block))) return project;
  return holdersOf(project).reduce(
    (result, holder) =>
      withValueAt(result, [holder.section, holder.name, 'events'], eventsOf(project, holder).map(enabled)),
    project,
  );
}
