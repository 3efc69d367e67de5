import { Table } from 'lucide-react';
import type { Feature } from '../../core/shell/feature.ts';
import { entryCommands, entryMenu } from '../../core/shell/named-things.ts';
import { addTableFrom, chooseTableFile, isTableFile } from './files.ts';
import { TableView } from './table-view.tsx';
import { TABLES, TablesSection } from './tables-section.tsx';

const KEYWORDS = ['spreadsheet', 'csv', 'tsv', 'data'];

export const tablesFeature: Feature = {
  tabKinds: [{ section: 'tables', noun: 'table', icon: Table }],
  tabViews: [{ section: 'tables', label: 'Table', View: TableView }],
  sidebarSections: [TablesSection],
  fileReaders: [{ takes: isTableFile, read: async (file) => addTableFrom(await file.arrayBuffer(), file.name) }],
  commands: () => [
    ...entryCommands(TABLES, KEYWORDS),
    {
      label: 'Add table from CSV…',
      group: 'Project',
      icon: Table,
      keywords: ['import', ...KEYWORDS],
      run: () => chooseTableFile(addTableFrom),
    },
  ],
  menuOf: (pointer) => entryMenu(TABLES, pointer),
};
