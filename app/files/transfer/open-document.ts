import { joinFiles } from '../../../sheets/assets/layout.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { SheetFile } from '../../../sheets/project.ts';
import { parseDocument } from '../../../providers/read-project.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { contentOf } from '../../core/files/content.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { addList } from '../../logic/rules/list-commands.ts';
import { toast } from '../../ui/toasts.tsx';
import { addSheet } from '../../world/project/edits.ts';
import { openAsNew } from '../saving/opening.ts';
import { partIn } from './export-part.ts';
import { openPart } from './part-dialog.tsx';

function addSheetFile(baseName: string, { playsheet: _version, ...sheet }: SheetFile): string {
  const name = freeName(baseName || 'Sheet1', namesOf(getProject().sheets));
  edit('Add sheet from a file', (project) => addSheet(project, name, sheet));
  reveal({ path: toPointer(['sheets', name]) });
  return name;
}

/** Opens one of Playsheet's own files: a project, a sheet, a rule list, a behavior or a type. */
export async function openDocumentFile(file: File): Promise<void> {
  const opened = parseDocument(await contentOf(file));
  const baseName = file.name.replace(/(\.(playsheet|sheet|rules))?\.jsonc?$/i, '').trim();
  const comments = opened.hasComments ? ' Its comments were left out.' : '';
  const part = opened.kind === 'project' ? partIn(opened.project) : undefined;
  if (part) {
    openPart(part);
  } else if (opened.kind === 'sheet') {
    toast(`Added the sheet “${addSheetFile(baseName, opened.sheet)}”.${comments}`);
  } else if (opened.kind === 'rule list') {
    toast(`Added the rule list “${addList('Add rule list from a file', baseName, opened.list)}”.${comments}`);
  } else if (await openAsNew(joinFiles(opened.project, new Map()).project)) {
    toast(`Opened ${file.name} as a new project in this browser.${comments}`);
  }
}
