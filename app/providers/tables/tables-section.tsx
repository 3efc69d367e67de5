import { Table } from 'lucide-react';
import { isTable } from '../../../providers/tables/section.ts';
import { entriesOf, entryOf, isObject, namesOf, withEntry } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { addEntry, type EntryKind } from '../../core/shell/named-things.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { countOf } from '../../ui/count-of.ts';
import { NEW_TABLE } from './edits.ts';

export const TABLES: EntryKind = {
  section: 'tables',
  noun: 'table',
  icon: Table,
  firstName: 'Table',
  purpose: 'A table holds data in rows and columns. Type it in, paste it from a spreadsheet, or open a CSV file.',
  names: ({ tables }) => namesOf(isObject(tables) ? tables : {}),
  add: (project, name) => ({ ...project, tables: withEntry(project.tables, name, NEW_TABLE) }),
  duplicate: (project, name, copy) => withValueAt(project, ['tables', copy], entryOf(project.tables, name)),
  remove: (project, name) => withValueAt(project, ['tables', name], undefined),
};

export function TablesSection() {
  const tables = useProject((project) => project.tables);
  return (
    <SidebarSection
      title="Tables"
      addLabel="Add table"
      onAdd={() => void addEntry(TABLES)}
      hint="Prices, levels or waves, as in a spreadsheet."
    >
      {entriesOf(tables)
        .filter(([, table]) => isTable(table))
        .map(([name, { rows }]) => (
          <SidebarItem
            key={name}
            pointer={toPointer(['tables', name])}
            name={name}
            icon={<Table aria-hidden />}
            detail={countOf(rows.length, 'row')}
          />
        ))}
    </SidebarSection>
  );
}
