import { kindOf } from '../../sheets/blocks.ts';
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Block, FunctionBlock, Project } from '../../sheets/project.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { warnOfUnknownFields } from './blocks.ts';
import { noSuchEntry } from './prefabs.ts';
import type { EventGroup } from './program.ts';

export interface OutlineEntry<Kind extends Block = Block> {
  readonly block: Kind;
  readonly path: string;
  readonly group: EventGroup | undefined;
}

/** A sheet's top-level blocks in running order, with groups opened, includes copied in and disabled blocks left out. */
export interface Outline {
  readonly events: OutlineEntry[];
  readonly functions: OutlineEntry<FunctionBlock>[];
  readonly groups: EventGroup[];
  /** The sheet and all that it includes. */
  readonly sheets: Set<string>;
}

export function outlineOf(project: Project, sheet: string | undefined, diagnostics: Diagnostic[]): Outline {
  const outline: Outline = { events: [], functions: [], groups: [], sheets: new Set() };
  const including: string[] = [];
  const functionPaths = new Set<string>();
  const refuse = (path: string, message: string): void => void diagnostics.push({ severity: 'error', message, path });
  let blockCount = 0;

  function addSheet(name: string, group: EventGroup | undefined, depth: number): void {
    outline.sheets.add(name);
    including.push(name);
    addBlocks(entryOf(project.sheets, name)?.events, toPointer(['sheets', name, 'events']), group, depth);
    including.pop();
  }

  function addInclude(name: string, path: string, group: EventGroup | undefined, depth: number): void {
    if (!entryOf(project.sheets, name)) return refuse(path, noSuchEntry('sheets', name, namesOf(project.sheets)));
    if (!including.includes(name)) return addSheet(name, group, depth);
    const circle = [...including.slice(including.indexOf(name)), name].join(' → ');
    refuse(path, `These sheets include each other in a circle: ${circle}.`);
  }

  function addBlocks(
    blocks: readonly Block[] | undefined,
    listPath: string,
    group: EventGroup | undefined,
    depth: number,
  ): void {
    for (const [index, block] of (blocks ?? []).entries()) {
      const path = `${listPath}/${index}`;
      if (blockCount > LIMITS.blocks) return;
      if (++blockCount > LIMITS.blocks)
        return refuse(
          path,
          `With its includes, a sheet can have at most ${withCommas(LIMITS.blocks)} top-level blocks.`,
        );
      if (depth > LIMITS.sheetNesting)
        return refuse(path, `Groups and includes can nest at most ${LIMITS.sheetNesting} deep.`);
      if (block.disabled) continue;

      const kind = kindOf(block);
      if (kind === 'group' || kind === 'include')
        warnOfUnknownFields(block, path, (diagnostic) => diagnostics.push(diagnostic));
      if (kind === 'group' && 'group' in block) {
        const inner = { path, title: block.group, active: block.active ?? true, outer: group };
        outline.groups.push(inner);
        addBlocks(block.events, `${path}/events`, inner, depth + 1);
      } else if (kind === 'include' && 'include' in block) {
        addInclude(block.include, `${path}/include`, group, depth + 1);
      } else if (kind === 'function' && 'function' in block) {
        // Two sheets may each include the one that holds their shared functions.
        if (!functionPaths.has(path)) outline.functions.push({ block, path, group });
        functionPaths.add(path);
      } else if (kind !== 'comment') {
        outline.events.push({ block, path, group });
      }
    }
  }

  if (sheet !== undefined && entryOf(project.sheets, sheet)) addSheet(sheet, undefined, 0);
  return outline;
}
