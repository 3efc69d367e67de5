import { Tags } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { NODE_DEFAULTS } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import { draggableAs } from '../nodes/dragged.ts';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { promptForType } from './commands.ts';
import { groupsOf } from './edits.ts';
import { showGroupDialog } from './group-dialog.tsx';
import { baseOf, resolvedType } from '../../../sheets/types.ts';

export function TypesSection() {
  const types = useProject((project) => project.types);
  return (
    <SidebarSection
      title="Types"
      addLabel="Add type"
      onAdd={() => void promptForType()}
      hint="Add a kind of thing, such as Player, and drag it into a scene."
    >
      {namesOf(types).map((name) => (
        <SidebarItem
          key={name}
          pointer={toPointer(['types', name])}
          name={name}
          detail={baseOf({ types }, name)}
          icon={<NodeIcon looks={{ ...NODE_DEFAULTS, ...resolvedType({ types }, name) }} />}
          {...draggableAs(() => ({ type: name }))}
        />
      ))}
    </SidebarSection>
  );
}

export function GroupsSection() {
  const groups = useProject(groupsOf);
  return (
    <SidebarSection
      title="Groups"
      addLabel="Add group of types"
      onAdd={showGroupDialog}
      hint="One name for several types."
    >
      {groups.map((name) => (
        <SidebarItem key={name} pointer={toPointer(['groups', name])} name={name} icon={<Tags aria-hidden />} />
      ))}
    </SidebarSection>
  );
}
