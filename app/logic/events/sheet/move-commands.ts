import {
  ArrowDown,
  ArrowUp,
  ChevronsDownUp,
  ChevronsUpDown,
  ListIndentDecrease,
  ListIndentIncrease,
  type LucideIcon,
} from 'lucide-react';
import { nudgeItems, type Direction } from '../../../../sheets/edits/move.ts';
import { inGroup, keyCommand, type Command } from '../../../core/commands/command.ts';
import { onSelection } from './edit-commands.ts';
import { moveCursor, moveLeft, moveRight, selectAll } from './navigation.ts';
import type { SheetSession } from './session.ts';

const PAGE = 8;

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

export function moveCommands(session: SheetSession): Command[] {
  const row = session.cursorRow;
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
    keyCommand('Previous', 'ArrowUp', () => moveCursor(session, -1)),
    keyCommand('Next', 'ArrowDown', () => moveCursor(session, 1)),
    keyCommand('To conditions, then actions', 'ArrowRight', () => moveRight(session)),
    keyCommand('Back, then outward', 'ArrowLeft', () => moveLeft(session)),
    keyCommand('A page up', 'PageUp', () => moveCursor(session, -PAGE)),
    keyCommand('A page down', 'PageDown', () => moveCursor(session, PAGE)),
    keyCommand('First', 'Home', () => moveCursor(session, -Infinity)),
    keyCommand('Last', 'End', () => moveCursor(session, Infinity)),
    keyCommand('Select upward', 'Shift+ArrowUp', () => moveCursor(session, -1, true)),
    keyCommand('Select downward', 'Shift+ArrowDown', () => moveCursor(session, 1, true)),
    keyCommand('Select all', 'Mod+A', () => selectAll(session)),
    keyCommand('Select nothing', 'Escape', () => session.select([])),
  ]);
}
