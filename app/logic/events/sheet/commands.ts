import { CopyPlus, Trash2 } from 'lucide-react';
import { duplicateItems } from '../../../../sheets/edits/clipboard.ts';
import { blockAt, itemKindAt, outermost } from '../../../../sheets/edits/places.ts';
import { removeItems } from '../../../../sheets/edits/remove.ts';
import { clipboardItems } from '../../../core/commands/clipboard.ts';
import { inGroup, menuOfSections, type Command } from '../../../core/commands/command.ts';
import type { Place } from '../../../core/document/view.ts';
import { nameMenuOf } from '../../../core/shell/names.ts';
import { confirmDelete, fromFeatures } from '../../../core/shell/feature.ts';
import { countOf } from '../../../ui/count-of.ts';
import type { MenuEntry } from '../../../ui/menu.tsx';
import { addCommands } from './add-commands.ts';
import { clipboardTargetOf } from './clipboard.ts';
import { editCommands, onSelection } from './edit-commands.ts';
import { moveCommands } from './move-commands.ts';
import type { SheetSession } from './session.ts';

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
  const path = session.pathOf(cursor);
  return [
    ...inGroup(
      'Edit the sheet',
      fromFeatures((feature) => feature.lineEdits?.(path)),
    ),
    ...inGroup(
      'Look into the game',
      fromFeatures((feature) => feature.lineMenu?.(path)),
    ),
  ];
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
    ...clipboardItems(clipboardTargetOf(session)),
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

/** For the sheet as it is now. */
export function sheetCommands(session: SheetSession): Command[] {
  return [addCommands, nameCommands, editCommands, featureCommands, clipboardCommands, moveCommands].flatMap(
    (commandsOf) => commandsOf(session),
  );
}

export function sheetMenu(session: SheetSession, name: Place | undefined): MenuEntry[] {
  const isOnLine = session.state.cursor !== undefined && session.state.cursor !== session.cursorRow?.pointer;
  const adding = addCommands(session).filter(({ keys }) => !keys?.[0]?.startsWith('Shift') && !isOnLine);
  const naming = name
    ? nameMenuOf({ ...name, path: session.pathOf(name.path) }).map((item) => ({ ...item, keys: [] }))
    : nameCommands(session);
  return menuOfSections([naming, editCommands(session), featureCommands(session), adding, clipboardCommands(session)]);
}
