import {
  CornerDownRight,
  FolderPlus,
  ListIndentIncrease,
  MessageSquarePlus,
  Plus,
  SquareFunction,
  TextCursorInput,
} from 'lucide-react';
import { inGroup, type Command } from '../../../core/commands/command.ts';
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
import type { SheetSession } from './session.ts';
import { addFunction } from './functions.tsx';

export function addCommands(session: SheetSession): Command[] {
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
    { label: 'Add condition', icon: Plus, keys: ['C'], run: () => addCondition(session) },
    { label: 'Add action', icon: Plus, keys: ['A'], run: () => addAction(session) },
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
      run: () => addFunction(session),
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
