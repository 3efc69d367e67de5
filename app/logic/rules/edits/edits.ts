/** What can be done to the items of a rule list. Whatever is malformed is carried along as it is. */
import { entriesOf, isArray, isObject } from '../../../../sheets/dictionary.ts';
import { inline } from '../../../../sheets/json-layout.ts';
import { fromPointer, isWithin, toPointer, withValueAt } from '../../../../sheets/pointer.ts';
import type { Json } from '../../../../sheets/project.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import {
  coreOf,
  groupIn,
  itemAround,
  jsonAt,
  kindOf,
  operandOfNot,
  parentOf,
  placeOfRule,
  ruleOf,
  slotOf,
  type GroupKind,
  type ItemKind,
} from './places.ts';

export interface Outcome {
  readonly list: RuleList;
  /** The item to select afterwards. */
  readonly cursor: string | undefined;
}

/** Where an item is inserted: beside another item or, with none, at the end of the list. */
export interface Gap {
  readonly item?: string;
  readonly side: 'before' | 'after' | 'inside';
}

export const ALWAYS: Json = ['Expression', 'true'];
const NEVER: Json = ['AND', []];

export function replace(list: RuleList, item: string, json: unknown): Outcome {
  return { list: withValueAt(list, fromPointer(item), json), cursor: item };
}

function spliced(list: RuleList, pointer: string, index: number, json: unknown): Outcome {
  const held = jsonAt(list, pointer) ?? [];
  // One action that lacks the list round it is put in one.
  const items = isArray(held) && typeof held[0] !== 'string' ? held : [held];
  const at = Math.min(index, items.length);
  return { ...replace(list, pointer, items.toSpliced(at, 0, json)), cursor: `${pointer}/${at}` };
}

function insertMatch(list: RuleList, json: unknown, item: string, side: Gap['side']): Outcome {
  const core = coreOf(list, item);
  const group = groupIn(jsonAt(list, core));
  const slot = slotOf(item);
  const awaitsFirst = !slot && group?.kind === 'OR' && group.operands.length === 0;
  if (group && (side === 'inside' || awaitsFirst)) return spliced(list, `${core}/1`, Infinity, json);
  if (slot) return spliced(list, slot.list, slot.index + Number(side !== 'before'), json);

  const whole = jsonAt(list, item);
  if (whole === undefined || [ALWAYS, NEVER].map(inline).includes(inline(whole))) return replace(list, item, json);
  const grouped = groupIn(whole)?.kind === 'AND' ? list : replace(list, item, ['AND', [whole]]).list;
  return spliced(grouped, `${item}/1`, side === 'before' ? 0 : Infinity, json);
}

/** Puts an item as near to the gap as one of its kind can stand. A match or an action with no rule to join makes one. */
export function insert(list: RuleList, kind: ItemKind, json: unknown, { item, side }: Gap): Outcome {
  const after = Number(side !== 'before');
  if (kind === 'rule') return spliced(list, '/Rules', item === undefined ? Infinity : placeOfRule(item) + after, json);
  if (item === undefined) {
    const made = insert(list, 'rule', { if: ALWAYS, then: [] }, { side });
    return insert(made.list, kind, json, { item: made.cursor, side });
  }
  const isAlike = kindOf(item) === kind;
  if (kind === 'match') return insertMatch(list, json, isAlike ? item : `${ruleOf(item)}/if`, isAlike ? side : 'after');
  const slot = isAlike ? slotOf(item) : undefined;
  return spliced(list, `${ruleOf(item)}/then`, slot ? slot.index + after : Infinity, json);
}

/** A rule that loses its last condition never holds, rather than always. */
export function remove(list: RuleList, item: string): Outcome {
  const slot = slotOf(item);
  if (!slot) return { ...replace(list, item, kindOf(item) === 'match' ? NEVER : []), cursor: ruleOf(item) };
  const rest = replace(list, item, undefined).list;
  const condition = `${ruleOf(item)}/if`;
  const whole = groupIn(jsonAt(rest, condition));
  if (slot.list === `${condition}/1` && whole?.kind === 'AND' && whole.operands.length === 1)
    return replace(rest, condition, whole.operands[0]);
  const isLast = jsonAt(rest, item) === undefined;
  return { list: rest, cursor: itemAround(rest, isLast ? `${slot.list}/${Math.max(0, slot.index - 1)}` : item) };
}

