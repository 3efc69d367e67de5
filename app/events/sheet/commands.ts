import {
  ArrowDown,
  ArrowUp,
  ChevronsDownUp,
  ChevronsUpDown,
  CopyPlus,
  CornerDownRight,
  EqualNot,
  EyeOff,
  FolderPlus,
  Group,
  ListIndentDecrease,
  ListIndentIncrease,
  MessageSquarePlus,
  Pencil,
  Plus,
  Split,
  SquareFunction,
  Terminal,
  TextCursorInput,
  ToggleLeft,
  Trash2,
  Ungroup,
  type LucideIcon,
} from 'lucide-react';
import { duplicateItems } from '../../../sheets/edits/clipboard.ts';
import { joinWithOr, runOfSteps, ungroup } from '../../../sheets/edits/gather.ts';
import { nudgeItems, type Direction } from '../../../sheets/edits/move.ts';
import { withValue, type Outcome } from '../../../sheets/edits/outcome.ts';
import { blockAt, itemKindAt, outermost } from '../../../sheets/edits/places.ts';
import { removeItems } from '../../../sheets/edits/remove.ts';
import { conditionsAmong, invertConditions, isDisabledAt, toggleDisabled } from '../../../sheets/edits/toggle.ts';
import { consoleOfferOf, type Sheet } from '../../../sheets/project.ts';
import { clipboardItems } from '../../commands/clipboard.ts';
import { isEnabled, type Command } from '../../commands/command.ts';
import type { Place } from '../../document/view.ts';
import { nameMenuOf } from '../../search/entry-points.ts';
import { confirmDelete, fromFeatures } from '../../shell/feature.ts';
import { countOf } from '../../ui/count-of.ts';
import type { MenuEntry } from '../../ui/menu.tsx';
import {
  actionGapAtCursor,
  addAction,
  addComment,
  addCondition,
  addElseAtCursor,
  addEvent,
  addGroup,
  addSubEvent,
  eventAtCursor,
  typeNewAction,
  typeNewCondition,
} from './adding.ts';
import { clipperOf } from './clipboard.ts';
import { editAtCursor, typeAtCursor, typedPartOf, wrapSelection } from './editing.ts';

import { withForms } from '../on-demand.ts';
import { moveCursor, moveLeft, moveRight, selectAll } from './navigation.ts';
import { remedyAtCursor } from './remedies.ts';
import type { SheetSession } from './session.ts';

type Entry = Omit<Command, 'group'>;

const CONSOLE_CHOICES = [
  { offer: 'listed', label: 'Make it a console command' },
  { offer: 'hidden', label: 'Make it a hidden console command' },
  { offer: undefined, label: 'Take it out of the console' },
];

const PAGE = 8;

const inGroup = (group: string, entries: readonly Entry[]): Command[] => entries.map((entry) => ({ ...entry, group }));

function addCommands(session: SheetSession): Command[] {
  const takesSteps = () => actionGapAtCursor(session) !== undefined;
  const isInEvent = () => eventAtCursor(session) !== undefined;
  const holdsBlocks = () => session.cursorRow?.list !== undefined;
  return inGroup('Add to the sheet', [
    { label: 'Add event', icon: Plus, keys: ['E'], run: () => addEvent(session) },
    {
      label: 'Add sub-event',
      icon: ListIndentIncrease,
      keys: ['S'],
      isEnabled: holdsBlocks,
      run: () => addSubEvent(session),
    },
    { label: 'Add condition', icon: Plus, keys: ['C'], isEnabled: takesSteps, run: () => addCondition(session) },
    { label: 'Add action', icon: Plus, keys: ['A'], isEnabled: takesSteps, run: () => addAction(session) },
    {
      label: 'Add else',
      icon: CornerDownRight,
      keys: ['X'],
      isEnabled: isInEvent,
      run: () => addElseAtCursor(session),
    },
    { label: 'Add comment', icon: MessageSquarePlus, keys: ['Q'], run: () => addComment(session) },
    { label: 'Add group of events', icon: FolderPlus, keys: ['G'], run: () => addGroup(session) },
    {
      label: 'Add function',
      icon: SquareFunction,
      keys: ['F'],
      run: () => withForms((forms) => forms.addFunction(session)),
    },
    {
      label: 'Type a new condition',
      icon: TextCursorInput,
      keys: ['Shift+C'],
      isEnabled: isInEvent,
      run: () => typeNewCondition(session),
    },
    {
      label: 'Type a new action',
      icon: TextCursorInput,
      keys: ['Shift+A'],
      isEnabled: takesSteps,
      run: () => typeNewAction(session),
    },
  ]);
}

