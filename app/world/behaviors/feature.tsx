import { Puzzle } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { holderAt, sheetOf } from '../../../sheets/holders.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { entryMenu } from '../../core/shell/named-things.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { BehaviorInspector, BehaviorView } from './behavior-view.tsx';
import { behaviorCommands, BEHAVIORS, promptForBehavior } from './commands.ts';
import { makeBehaviorItems } from './make-dialog.tsx';

function BehaviorsSection() {
  const names = useProject(useShallow(BEHAVIORS.names));
  return (
    <SidebarSection
      title="Behaviors"
      addLabel="Write a behavior"
      onAdd={() => void promptForBehavior()}
      hint="Events that you can add to any node."
    >
      {names.map((name) => (
        <SidebarItem key={name} pointer={toPointer(['behaviors', name])} name={name} icon={<Puzzle aria-hidden />} />
      ))}
    </SidebarSection>
  );
}

function placeOfBehavior(pointer: string, project: Project): string | undefined {
  const holder = holderAt(pointer);
  return holder?.section === 'behaviors' && sheetOf(project, holder)
    ? toPointer(['behaviors', holder.name])
    : undefined;
}

export const behaviorsFeature: Feature = {
  tabKinds: [BEHAVIORS],
  tabViews: [{ section: 'behaviors', label: 'Visual', View: BehaviorView }],
  sidebarSections: [BehaviorsSection],
  inspectors: [{ placeOf: placeOfBehavior, View: BehaviorInspector }],
  commands: behaviorCommands,
  menuOf: (pointer) => entryMenu(BEHAVIORS, pointer),
  lineEdits: makeBehaviorItems,
};