export function duplicate(list: RuleList, item: string): Outcome {
  const json = jsonAt(list, item);
  return json === undefined ? { list, cursor: item } : insert(list, kindOf(item), json, { item, side: 'after' });
}

export function invert(list: RuleList, item: string): Outcome {
  const json = jsonAt(list, item);
  return replace(list, item, operandOfNot(json) ?? ['NOT', json ?? NEVER]);
}

export function wrap(list: RuleList, item: string, kind: GroupKind): Outcome {
  return replace(list, item, [kind, [jsonAt(list, item) ?? NEVER]]);
}

export function switchGroup(list: RuleList, item: string): Outcome {
  const core = coreOf(list, item);
  const kind = groupIn(jsonAt(list, core))?.kind === 'AND' ? 'OR' : 'AND';
  return { ...replace(list, `${core}/0`, kind), cursor: item };
}

/** Puts a group's operands in its place. Several cannot stand for a whole condition, or within a `NOT`. */
export function unwrap(list: RuleList, item: string): Outcome | undefined {
  const core = coreOf(list, item);
  const operands = groupIn(jsonAt(list, core))?.operands ?? [];
  if (operands.length === 1) return { ...replace(list, core, operands[0]), cursor: item };
  const slot = slotOf(item);
  const siblings = slot && jsonAt(list, slot.list);
  if (!slot || !isArray(siblings) || core !== item || operands.length === 0) return undefined;
  return { ...replace(list, slot.list, siblings.toSpliced(slot.index, 1, ...operands)), cursor: item };
}

function pointerTo(wanted: unknown, within: unknown): string | undefined {
  if (within === wanted) return '';
  const parts = isArray(within) ? [...within.entries()] : isObject(within) ? entriesOf(within) : [];
  for (const [key, part] of parts) {
    const rest = pointerTo(wanted, part);
    if (rest !== undefined) return toPointer([key]) + rest;
  }
  return undefined;
}

export function move(list: RuleList, item: string, gap: Gap): Outcome {
  const json = jsonAt(list, item);
  const staying = { list, cursor: item };
  if (json === undefined || (gap.item !== undefined && isWithin(gap.item, item))) return staying;
  // Pointers shift with each step, so two marker values hold the old place and the new, and are searched for
  // afterwards.
  const [hole, traveller] = [['hole'], ['traveller']];
  const placed = insert(replace(list, item, hole).list, kindOf(item), traveller, gap).list;
  const left = remove(placed, pointerTo(hole, placed) ?? item).list;
  const moved = replace(left, pointerTo(traveller, left) ?? item, json);
  return JSON.stringify(moved.list) === JSON.stringify(list) ? staying : moved;
}

/** One place up or down. A match goes into and out of groups on its way, and on into the next rule, as an action does. */
export function nudge(list: RuleList, item: string, step: 1 | -1): Outcome {
  const [past, short] = step === 1 ? (['after', 'before'] as const) : (['before', 'after'] as const);
  const slot = slotOf(item);
  const neighbour = slot && `${slot.list}/${slot.index + step}`;
  const kind = kindOf(item);
  if (neighbour !== undefined && jsonAt(list, neighbour) !== undefined) {
    const core = coreOf(list, neighbour);
    const operands = kind === 'match' ? groupIn(jsonAt(list, core))?.operands : undefined;
    if (!operands) return move(list, item, { item: neighbour, side: past });
    const isFirst = step === 1 && operands.length > 0;
    return move(list, item, isFirst ? { item: `${core}/1/0`, side: 'before' } : { item: neighbour, side: 'inside' });
  }
  const parent = parentOf(list, item);
  const isAtTop = kindOf(parent) === 'rule' || (!slotOf(parent) && groupIn(jsonAt(list, parent))?.kind === 'AND');
  if (!isAtTop) return move(list, item, { item: parent, side: past });
  const rule = `/Rules/${placeOfRule(item) + step}`;
  if (kind === 'rule' || jsonAt(list, rule) === undefined) return { list, cursor: item };
  const entrance = kind === 'match' ? `${rule}/if` : step === 1 ? `${rule}/then/0` : rule;
  return move(list, item, { item: entrance, side: short });
}
