import { isObject } from './dictionary.ts';
import { valueAt, type Path } from './pointer.ts';
import type { Block, EventBlock, ForBlock, Step } from './project.ts';

/** The fields of each kind of block, in the order in which they are written. The first marks the kind. */
export const BLOCK_FIELDS = {
  each: ['each', 'disabled', 'orderBy', 'descending', 'limit', 'do'],
  repeat: ['repeat', 'disabled', 'as', 'do'],
  while: ['while', 'disabled', 'do'],
  for: ['for', 'in', 'disabled', 'as', 'do'],
  function: ['function', 'disabled', 'console', 'do'],
  group: ['group', 'disabled', 'active', 'events'],
  include: ['include', 'disabled'],
  comment: ['comment', 'disabled'],
  event: ['disabled', 'on', 'if', 'once', 'do', 'else'],
} as const;

export type BlockKind = keyof typeof BLOCK_FIELDS;

const MARKED_KINDS = ['each', 'repeat', 'while', 'function', 'group', 'include'] as const;

export function kindOf(block: object): BlockKind {
  for (const kind of MARKED_KINDS) if (kind in block) return kind;
  // An older file may have fields of its own by these names on an event, which must stay one.
  const hasHead = 'on' in block || 'if' in block || 'else' in block;
  if ('for' in block && 'in' in block && !hasHead) return 'for';
  // People annotate an event with a "comment" field. That must not turn the event into a note.
  const hasLogic = hasHead || 'do' in block;
  return 'comment' in block && !hasLogic ? 'comment' : 'event';
}

export function isEvent(block: Block): block is EventBlock {
  return kindOf(block) === 'event';
}

export function isFor(block: Block): block is ForBlock {
  return kindOf(block) === 'for';
}

export function isLoop(kind: string): boolean {
  return kind === 'each' || kind === 'repeat' || kind === 'while' || kind === 'for';
}

/** The fields in which a loop gives names of its own: to its item and to its counter. */
export function loopNamesOf(block: Block): [field: 'for' | 'as', name: string][] {
  const names: ReturnType<typeof loopNamesOf> = isFor(block) ? [['for', block.for]] : [];
  if ((isFor(block) || 'repeat' in block) && block.as) names.push(['as', block.as]);
  return names;
}

/** What a line is for, which decides how it is parsed and checked. */
export type LineRole = 'trigger' | 'condition' | 'action' | 'expression' | 'name' | 'signature';

export interface LineVisit {
  text: string;
  role: LineRole;
  path: Path;
}

/** The lists of steps that a block holds, by field. */
export function stepListsOf(block: Block): [field: 'do' | 'else' | 'events', steps: readonly Step[]][] {
  if ('group' in block) return [['events', block.events ?? []]];
  const lists: ReturnType<typeof stepListsOf> = [];
  if ('do' in block && block.do) lists.push(['do', block.do]);
  if (isEvent(block) && block.else) lists.push(['else', block.else]);
  return lists;
}

/** The header lines of a block, such as its trigger and its conditions, without its actions. */
export function headLinesOf(block: Block, path: Path = []): LineVisit[] {
  const line = (text: string | number | undefined, role: LineRole, ...keys: Path): LineVisit[] =>
    text === undefined ? [] : [{ text: String(text), role, path: [...path, ...keys] }];
  if (isEvent(block)) {
    const conditions = (block.if ?? []).flatMap((text, index) => line(text, 'condition', 'if', index));
    return [...line(block.on, 'trigger', 'on'), ...conditions];
  }
  if ('each' in block) {
    return [
      ...line(block.each, 'name', 'each'),
      ...line(block.orderBy, 'expression', 'orderBy'),
      ...line(block.limit, 'expression', 'limit'),
    ];
  }
  if ('repeat' in block) return line(block.repeat, 'expression', 'repeat');
  if ('while' in block) return line(block.while, 'expression', 'while');
  if (isFor(block)) return line(block.in, 'expression', 'in');
  if ('function' in block) return line(block.function, 'signature', 'function');
  return [];
}

/** Every line of a step and of all within it, in reading order. */
export function* linesOf(step: Step, path: Path = []): Generator<LineVisit> {
  if (typeof step === 'string') {
    yield { text: step, role: 'action', path };
    return;
  }
  yield* headLinesOf(step, path);
  for (const [field, steps] of stepListsOf(step)) {
    for (const [index, child] of steps.entries()) yield* linesOf(child, [...path, field, index]);
  }
}

/** What a function says of itself: its own comment, or else the one that its steps open with. */
export function commentOf(block: object): string | undefined {
  const first = valueAt(block, ['do', '0']);
  const comment =
    valueAt(block, ['comment']) ?? (isObject(first) && kindOf(first) === 'comment' ? first.comment : undefined);
  return typeof comment === 'string' ? comment : undefined;
}
