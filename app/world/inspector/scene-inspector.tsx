import { Image, Plus, RotateCcw } from 'lucide-react';
import { entriesOf, entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { screenOf, startSceneOf } from '../../../sheets/project.ts';
import { edit, editAt, useProject } from '../../core/document/store.ts';
import { setStart } from '../project/edits.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { menuFor } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { ColorField } from '../../ui/color-field.tsx';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { showVariableDialog } from '../variables/variable-dialog.tsx';
import { pathOf, pointerOf } from '../variables/variables.ts';
import { KindAndMenu, MoreMenu, ProblemsAt } from '../fields/parts.tsx';
import { ValueField } from '../fields/value-field.tsx';
import { typeOfValue } from '../fields/field-spec.ts';

export function SceneInspector({ places: [pointer = ''] }: { places: readonly string[] }) {
  const [, scene = ''] = fromPointer(pointer);
  const project = useProject((whole) => whole);
  const { sheet, background, variables } = entryOf(project.scenes, scene) ?? {};
  const screen = screenOf(project);
  const sheets = namesOf(project.sheets);
  const setBackground = (color: string | undefined, coalesce?: string) =>
    editAt('Change the background', ['scenes', scene, 'background'], color, { coalesce });
  const addVariable = <IconButton icon={Plus} label="Add a variable here" onClick={() => showVariableDialog(scene)} />;
  return (
    <InspectorFrame icon={<Image aria-hidden />} title={scene} aside={<KindAndMenu kind="scene" pointer={pointer} />}>
      <ProblemsAt place={pointer} />
      <FieldSection title="Scene">
        <FieldRow label="Runs sheet" help="The events of this scene.">
          <Select
            label="Sheet"
            value={sheet ?? (sheets.includes(scene) ? scene : '')}
            options={sheets.includes(scene) ? sheets : [{ value: '', label: 'None' }, ...sheets]}
            onCommit={(name) =>
              editAt('Choose sheet', ['scenes', scene, 'sheet'], name === scene ? undefined : name || undefined)
            }
          />
        </FieldRow>
        <FieldRow label="Background">
          <ColorField label="Scene background" value={background ?? screen.background} onCommit={setBackground} />
          {background !== undefined && (
            <IconButton
              icon={RotateCcw}
              label="Use the project’s background"
              onClick={() => setBackground(undefined)}
            />
          )}
        </FieldRow>
        <FieldRow label="Start">
          {startSceneOf(project) === scene ? (
            <span className="inspector-text">The game starts here</span>
          ) : (
            <Button onClick={() => edit('Set start scene', (before) => setStart(before, scene))}>
              Start the game here
            </Button>
          )}
        </FieldRow>
        <FieldRow label="Screen">
          <span className="field inspector-text">
            {screen.width} × {screen.height} px
          </span>
          <Button variant="quiet" onClick={() => reveal({ path: '' })}>
            Project settings
          </Button>
        </FieldRow>
      </FieldSection>
      <FieldSection title="Variables" action={addVariable}>
        {namesOf(variables).length === 0 && (
          <p className="inspector-note">These start afresh each time the scene does.</p>
        )}
        {entriesOf(variables).map(([name, first]) => (
          <FieldRow key={name} label={name}>
            <ValueField
              label={name}
              spec={{ type: typeOfValue(first) }}
              value={first}
              onCommit={(value, coalesce) => editAt(`Change ${name}`, pathOf({ name, scene }), value, { coalesce })}
            />
            <span className="inspector-row-end">
              <MoreMenu label={`More for ${name}`} entries={() => menuFor(pointerOf({ name, scene }))} />
            </span>
          </FieldRow>
        ))}
      </FieldSection>
    </InspectorFrame>
  );
}
