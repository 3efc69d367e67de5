/** A sheet's tree of blocks as the flat list of rows that shows it. */
import { isEvent, kindOf, stepListsOf } from '../../../../sheets/blocks.ts';
import { innerListOf, keyOf, parentOf, TOP_LIST } from '../../../../sheets/edits/places.ts';
import { isSwitchedOff } from '../../../../sheets/lines/syntax.ts';
import type { Block, Sheet, Step } from '../../../../sheets/project.ts';

export interface Row {
  /** A `then` row holds actions that follow a nested block. An `add` row offers to add a block to its list. */
  readonly kind: 'block' | 'else' | 'then' | 'add';
  /** The pointer of the row's block or else. Rows of the other kinds have a unique key here. */
  readonly pointer: string;
  /** The block that the row shows a part of. */
  readonly block: Block;
  /** The list that holds its actions or its events, and which of its items are the row's own actions. */
  readonly list: string | undefined;
  readonly firstAction: number;
  readonly actions: readonly string[];
  /** How many groups, and how many other blocks, it stands within. */
  readonly groups: number;
  readonly depth: number;
  readonly number?: number;
  /** By itself, or by a block round it. */
  readonly isDisabled: boolean;
  /** Absent if there is nothing beneath it to hide. */
  readonly isFolded?: boolean;
}

interface Level {
  readonly groups: number;
  readonly depth: number;
  readonly isDisabled: boolean;
  readonly isHidden: boolean;
}

function actionsFrom(steps: readonly Step[], from: number): string[] {
  const actions: string[] = [];
  for (let step = steps[from]; typeof step === 'string'; step = steps[from + actions.length]) actions.push(step);
  return actions;
}

function canFold(block: Block): boolean {
  return stepListsOf(block).some(([field, steps]) => field !== 'do' || steps.some((step) => typeof step !== 'string'));
}

export function rowsOf(sheet: Sheet, isFolded: (block: Block) => boolean): Row[] {
  const rows: Row[] = [];
  let count = 0;

  function add(row: Omit<Row, keyof Level>, { groups, depth, isDisabled, isHidden }: Level): void {
    if (!isHidden) rows.push({ groups, depth, isDisabled, ...row });
  }

  function addSteps(owner: Block, steps: readonly Step[], list: string, level: Level): void {
    for (const [index, step] of steps.entries()) {
      if (typeof step !== 'string') {
        addBlock(step, `${list}/${index}`, level);
      } else if (typeof steps[index - 1] === 'object') {
        const actions = actionsFrom(steps, index);
        add({ kind: 'then', pointer: `${list}/${index}:then`, block: owner, list, firstAction: index, actions }, level);
      }
    }
  }

  function addEnd(block: Block, list: string, level: Level): void {
    add({ kind: 'add', pointer: `${list}:add`, block, list, firstAction: 0, actions: [] }, level);
  }

  function addBlock(block: Block, pointer: string, outer: Level): void {
    const kind = kindOf(block);
    const isOff = block.disabled === true || (isEvent(block) && isSwitchedOff(block.on ?? ''));
    const level = isOff ? { ...outer, isDisabled: true } : outer;
    const list = innerListOf(block, pointer);
    const steps: readonly Step[] = ('group' in block ? block.events : 'do' in block ? block.do : undefined) ?? [];
    const number = list === undefined || kind === 'group' ? undefined : ++count;
    const folded = canFold(block) ? isFolded(block) : undefined;
    add(
      { kind: 'block', pointer, block, list, firstAction: 0, actions: actionsFrom(steps, 0), number, isFolded: folded },
      level,
    );
    if (list === undefined) return;

    const shown = { ...level, isHidden: level.isHidden || folded === true };
    const inner = kind === 'group' ? { ...shown, groups: level.groups + 1 } : { ...shown, depth: level.depth + 1 };
    addSteps(block, steps, list, inner);
    if (kind === 'group' && steps.length === 0) addEnd(block, list, inner);
    if (!isEvent(block) || !block.else) return;
    const branch = `${pointer}/else`;
    add(
      { kind: 'else', pointer: branch, block, list: branch, firstAction: 0, actions: actionsFrom(block.else, 0) },
      shown,
    );
    addSteps(block, block.else, branch, inner);
  }

  const top = { groups: 0, depth: 0, isDisabled: false, isHidden: false };
  addSteps({}, sheet.events ?? [], TOP_LIST, top);
  addEnd({}, TOP_LIST, top);
  return rows;
}

export function isSelectable({ kind }: Row): boolean {
  return kind === 'block' || kind === 'else';
}

/** The items in a row's left half. */
export function headItemsOf({ kind, block, pointer }: Row): string[] {
  if (kind !== 'block' || !isEvent(block)) return [];
  return [
    ...(block.on === undefined ? [] : [`${pointer}/on`]),
    ...(block.if ?? []).map((_, index) => `${pointer}/if/${index}`),
    ...(block.once ? [`${pointer}/once`] : []),
  ];
}

export function actionItemsOf({ list, firstAction, actions }: Row): string[] {
  return actions.map((_, place) => `${list}/${firstAction + place}`);
}

/** The place of the row that shows an item, or -1. */
export function rowIndexOf(rows: readonly Row[], item: string | undefined): number {
  if (item === undefined) return -1;
  const [parent, key] = [parentOf(item), keyOf(item)];
  const own = key === 'on' || key === 'once' ? parent : keyOf(parent) === 'if' ? parentOf(parent) : item;
  const index = Number(key);
  return rows.findIndex(
    ({ pointer, list, firstAction, actions }) =>
      pointer === own || (index >= firstAction && index < firstAction + actions.length && list === parent),
  );
}
