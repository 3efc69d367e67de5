import { Puzzle } from 'lucide-react';
import { behaviorsOf } from '../../../sheets/behaviors.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { SheetView } from '../../logic/events/sheet/sheet-view.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { KindAndMenu, NodeLinks, ProblemsAt } from '../fields/parts.tsx';
import { ValueField } from '../fields/value-field.tsx';
import { placesWithBehavior } from './edits.ts';
import { SettingsTable } from './settings-table.tsx';

/** A behavior's settings, above its sheet. */
export function BehaviorView(tab: TabProps) {
  const behavior = useProject((project) => entryOf(behaviorsOf(project), tab.name));
  if (!behavior) {
    return (
      <EmptyState icon={Puzzle} title="This does not have the shape of a behavior">
        Switch to JSON to mend it.
      </EmptyState>
    );
  }
  return (
    <>
      <SettingsTable name={tab.name} behavior={behavior} />
      <SheetView {...tab} />
    </>
  );
}

export function BehaviorInspector({ places: [place = ''] }: { places: readonly string[] }) {
  const project = useProject((whole) => whole);
  const [, name = ''] = fromPointer(place);
  const users = placesWithBehavior(project, name);
  return (
    <InspectorFrame icon={<Puzzle aria-hidden />} title={name} aside={<KindAndMenu kind="behavior" pointer={place} />}>
      <ProblemsAt place={place} />
      <FieldSection title="About">
        <FieldRow label="Help" help="Shown in the list under Add behavior.">
          <ValueField
            label="What the behavior does"
            spec={{ type: 'text', isMultiline: true }}
            value={entryOf(project.behaviors, name)?.help ?? ''}
            onCommit={(help) => editAt('Change help', ['behaviors', name, 'help'], help || undefined)}
          />
        </FieldRow>
      </FieldSection>
      <FieldSection title="Used by">
        {users.length > 0 ? (
          <NodeLinks places={users} />
        ) : (
          <p className="inspector-note">Nothing has it yet. Select a node or a type, and choose Add behavior.</p>
        )}
      </FieldSection>
    </InspectorFrame>
  );
}
