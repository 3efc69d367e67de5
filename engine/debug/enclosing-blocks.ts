import { kindOf } from '../../sheets/blocks.ts';
import { isObject } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer, valueAt } from '../../sheets/pointer.ts';
import type { Project } from '../../sheets/project.ts';

type Block = Record<string, unknown>;

/** The blocks of a sheet or a graph that are at a pointer or hold what is there, outermost first. */
export function enclosingBlocks(project: Project, pointer: string): { path: string; block: Block }[] {
  const keys = fromPointer(pointer);
  return keys.flatMap((_, place) => {
    if (place < 3 || !['events', 'do', 'else', 'blocks'].includes(keys[place - 1] ?? '')) return [];
    const path = keys.slice(0, place + 1);
    const block = valueAt(project, path);
    return isObject(block) ? [{ path: toPointer(path), block }] : [];
  });
}

/** Whether it is an event, a loop, a function or a block of a graph. */
export function canRun(block: Block): boolean {
  return !['group', 'include', 'comment'].includes(kindOf(block));
}
