import {
  ArrowDown,
  ArrowUp,
  CopyPlus,
  EqualNot,
  EyeOff,
  ListChecks,
  Pencil,
  Plus,
  Split,
  Tag,
  TextCursorInput,
  Trash2,
  Ungroup,
} from 'lucide-react';
import { ProjectError } from '../../../../sheets/diagnostic.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import { clipboardItems, type ClipboardTarget } from '../../../core/commands/clipboard.ts';
import { menuOfSections, type Command } from '../../../core/commands/command.ts';
import { notingLostComments } from '../../../core/commands/pasted-comments.ts';
import { getChecked } from '../../../core/document/checked.ts';
import type { Place } from '../../../core/document/view.ts';
import { fromFeatures } from '../../../core/shell/feature.ts';
import { nameMenuOf } from '../../../core/shell/names.ts';
import type { MenuEntry, MenuItem } from '../../../ui/menu.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { copyText, paste } from '../edits/clipboard-text.ts';
import { duplicate, invert, nudge, remove, unwrap, wrap, type Outcome } from '../edits/edits.ts';
import { kindOf, ruleOf, type ItemKind } from '../edits/places.ts';
import { addItem, addRule, disabling, editItem, NOUNS, typeItem } from './editing.ts';
import { namesIn } from './names.ts';
import { moveCursor, moveLeft, moveRight } from './navigation.ts';
import type { RulesSession } from './session.ts';

type Face = Omit<MenuItem, 'run'>;

const ANY: readonly ItemKind[] = ['rule', 'match', 'action'];

export function clipboardTargetOf(session: RulesSession): ClipboardTarget {
  return {
    hasFocus: () => document.activeElement === session.element,
    hasSelection: () => session.cursor !== undefined,
    copy() {
      const { list, cursor = '' } = session;
      function cut(): void {
        if (session.list === list) session.apply('Cut', remove(list, cursor));
      }
      return { text: copyText(list, cursor), remove: cut };
    },
    paste(text) {
      const environment = getChecked().environmentOfRules(session.name);
      try {
        const outcome = paste(session.list, text, { item: session.cursor, side: 'inside' }, environment);
        notingLostComments(text, () => session.apply('Paste', outcome));
      } catch (error) {
        if (!(error instanceof ProjectError)) throw error;
        toast(`The clipboard holds no rules, conditions or actions. ${error.message}`, { tone: 'error' });
      }
    },
  };
}

/** What applies to the selected item, in the sections of its menu. */
function sectionsFor(session: RulesSession): MenuItem[][] {
  const { cursor } = session;
  const onItem = (face: Face, kinds: readonly ItemKind[], run: (item: string) => void): MenuItem => ({
    ...face,
    isEnabled: () => cursor !== undefined && kinds.includes(kindOf(cursor)) && (face.isEnabled?.() ?? true),
    run() {
      session.focus();
      if (cursor !== undefined) run(cursor);
    },
  });
  const editing = (
    face: Face,
    kinds: readonly ItemKind[],
    change: (list: RuleList, item: string) => Outcome | undefined,
  ) =>
    onItem(face, kinds, (item) => {
      const outcome = change(session.list, item);
      if (outcome) session.apply(face.label, outcome);
    });
  const noun = NOUNS[kindOf(cursor ?? '')];
  const toggle = cursor === undefined ? undefined : disabling(session, cursor);
  const canUnwrap = () => unwrap(session.list, cursor ?? '') !== undefined;

  return [
    [
      { label: 'Add rule', icon: Plus, keys: ['R', 'E'], run: () => addRule(session, cursor) },
      onItem({ label: 'Add condition', icon: Plus, keys: ['C'] }, ANY, (item) => addItem(session, 'match', item)),
      onItem({ label: 'Add action', icon: Plus, keys: ['A'] }, ANY, (item) => addItem(session, 'action', item)),
    ],
    [
      onItem({ label: 'Edit', icon: Pencil, keys: ['Enter'] }, ['match', 'action'], (item) => editItem(session, item)),
      onItem({ label: 'Edit as text', icon: TextCursorInput, keys: ['T'] }, ['match', 'action'], (item) =>
        typeItem(session, item),
      ),
      onItem({ label: 'Name rule', icon: Tag, keys: noun === 'rule' ? ['N', 'Enter', 'F2'] : ['N'] }, ANY, (item) =>
        typeItem(session, ruleOf(item)),
      ),
      onItem({ label: toggle?.label ?? 'Disable rule', icon: EyeOff, keys: ['D'] }, ANY, () => toggle?.run()),
      editing({ label: 'Invert (NOT)', icon: EqualNot, keys: ['I'] }, ['match'], invert),
      editing({ label: 'Wrap in “all of” (AND)', icon: ListChecks, keys: ['G'] }, ['match'], (list, item) =>
        wrap(list, item, 'AND'),
      ),
      editing({ label: 'Wrap in “any of” (OR)', icon: Split, keys: ['O'] }, ['match'], (list, item) =>
        wrap(list, item, 'OR'),
      ),
      editing({ label: 'Unwrap', icon: Ungroup, keys: ['U'], isEnabled: canUnwrap }, ['match'], unwrap),
    ],
    cursor === undefined ? [] : fromFeatures((feature) => feature.ruleMenu?.(session.pointer + cursor)),
    [
      editing({ label: 'Move up', icon: ArrowUp, keys: ['Mod+ArrowUp'] }, ANY, (list, item) => nudge(list, item, -1)),
      editing({ label: 'Move down', icon: ArrowDown, keys: ['Mod+ArrowDown'] }, ANY, (list, item) =>
        nudge(list, item, 1),
      ),
      ...clipboardItems(clipboardTargetOf(session)),
      editing({ label: `Duplicate ${noun}`, icon: CopyPlus, keys: ['Mod+D'] }, ANY, duplicate),
      editing({ label: `Delete ${noun}`, icon: Trash2, keys: ['Delete', 'Backspace'], danger: true }, ANY, remove),
    ],
  ];
}

export function rulesCommands(session: RulesSession): Command[] {
  const moves: [string, string, () => void][] = [
    ['Previous', 'ArrowUp', () => moveCursor(session, -1)],
    ['Next', 'ArrowDown', () => moveCursor(session, 1)],
    ['To conditions, then actions', 'ArrowRight', () => moveRight(session)],
    ['Back, then outward', 'ArrowLeft', () => moveLeft(session)],
    ['First', 'Home', () => moveCursor(session, -Infinity)],
    ['Last', 'End', () => moveCursor(session, Infinity)],
    ['Select nothing', 'Escape', () => session.select(undefined)],
  ];
  const [name] = namesIn(session, session.cursor);
  return [
    ...[...sectionsFor(session).flat(), ...(name ? nameMenuOf(name) : [])].map((item) => ({
      ...item,
      group: 'Rule list',
    })),
    ...moves.map(([label, keys, run]) => ({
      label,
      keys: [keys],
      run,
      keysOnly: true,
      group: 'Move in the rule list',
    })),
  ];
}

/** `name` is the chip that the menu was opened on. */
export function rulesMenu(session: RulesSession, name?: Place): MenuEntry[] {
  const [adding = [], ...rest] = sectionsFor(session);
  const isOnRule = kindOf(session.cursor ?? '') === 'rule';
  return menuOfSections([name ? nameMenuOf(name) : [], isOnRule ? adding : [], ...rest]);
}
