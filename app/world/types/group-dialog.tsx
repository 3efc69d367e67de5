import { useState } from 'react';
import { toPointer } from '../../../sheets/pointer.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { AddDialog } from '../fields/add-dialog.tsx';
import { nameProblem, namesInUse } from '../nodes/names.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { joinGroup } from './edits.ts';
import { TypeChecklist } from './type-checklist.tsx';

function GroupDialog({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState(() => freeName('Hostile', namesInUse(getProject()).keys()));
  const [members, setMembers] = useState<readonly string[]>([]);
  const name = text.trim();
  return (
    <AddDialog
      title="Add group"
      description="An event about a group works for all its members. Tick at least one."
      name={text}
      onNameChange={setText}
      nameProblem={nameProblem(getProject(), name)}
      isComplete={members.length > 0}
      onClose={onClose}
      onAdd={() => {
        edit('Add group', (project) => joinGroup(project, members, name));
        reveal({ path: toPointer(['groups', name]) });
      }}
    >
      <FieldRow label="Members">
        <TypeChecklist
          chosen={members}
          onChange={(place, isChosen) =>
            setMembers(isChosen ? [...members, place] : members.filter((member) => member !== place))
          }
        />
      </FieldRow>
    </AddDialog>
  );
}

export function showGroupDialog(): void {
  showDialog((close) => <GroupDialog onClose={close} />);
}
