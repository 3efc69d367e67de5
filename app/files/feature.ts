import { Download, FileJson2, FileUp, Rows3 } from 'lucide-react';
import { entryOf } from '../../sheets/dictionary.ts';
import { fromPointer } from '../../sheets/pointer.ts';
import { formatSheet } from '../../sheets/write.ts';
import type { Command } from '../commands/command.ts';
import { getProject } from '../document/store.ts';
import type { Feature } from '../shell/feature.ts';
import { getTabs } from '../shell/tabs.ts';
import { download, downloadProject, fileNameFor } from './download.ts';
import { chooseFiles } from './open-files.ts';

export const EXPORT_GROUP = 'Export';

export const openFileCommand: Command = {
  label: 'Open a file…',
  group: 'Project',
  icon: FileUp,
  keys: ['Mod+O'],
  keywords: ['import', 'json', 'upload', 'sheet'],
  inFields: 'always',
  run: chooseFiles,
};

const exportProjectCommand: Command = {
  label: 'Export the project as JSON',
  group: EXPORT_GROUP,
  icon: FileJson2,
  keywords: ['download', 'save'],
  run: () => downloadProject(getProject()),
};

function exportSheetCommands(pointer: string): Command[] {
  const [section, name = ''] = fromPointer(pointer);
  const sheet = section === 'sheets' ? entryOf(getProject().sheets, name) : undefined;
  if (!sheet) return [];
  const run = () => download(fileNameFor(name, '.sheet.json'), formatSheet(sheet));
  return [{ label: `Export the sheet “${name}” as JSON`, group: EXPORT_GROUP, icon: Rows3, run }];
}

export const filesFeature: Feature = {
  commands: () => [openFileCommand, exportProjectCommand, ...exportSheetCommands(getTabs().active?.pointer ?? '')],
  menuOf: (pointer) =>
    exportSheetCommands(pointer).map(({ run }) => ({ label: 'Export as JSON', icon: Download, run })),
};
