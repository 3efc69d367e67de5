import { Brain } from 'lucide-react';
import { brainNamed, brainsOf } from '../../../providers/learning/agents/section.ts';
import { isObject, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { addEntry, type EntryKind } from '../../core/shell/named-things.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';

const NEW_BRAIN = { method: 'ppo', observe: [], choose: { move: [-1, 0, 1] }, every: 4, limit: 150 };

export const BRAINS: EntryKind = {
  section: 'brains',
  noun: 'brain',
  icon: Brain,
  firstName: 'Brain',
  purpose: 'A brain learns to make a character’s choices. Say what it sees and may choose, reward it, and press Train.',
  names: ({ brains }) => namesOf(isObject(brains) ? brains : {}),
  add: (project, name) => withValueAt(project, ['brains', name], NEW_BRAIN),
  duplicate: (project, name, copy) => withValueAt(project, ['brains', copy], brainNamed(project, name)),
  remove: (project, name) => withValueAt(project, ['brains', name], undefined),
};

export function BrainsSection() {
  const brains = useProject((project) => project.brains);
  return (
    <SidebarSection
      title="Brains"
      addLabel="Add brain"
      onAdd={() => void addEntry(BRAINS)}
      hint="Characters that learn from rewards."
    >
      {brainsOf({ brains }).map(([name, { learned }]) => (
        <SidebarItem
          key={name}
          pointer={toPointer(['brains', name])}
          name={name}
          icon={<Brain aria-hidden />}
          detail={learned ? 'trained' : 'untrained'}
        />
      ))}
    </SidebarSection>
  );
}
