import { Gamepad2 } from 'lucide-react';
import { inputActionsOf } from '../../../providers/controls/section.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { askForAction } from './commands.ts';

export function ControlsSection() {
  const count = useProject((project) => namesOf(inputActionsOf(project)).length);
  return (
    <SidebarSection title="Controls" addLabel="Add input action" onAdd={() => void askForAction()}>
      <SidebarItem
        pointer="/inputActions"
        name="Input map"
        icon={<Gamepad2 aria-hidden />}
        detail={count}
        hasMenu={false}
      />
    </SidebarSection>
  );
}
