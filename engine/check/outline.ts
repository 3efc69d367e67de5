import { kindOf } from '../../sheets/blocks.ts';
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import { eventsOf, pointerOfHolder } from '../../sheets/holders.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Block, FunctionBlock, Project } from '../../sheets/project.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { warnOfUnknownFields } from './blocks.ts';
import { noSuchEntry } from './prefabs.ts';
import type { EventGroup, Owner } from './program.ts';

export interface OutlineEntry<Kind extends Block = Block> {
  readonly block: Kind;
  readonly path: string;
  readonly group: EventGroup | undefined;
  readonly owner?: Owner;
}

/** A sheet's top-level blocks in running order, with groups opened, includes copied in and disabled blocks left out. */
export interface Outline {
  readonly events: OutlineEntry[];
  readonly functions: OutlineEntry<FunctionBlock>[];
  readonly groups: EventGroup[];
  /** The sheet and all that it includes. */
  readonly sheets: Set<string>;
}

/** The outline of a sheet by its name, or of a behavior or a type. */
export function outlineOf(project: Project, source: string | Owner | undefined, diagnostics: Diagnostic[]): Outline {
  const owner = typeof source === 'object' ? source : undefined;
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
    if (owner) return refuse(path, 'Only a sheet can include a sheet. Copy its events here, or call its functions.');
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
        if (!functionPaths.has(path)) outline.functions.push({ block, path, group, owner });
        functionPaths.add(path);
      } else if (kind !== 'comment') {
        outline.events.push({ block, path, group, owner });
      }
    }
  }

  if (owner) addBlocks(eventsOf(project, owner), `${pointerOfHolder(owner)}/events`, undefined, 0);
  else if (typeof source === 'string' && entryOf(project.sheets, source)) addSheet(source, undefined, 0);
  return outline;
}
