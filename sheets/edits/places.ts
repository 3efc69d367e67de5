/** Places in one sheet, as JSON pointers from the sheet, such as `/events/2/do/0`. */
import { isEvent, kindOf, stepListsOf } from '../blocks.ts';
import type { Block, EventBlock, Sheet, Step } from '../project.ts';

export const TOP_LIST = '/events';

/** A place between the items of a list of steps or conditions. */
export interface Gap {
  readonly list: string;
  readonly index: number;
}

/** All that can be selected in a sheet. */
export type ItemKind = 'block' | 'action' | 'condition' | 'trigger' | 'once' | 'else';

export function parentOf(pointer: string): string {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf('/')));
}

export function keyOf(pointer: string): string {
  return pointer.slice(pointer.lastIndexOf('/') + 1);
}

export function gapBefore(item: string): Gap {
  return { list: parentOf(item), index: Number(keyOf(item)) };
}

export function gapAfter(item: string): Gap {
  return { list: parentOf(item), index: Number(keyOf(item)) + 1 };
}

export function itemAfter({ list, index }: Gap): string {
  return `${list}/${index}`;
}

/** The list at a pointer, or an empty one if there is none. */
export function stepsAt(sheet: Sheet, list: string): readonly Step[] {
  if (list === TOP_LIST) return sheet.events ?? [];
  const owner = list === '' ? undefined : blockAt(sheet, parentOf(list));
  if (!owner) return [];
  const key = keyOf(list);
  if (key === 'if') return (isEvent(owner) && owner.if) || [];
  return stepListsOf(owner).find(([field]) => field === key)?.[1] ?? [];
}

export function endOf(sheet: Sheet, list: string): Gap {
  return { list, index: stepsAt(sheet, list).length };
}

function stepAt(sheet: Sheet, pointer: string): Step | undefined {
  return stepsAt(sheet, parentOf(pointer))[Number(keyOf(pointer))];
}

export function blockAt(sheet: Sheet, pointer: string): Block | undefined {
  const step = stepAt(sheet, pointer);
  return typeof step === 'object' ? step : undefined;
}

export function eventAt(sheet: Sheet, pointer: string): EventBlock | undefined {
  const block = blockAt(sheet, pointer);
  return block && isEvent(block) ? block : undefined;
}

/** The text of a trigger, a condition or an action. */
export function lineAt(sheet: Sheet, pointer: string): string | undefined {
  const step = keyOf(pointer) === 'on' ? eventAt(sheet, parentOf(pointer))?.on : stepAt(sheet, pointer);
  return typeof step === 'string' ? step : undefined;
}

export function itemKindAt(sheet: Sheet, pointer: string): ItemKind | undefined {
  const key = keyOf(pointer);
  if (key === 'once' || key === 'else') return eventAt(sheet, parentOf(pointer))?.[key] ? key : undefined;
  if (blockAt(sheet, pointer)) return 'block';
  if (lineAt(sheet, pointer) === undefined) return undefined;
  if (key === 'on') return 'trigger';
  return keyOf(parentOf(pointer)) === 'if' ? 'condition' : 'action';
}

/** The innermost item that is at a pointer or holds it. */
export function itemAround(sheet: Sheet, pointer: string): string | undefined {
  for (let place = pointer; place !== ''; place = parentOf(place)) if (itemKindAt(sheet, place)) return place;
  return undefined;
}

/** The innermost block that is at a pointer or holds it. */
export function blockAround(sheet: Sheet, pointer: string): string | undefined {
  for (let place = pointer; place !== ''; place = parentOf(place)) if (blockAt(sheet, place)) return place;
  return undefined;
}

/** The block round a pointer that stands at the top of the sheet or in a group. */
export function topBlockOf(pointer: string): string {
  return /^(?:\/events\/\d+)+/.exec(pointer)?.[0] ?? '';
}

export function isTopList(list: string): boolean {
  return keyOf(list) === 'events';
}

/** The list of a block into which items are dropped, if the block has one. */
export function innerListOf(block: Block, pointer: string): string | undefined {
  const kind = kindOf(block);
  if (kind === 'comment' || kind === 'include') return undefined;
  return `${pointer}/${kind === 'group' ? 'events' : 'do'}`;
}

const HEAD_KEYS = ['on', 'if', 'once', 'do', 'else'];
const rankOf = (key: string): number => (HEAD_KEYS.includes(key) ? HEAD_KEYS.indexOf(key) : Number(key) || 0);

function inReadingOrder(one: readonly number[], other: readonly number[]): number {
  const place = one.findIndex((rank, at) => rank !== other[at]);
  return place < 0 ? one.length - other.length : (one[place] ?? 0) - (other[place] ?? -1);
}

/** The items that exist and are not within another of them, in reading order. */
export function outermost(sheet: Sheet, pointers: readonly string[]): string[] {
  const all = new Set(pointers.filter((pointer) => itemKindAt(sheet, pointer)));
  const isHeld = (pointer: string): boolean => pointer !== '' && (all.has(pointer) || isHeld(parentOf(pointer)));
  return [...all]
    .filter((pointer) => !isHeld(parentOf(pointer)))
    .map((pointer) => ({ pointer, ranks: pointer.split('/').map(rankOf) }))
    .toSorted((one, other) => inReadingOrder(one.ranks, other.ranks))
    .map(({ pointer }) => pointer);
}

/** Where a pointer leads once `count` items have been put into a gap, or taken out after it if that is negative. */
export function shifted(pointer: string, { list, index }: Gap, count: number): string {
  if (!pointer.startsWith(`${list}/`)) return pointer;
  const [own, ...rest] = pointer.slice(list.length + 1).split('/');
  return Number(own) < index ? pointer : [list, Math.max(index, Number(own) + count), ...rest].join('/');
}
