/** What a pointer leads to, as far as the live sheet cares. */
import type { Game } from '../../../engine/index.ts';
import { enclosingBlocks, canRun } from '../../../engine/internal.ts';
import { isEvent } from '../../../sheets/blocks.ts';
import { isObject } from '../../../sheets/dictionary.ts';
import { parseLine } from '../../../sheets/lines/parse.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { isRulePointer } from '../../../sheets/rules.ts';
import { getProject } from '../../core/document/store.ts';

const partAt = (pointer: string) => valueAt(getProject(), fromPointer(pointer));

/** The event, loop, function or block of a graph that is at a pointer, or holds the line there. */
export function blockRound(pointer: string): string | undefined {
  const innermost = enclosingBlocks(getProject(), pointer).at(-1);
  return innermost && canRun(innermost.block) ? innermost.path : undefined;
}

export function takesBreakpoint(pointer: string): boolean {
  const part = partAt(pointer);
  return isObject(part) && isEvent(part);
}

export type LineKind = 'trigger' | 'condition' | 'assignment' | 'other';

export function kindOfLine(pointer: string, text: string): LineKind {
  if (pointer.endsWith('/on')) return 'trigger';
  if (/\/if\/\d+$/.test(pointer)) return 'condition';
  const parsed = parseLine(text);
  return parsed.ok && ['assignment', 'let'].includes(parsed.syntax.kind) ? 'assignment' : 'other';
}

/** While the document has errors the game runs an older one, in which a pointer may lead to something else. */
export function isRunning(game: Game, pointer: string): boolean {
  if (game.project === getProject()) return true;
  const block = isRulePointer(pointer) ? pointer : (blockRound(pointer) ?? pointer);
  return valueAt(game.project, fromPointer(block)) === partAt(block);
}
