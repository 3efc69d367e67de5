import { useShallow } from 'zustand/react/shallow';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { getChecked, useChecker } from '../../core/document/checked.ts';
import { useProject } from '../../core/document/store.ts';
import { NamedIcon } from '../../ui/named-icon.tsx';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { askForGraph, GRAPHS } from './graph-commands.ts';

function GraphIcon({ name }: { name: string }) {
  useChecker();
  const kind = useProject((project) => entryOf(project.graphs, name)?.kind ?? '');
  const icon = getChecked().vocabulary.graphKinds.get(kind)?.icon;
  return icon === undefined ? <GRAPHS.icon aria-hidden /> : <NamedIcon name={icon} />;
}

export function GraphsSection() {
  const names = useProject(useShallow((project: Project) => namesOf(project.graphs)));
  return (
    <SidebarSection title="Graphs" addLabel="Add graph" onAdd={askForGraph} hint="Add a state machine or a dialogue.">
      {names.map((name) => (
        <SidebarItem key={name} pointer={toPointer(['graphs', name])} name={name} icon={<GraphIcon name={name} />} />
      ))}
    </SidebarSection>
  );
}
