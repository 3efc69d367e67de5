import { Tags } from 'lucide-react';
import { fromPointer } from '../../../sheets/pointer.ts';
import { edit, useProject } from '../../core/document/store.ts';
import { KindAndMenu, NodeLinks } from '../fields/parts.tsx';
import { typeNameAt } from '../nodes/places.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { joinGroup, leaveGroup, membersOf } from './edits.ts';
import { TypeChecklist } from './type-checklist.tsx';

export function GroupInspector({ places: [pointer = ''] }: { places: readonly string[] }) {
  const [, group = ''] = fromPointer(pointer);
  const members = membersOf(
    useProject((project) => project),
    group,
  );
  const nodes = members.filter((place) => typeNameAt(place) === undefined);
  function change(place: string, isChosen: boolean): void {
    if (isChosen) edit('Add to group', (project) => joinGroup(project, [place], group));
    else edit('Remove from group', (project) => leaveGroup(project, [place], group));
  }
  return (
    <InspectorFrame icon={<Tags aria-hidden />} title={group} aside={<KindAndMenu kind="group" pointer={pointer} />}>
      <FieldSection title="Types">
        <TypeChecklist chosen={members} onChange={change} />
        <p className="inspector-note">
          An event about a group works for all its members. A group lasts as long as it has one.
        </p>
      </FieldSection>
      {nodes.length > 0 && (
        <FieldSection title="Single nodes">
          <NodeLinks places={nodes} />
        </FieldSection>
      )}
    </InspectorFrame>
  );
}
