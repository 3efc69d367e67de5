import { kindOf } from '../../sheets/blocks.ts';
import { isObject } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer, valueAt } from '../../sheets/pointer.ts';
import type { Project } from '../../sheets/project.ts';

type Block = Record<string, unknown>;

/** Lists the block at a pointer and the blocks that contain it, outermost first. */
export function enclosingBlocks(project: Project, pointer: string): { path: string; block: Block }[] {
  const keys = fromPointer(pointer);
  return keys.flatMap((_, place) => {
    if (place < 3 || !['events', 'do', 'else', 'blocks'].includes(keys[place - 1] ?? '')) return [];
    const path = keys.slice(0, place + 1);
    const block = valueAt(project, path);
    return isObject(block) ? [{ path: toPointer(path), block }] : [];
  });
}

/** Tells whether a block can run, which a group, an include and a comment cannot. */
export function canRun(block: Block): boolean {
  return !['group', 'include', 'comment'].includes(kindOf(block));
}
