import { useShallow } from 'zustand/react/shallow';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { addEntry, SCENES, SHEETS, type Outline } from './outline-commands.ts';

function OutlineSection({
  outline,
  title,
  hint,
  start,
}: {
  outline: Outline;
  title: string;
  hint: string;
  start?: string;
}) {
  const names = useProject(useShallow((project: Project) => namesOf(project[outline.section])));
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
