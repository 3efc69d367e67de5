import { Shapes } from 'lucide-react';
import { fromPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { menuOf, typeCommands } from './commands.ts';
import { groupsOf } from './edits.ts';
import { GroupsSection, TypesSection } from './sections.tsx';
import { GroupInspector } from './group-inspector.tsx';
import { TypeEventsView } from './type-events.tsx';

/** The document has no such place: `/groups/NAME` stands for all the mentions of a group. */
function placeOfGroup(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'groups' && groupsOf(project).includes(name) ? pointer : undefined;
}

export const typesFeature: Feature = {
  tabKinds: [{ section: 'types', noun: 'type', icon: Shapes, opensFor: 'events' }],
  tabViews: [{ section: 'types', label: 'Visual', View: TypeEventsView }],
  sidebarSections: [TypesSection, GroupsSection],
  inspectors: [{ placeOf: placeOfGroup, View: GroupInspector }],
  commands: typeCommands,
  menuOf,
};
