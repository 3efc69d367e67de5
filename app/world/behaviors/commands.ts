import { Puzzle } from 'lucide-react';
import { Checker } from '../../../engine/internal.ts';
import { behaviorsOf } from '../../../sheets/behaviors.ts';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Command } from '../../core/commands/command.ts';
import { getChecked } from '../../core/document/checked.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { addEntry, entryCommands, type EntryKind } from '../../core/shell/named-things.ts';
import { renamed } from '../../core/shell/names.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { addBehavior, deleteBehavior, readyMadeFor, withReadyMade } from './edits.ts';

/** The names that a new behavior cannot have: those of the project's, and those of the providers'. */
export function takenBehaviorNames(project: Project): string[] {
  return [...namesOf(project.behaviors), ...getChecked().vocabulary.behaviors.keys()];
}

/** The copy's events name its own settings, so it is the original as it would be if it were renamed. */
function duplicateBehavior(project: Project, name: string, copy: string): Project {
  const checked = new Checker(getChecked().vocabulary).check(project);
  const renaming = renamed(checked, { path: toPointer(['behaviors', name]) }, copy);
  const source = 'project' in renaming ? entryOf(renaming.project.behaviors, copy) : undefined;
  return addBehavior(project, copy, source ?? entryOf(project.behaviors, name));
}

export const BEHAVIORS: EntryKind = {
  section: 'behaviors',
  noun: 'behavior',
  icon: Puzzle,
  firstName: 'MyBehavior',
  purpose: 'A behavior is a sheet of events with settings. Write it once, and add it to any node or type.',
  names: (project) => namesOf(behaviorsOf(project)),
  avoided: takenBehaviorNames,
  add: (project, name) => addBehavior(project, name),
  duplicate: duplicateBehavior,
  remove: deleteBehavior,
};

export function promptForBehavior(): Promise<void> {
  return addEntry({ ...BEHAVIORS, names: takenBehaviorNames });
}

export function behaviorCommands(): Command[] {
  const copies = readyMadeFor(getProject()).map((name): Command => ({
    label: `Add the ready-made behavior ${name}`,
    group: 'Project',
    icon: Puzzle,
    run() {
      edit('Add behavior', (project) => withReadyMade(project, name));
      reveal({ path: toPointer(['behaviors', name]) });
    },
  }));
  const own = entryCommands(BEHAVIORS).map((command, place) =>
    place === 0 ? { ...command, run: promptForBehavior } : command,
  );
  return [...own, ...copies];
}
