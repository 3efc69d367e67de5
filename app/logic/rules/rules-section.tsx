import { useShallow } from 'zustand/react/shallow';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { askForList, RULE_LISTS } from './list-commands.ts';

export function RulesSection() {
  const names = useProject(useShallow((project: Project) => namesOf(project.rules)));
  return (
    <SidebarSection
      title="Rules"
      addLabel="Add rule list"
      onAdd={() => void askForList()}
      hint="Add a rule list to let a node choose what to do."
    >
      {names.map((name) => (
        <SidebarItem
          key={name}
          pointer={toPointer(['rules', name])}
          name={name}
          icon={<RULE_LISTS.icon aria-hidden />}
        />
      ))}
    </SidebarSection>
  );
}