/** A command that changes the selected items. */
function onSelection(
  session: SheetSession,
  entry: Omit<Entry, 'run'>,
  change: (sheet: Sheet, items: string[]) => Outcome,
): Entry {
  return {
    isEnabled: () => session.selected.length > 0,
    run: () => session.apply(entry.label, change(session.sheet, session.selected)),
    ...entry,
  };
}

function editCommands(session: SheetSession): Command[] {
  const { sheet, selected, state } = session;
  const { cursor = '' } = state;
  const block = blockAt(sheet, cursor);
  const canType = () => typedPartOf(sheet, state.cursor) !== undefined;
  const isOff = selected.length > 0 && selected.every((item) => isDisabledAt(sheet, item));
  const group = block && 'group' in block ? block : undefined;
  const areConditions = () => selected.length > 1 && selected.every((item) => itemKindAt(sheet, item) === 'condition');
  return inGroup('Edit the sheet', [
    {
      label: 'Edit',
      icon: Pencil,
      keys: ['Enter'],
      isEnabled: () => canType() || (block !== undefined && 'include' in block),
      run: () => editAtCursor(session),
    },
    {
      label: 'Edit as text',
      icon: TextCursorInput,
      keys: ['T', 'F2'],
      isEnabled: canType,
      run: () => typeAtCursor(session),
    },
    remedyAtCursor(session),
    onSelection(session, { label: isOff ? 'Enable' : 'Disable', icon: EyeOff, keys: ['D'] }, toggleDisabled),
    onSelection(
      session,
      { label: 'Invert', icon: EqualNot, keys: ['I'], isEnabled: () => conditionsAmong(sheet, selected).length > 0 },
      invertConditions,
    ),
    onSelection(session, { label: 'Join with “or”', icon: Split, keys: ['O'], isEnabled: areConditions }, joinWithOr),
    {
      label: 'Wrap in a group',
      icon: Group,
      keys: ['Shift+G'],
      isEnabled: () => selected.length > 0,
      run: () => wrapSelection(session),
    },
    onSelection(session, { label: 'Ungroup', icon: Ungroup, isEnabled: () => group !== undefined }, () =>
      ungroup(sheet, cursor),
    ),
    onSelection(
      session,
      {
        label: group?.active === false ? 'Start switched on' : 'Start switched off',
        icon: ToggleLeft,
        isEnabled: () => group !== undefined,
      },
      () => ({
        sheet: withValue(sheet, `${cursor}/active`, group?.active === false ? undefined : false),
        selection: [cursor],
      }),
    ),
    ...CONSOLE_CHOICES.map(({ offer, label }) =>
      onSelection(
        session,
        {
          label,
          icon: Terminal,
          isEnabled: () => block !== undefined && 'function' in block && consoleOfferOf(block) !== offer,
        },
        () => ({ sheet: withValue(sheet, `${cursor}/console`, offer), selection: [cursor] }),
      ),
    ),
    {
      label: 'Extract a function',
      icon: SquareFunction,
      keys: ['Shift+F'],
      isEnabled: () => runOfSteps(sheet, selected) !== undefined,
      run: () => withForms((forms) => forms.extractSelection(session)),
    },
  ]);
}

/** For a function or a group at the cursor. They come before the others, so that F2 renames it. */
function nameCommands(session: SheetSession): Command[] {
  const { cursor = '' } = session.state;
  const block = blockAt(session.sheet, cursor);
  const hasName = block !== undefined && ('function' in block || 'group' in block);
  return hasName ? inGroup('Edit the sheet', nameMenuOf({ path: session.pathOf(cursor) })) : [];
}

export function featureCommands(session: SheetSession): Command[] {
  const { cursor } = session.state;
  if (cursor === undefined) return [];
  return inGroup(
    'Look into the game',
    fromFeatures((feature) => feature.lineMenu?.(session.pathOf(cursor))),
  );
}

async function removeSelection(session: SheetSession): Promise<void> {
  const { sheet, selected } = session;
  const items = outermost(sheet, selected);
  const what = items.length === 1 ? itemKindAt(sheet, items[0] ?? '') : countOf(items.length, 'item');
  const isNamed = items.length === 1 && nameCommands(session).length > 0;
  if (isNamed && !(await confirmDelete(session.pathOf(items[0] ?? '')))) return;
  if (session.sheet === sheet) session.apply(`Delete ${what}`, removeItems(sheet, items));
}

