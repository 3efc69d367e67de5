import { Download, FileArchive, FileJson2, FileUp, Globe, Rows3 } from 'lucide-react';
import { dataPlaces } from '../../../sheets/assets/places.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { formatSheet } from '../../../sheets/write.ts';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { getTabs } from '../../core/shell/tabs.ts';
import { download, downloadProject, fileNameFor } from '../../core/files/download.ts';
import { chooseFiles } from '../../core/files/open-files.ts';
import { openDocumentFile } from './open-document.ts';
import { formatProject } from '../../../providers/sections.ts';
import { holderAt, pointerOfHolder, sheetOf } from '../../../sheets/holders.ts';
import { getChecked } from '../../core/document/checked.ts';
import { useCustomProviders } from '../../core/document/custom-providers.ts';
import { exportPart, fileOfPart } from './export-part.ts';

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

async function exportPage(ending: '.html' | '.zip', assetsApart = false): Promise<void> {
  await (await import('./export-page.ts')).downloadPage(ending, assetsApart);
}

const exportPageCommands: Command[] = [
  {
    label: 'Export a web page (.html)',
    group: EXPORT_GROUP,
    icon: Globe,
    keywords: ['publish', 'share', 'offline'],
    run: () => exportPage('.html'),
  },
  {
    label: 'Export for itch.io (.zip)',
    group: EXPORT_GROUP,
    icon: FileArchive,
    keywords: ['publish', 'upload'],
    run: () => exportPage('.zip'),
  },
  {
    label: 'Export with a loading bar (.zip)',
    group: EXPORT_GROUP,
    icon: FileArchive,
    keywords: ['publish', 'upload', 'itch.io', 'large', 'assets apart'],
    isEnabled: () => dataPlaces(getProject()).length > 0,
    run: () => exportPage('.zip', true),
  },
];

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

function exportPartCommands(pointer: string): Command[] {
  const holder = holderAt(pointer);
  if (!holder || holder.section === 'sheets' || pointer !== pointerOfHolder(holder) || !sheetOf(getProject(), holder))
    return [];
  const noun = holder.section === 'types' ? 'type' : 'behavior';
  const run = (): void => {
    const file = fileOfPart(exportPart(getChecked(), holder));
    download(fileNameFor(holder.name, `.${noun}.json`), formatProject(file, useCustomProviders.getState()));
  };
  return [{ label: `Export the ${noun} “${holder.name}” as a file`, group: EXPORT_GROUP, icon: Download, run }];
}

export const filesFeature: Feature = {
  openOtherFile: openDocumentFile,
  commands: () => [
    openFileCommand,
    ...exportPageCommands,
    exportProjectCommand,
    ...exportSheetCommands(getTabs().active?.pointer ?? ''),
    ...exportPartCommands(getTabs().active?.pointer ?? ''),
  ],
  menuOf: (pointer) => [
    ...exportSheetCommands(pointer).map(({ run }) => ({ label: 'Export as JSON', icon: Download, run })),
    ...exportPartCommands(pointer).map(({ run }) => ({ label: 'Export as a file', icon: Download, run })),
  ],
};
