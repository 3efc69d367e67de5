import { Plus } from 'lucide-react';
import { applyFix, canFix } from '../../../core/document/fixes.ts';
import type { MenuItem } from '../../../ui/menu.tsx';
import { labelOfRemedy, remedy } from '../forms/finding.tsx';
import { notesOf, typedPartOf } from './editing.ts';
import type { SheetSession } from './session.ts';

/** The offer under the line at the cursor, for the keyboard. */
export function remedyAtCursor(session: SheetSession): MenuItem {
  const notes = notesOf(session);
  const pointer = typedPartOf(session.sheet, session.state.cursor) ?? '';
  const diagnostic = notes.diagnosticsAt(pointer).find((each) => each.missing ?? canFix(each));
  return {
    label:
      diagnostic?.fix?.label ?? (diagnostic?.missing ? labelOfRemedy(diagnostic.missing) : 'Add what the line lacks'),
    icon: Plus,
    keys: ['M'],
    isEnabled: () => diagnostic !== undefined,
    run() {
      const line = notes.lineAt(pointer);
      if (diagnostic?.fix) applyFix(diagnostic);
      else if (diagnostic && line) remedy(diagnostic, line.text, line.notes);
    },
  };
}
