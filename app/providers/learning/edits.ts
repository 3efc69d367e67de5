import { brainNamed, type Brain } from '../../../providers/learning/agents/section.ts';
import type { Path } from '../../../sheets/pointer.ts';
import { edit, editAt } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';

export interface BrainProps {
  name: string;
  brain: Brain;
}

/** Sets one of a brain's values, or removes it if it is `undefined`. */
export function editBrainAt(label: string, name: string, path: Path, value: unknown, coalesce?: string): void {
  editAt(label, ['brains', name, ...path], value, { coalesce });
}

export function editBrain(label: string, name: string, change: (brain: Brain) => Brain): void {
  edit(label, (project) => {
    const brain = brainNamed(project, name);
    return brain ? withValueAt(project, ['brains', name], change(brain)) : project;
  });
}
