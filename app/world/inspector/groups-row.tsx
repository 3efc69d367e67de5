import { Plus, Tags, X } from 'lucide-react';
import { edit, getProject } from '../../core/document/store.ts';
import { nameProblem } from '../nodes/names.ts';
import { groupsOf, joinGroup, leaveGroup } from '../types/edits.ts';
import { askName } from '../../ui/ask-name.tsx';
import { Button } from '../../ui/button.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { Menu, type MenuEntry } from '../../ui/menu.tsx';
import type { Selection } from '../fields/subject.ts';

export function GroupsRow({ selection }: { selection: Selection }) {
  const groups = selection.shared('groups');
  const join = (group: string) => edit('Add to group', (project) => joinGroup(project, selection.places, group));
  const leave = (group: string) => edit('Remove from group', (project) => leaveGroup(project, selection.places, group));

  async function joinNew(): Promise<void> {
    const name = await askName({
      title: 'New group',
      description: 'An event about a group works for all its members.',
      initial: 'Hostile',
      action: 'Add',
      validate: (text) => nameProblem(getProject(), text, 'group'),
    });
    if (name !== undefined) join(name);
  }
  const entries = (): MenuEntry[] => [
    ...groupsOf(getProject())
      .filter((group) => !groups.includes(group))
      .map((group) => ({ label: group, icon: Tags, run: () => join(group) })),
    { label: 'New group…', icon: Plus, run: joinNew },
  ];

  return (
    <FieldRow label="Groups">
      <div className="inspector-chips">
        {groups.map((group) => {
          const isInherited = selection.inherits('groups', group);
          return (
            <span key={group} className="inspector-chip" title={isInherited ? 'From its type' : undefined}>
              <span className="truncated">{group}</span>
              {!isInherited && (
                <button type="button" aria-label={`Remove from ${group}`} onClick={() => leave(group)}>
                  <X aria-hidden />
                </button>
              )}
            </span>
          );
        })}
        <Menu entries={entries}>
          <Button variant="quiet" icon={Plus} aria-label="Add to a group">
            Add
          </Button>
        </Menu>
      </div>
    </FieldRow>
  );
}
