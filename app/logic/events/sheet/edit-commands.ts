import {
  EqualNot,
  EyeOff,
  Group,
  Pencil,
  Split,
  SquareFunction,
  Terminal,
  TextCursorInput,
  ToggleLeft,
  Ungroup,
} from 'lucide-react';
import { joinWithOr, runOfSteps, ungroup } from '../../../../sheets/edits/gather.ts';
import { withValue, type Outcome } from '../../../../sheets/edits/outcome.ts';
import { blockAt, itemKindAt } from '../../../../sheets/edits/places.ts';
import { conditionsAmong, isDisabledAt, toggleDisabled } from '../../../../sheets/edits/toggle.ts';
import { consoleOfferOf, type Sheet } from '../../../../sheets/project.ts';
import { inGroup, type Command, type UngroupedCommand } from '../../../core/commands/command.ts';
import { editAtCursor, typeAtCursor, typedPartOf, wrapSelection } from './editing.ts';
import { invertSelection } from './inverting.tsx';
import { remedyAtCursor } from './remedies.ts';
import type { SheetSession } from './session.ts';
import { extractSelection } from './functions.tsx';

const CONSOLE_CHOICES = [
  { offer: 'listed', label: 'Make it a console command' },
  { offer: 'hidden', label: 'Make it a hidden console command' },
  { offer: undefined, label: 'Take it out of the console' },
];

/** A command that changes the selected items. */
export function onSelection(
  session: SheetSession,
  entry: Omit<UngroupedCommand, 'run'>,
  change: (sheet: Sheet, items: string[]) => Outcome,
): UngroupedCommand {
  return {
    isEnabled: () => session.selected.length > 0,
    run: () => session.apply(entry.label, change(session.sheet, session.selected)),
    ...entry,
  };
}

export function editCommands(session: SheetSession): Command[] {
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
    {
      label: 'Invert',
      icon: EqualNot,
      keys: ['I'],
      isEnabled: () => conditionsAmong(sheet, selected).length > 0,
      run: () => invertSelection(session),
    },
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
      run: () => extractSelection(session),
    },
  ]);
}
