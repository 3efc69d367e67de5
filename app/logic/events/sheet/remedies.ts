import { Plus } from 'lucide-react';
import type { MenuItem } from '../../../ui/menu.tsx';
import { labelOfRemedy, remedy } from '../forms/finding.tsx';
import { notesOf, typedPartOf } from './editing.ts';
import type { SheetSession } from './session.ts';

/** The offer under the line at the cursor, for the keyboard. */
export function remedyAtCursor(session: SheetSession): MenuItem {
  const notes = notesOf(session);
  const pointer = typedPartOf(session.sheet, session.state.cursor) ?? '';
  const diagnostic = notes.diagnosticsAt(pointer).find(({ missing }) => missing);
  return {
    label: diagnostic?.missing ? labelOfRemedy(diagnostic.missing) : 'Add what the line lacks',
    icon: Plus,
    keys: ['M'],
    isEnabled: () => diagnostic !== undefined,
    run() {
      const line = notes.lineAt(pointer);
      if (diagnostic && line) remedy(diagnostic, line.text, line.notes);
    },
  };
}
