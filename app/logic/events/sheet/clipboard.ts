import { copyText } from '../../../../sheets/edits/clipboard.ts';
import { removeItems } from '../../../../sheets/edits/remove.ts';
import type { ClipboardTarget } from '../../../core/commands/clipboard.ts';
import type { SheetSession } from './session.ts';
import { pasteText } from './pasting.ts';

export function clipboardTargetOf(session: SheetSession): ClipboardTarget {
  return {
    hasFocus: () => document.activeElement === session.element,
    hasSelection: () => session.selected.length > 0,
    copy() {
      const { sheet, selected } = session;
      function remove(): void {
        if (session.sheet === sheet) session.apply('Cut', removeItems(sheet, selected));
      }
      return { text: copyText(sheet, selected), remove };
    },
    paste: (text) => pasteText(session, text),
  };
}
