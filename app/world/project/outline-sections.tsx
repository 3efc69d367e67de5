import { useShallow } from 'zustand/react/shallow';
import { toPointer } from '../../../sheets/pointer.ts';
import { startSceneOf } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { SCENES, SHEETS } from './outline-commands.ts';
import { addEntry, type EntryKind } from '../../core/shell/named-things.ts';

function OutlineSection({
  outline,
  title,
  hint,
  start,
}: {
  outline: EntryKind;
  title: string;
  hint: string;
  start?: string;
}) {
  const names = useProject(useShallow(outline.names));
  return (
    <SidebarSection title={title} addLabel={`Add ${outline.noun}`} onAdd={() => void addEntry(outline)} hint={hint}>
      {names.map((name) => (
        <SidebarItem
          key={name}
          pointer={toPointer([outline.section, name])}
          name={name}
          icon={<outline.icon aria-hidden />}
          detail={name === start && names.length > 1 ? 'start' : undefined}
        />
      ))}
    </SidebarSection>
  );
}

export function ScenesSection() {
  const start = useProject(startSceneOf);
  return <OutlineSection outline={SCENES} title="Scenes" hint="Add a scene to place things in." start={start} />;
}

export function SheetsSection() {
  return <OutlineSection outline={SHEETS} title="Sheets" hint="Add a sheet to write events in." />;
}