function clipboardCommands(session: SheetSession): Command[] {
  const hasSelection = () => session.selected.length > 0;
  return inGroup('Edit the sheet', [
    ...clipboardItems(clipperOf(session)),
    onSelection(session, { label: 'Duplicate', icon: CopyPlus, keys: ['Mod+D'] }, duplicateItems),
    {
      label: 'Delete',
      icon: Trash2,
      keys: ['Delete', 'Backspace'],
      danger: true,
      isEnabled: hasSelection,
      run: () => removeSelection(session),
    },
  ]);
}

const NUDGES: readonly [Direction, string, LucideIcon, string][] = [
  ['up', 'Move up', ArrowUp, 'Mod+ArrowUp'],
  ['down', 'Move down', ArrowDown, 'Mod+ArrowDown'],
  ['in', 'Move into the block above', ListIndentIncrease, 'Mod+ArrowRight'],
  ['out', 'Move out of its block', ListIndentDecrease, 'Mod+ArrowLeft'],
];

function foldAll(session: SheetSession, isOn: boolean): void {
  const changing = () => session.state.rows.filter(({ isFolded }) => isFolded === !isOn).map(({ block }) => block);
  // Opening a block can bring closed ones into sight.
  for (let blocks = changing(); blocks.length > 0; blocks = changing()) session.fold(blocks, isOn);
}

function moveCommands(session: SheetSession): Command[] {
  const row = session.cursorRow;
  const keysOnly = (label: string, keys: string, run: () => void): Entry => ({
    label,
    keys: [keys],
    keysOnly: true,
    run,
  });
  return inGroup('Move in the sheet', [
    ...NUDGES.map(([direction, label, icon, keys]) =>
      onSelection(session, { label, icon, keys: [keys] }, (sheet, items) => nudgeItems(sheet, items, direction)),
    ),
    {
      label: 'Collapse or expand',
      icon: ChevronsDownUp,
      keys: ['Space'],
      isEnabled: () => row?.isFolded !== undefined,
      run: () => row && session.fold([row.block], !row.isFolded),
    },
    { label: 'Collapse all', icon: ChevronsDownUp, run: () => foldAll(session, true) },
    { label: 'Expand all', icon: ChevronsUpDown, run: () => foldAll(session, false) },
    keysOnly('Previous', 'ArrowUp', () => moveCursor(session, -1)),
    keysOnly('Next', 'ArrowDown', () => moveCursor(session, 1)),
    keysOnly('To conditions, then actions', 'ArrowRight', () => moveRight(session)),
    keysOnly('Back, then outward', 'ArrowLeft', () => moveLeft(session)),
    keysOnly('A page up', 'PageUp', () => moveCursor(session, -PAGE)),
    keysOnly('A page down', 'PageDown', () => moveCursor(session, PAGE)),
    keysOnly('First', 'Home', () => moveCursor(session, -Infinity)),
    keysOnly('Last', 'End', () => moveCursor(session, Infinity)),
    keysOnly('Select upward', 'Shift+ArrowUp', () => moveCursor(session, -1, true)),
    keysOnly('Select downward', 'Shift+ArrowDown', () => moveCursor(session, 1, true)),
    keysOnly('Select all', 'Mod+A', () => selectAll(session)),
    keysOnly('Select nothing', 'Escape', () => session.select([])),
  ]);
}

/** For the sheet as it is now. */
export function sheetCommands(session: SheetSession): Command[] {
  return [addCommands, nameCommands, editCommands, featureCommands, clipboardCommands, moveCommands].flatMap(
    (commandsOf) => commandsOf(session),
  );
}

/** Only what applies, so that the menu stays short. */
export function sheetMenu(session: SheetSession, name: Place | undefined): MenuEntry[] {
  const isOnLine = session.state.cursor !== undefined && session.state.cursor !== session.cursorRow?.pointer;
  const adding = addCommands(session).filter(({ keys }) => !keys?.[0]?.startsWith('Shift') && !isOnLine);
  const naming = name
    ? nameMenuOf({ ...name, path: session.pathOf(name.path) }).map((item) => ({ ...item, keys: [] }))
    : nameCommands(session);
  return [naming, editCommands(session), featureCommands(session), adding, clipboardCommands(session)]
    .map((commands) => commands.filter(isEnabled))
    .filter((commands) => commands.length > 0)
    .flatMap((commands, place) => (place > 0 ? ['separator', ...commands] : commands));
}
