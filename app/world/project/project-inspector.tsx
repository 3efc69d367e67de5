import { Settings2 } from 'lucide-react';
import { growthLimit } from '../../../providers/screen/service.ts';
import { nameOf, saveIdOf, versionOf } from '../../../sheets/about.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { screenOf, startSceneOf } from '../../../sheets/project.ts';
import { edit, editAt, useProject } from '../../core/document/store.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { ColorField } from '../../ui/color-field.tsx';
import { CheckboxField, FieldRow, FieldSection, NumberField, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { setStart } from './edits.ts';

const LIMITS = [
  ['width', 'maxWidth'],
  ['height', 'maxHeight'],
] as const;

export function ProjectInspector() {
  const project = useProject((whole) => whole);
  const screen = screenOf(project);
  const scenes = namesOf(project.scenes);
  return (
    <InspectorFrame icon={<Settings2 aria-hidden />} title={nameOf(project)} aside="project">
      <FieldSection title="Project">
        <FieldRow label="Name">
          <TextField
            label="Project name"
            value={project.name ?? ''}
            placeholder="Untitled"
            onCommit={(name) => editAt('Rename project', ['name'], name.trim() || undefined)}
          />
        </FieldRow>
        <FieldRow label="Version" help="Sheets read it as gameVersion.">
          <TextField
            label="Project version"
            value={versionOf(project)}
            placeholder="Such as 1.0.0"
            onCommit={(version) => editAt('Change the version', ['version'], version.trim() || undefined)}
          />
        </FieldRow>
        <FieldRow label="Save id" help="An exported page keeps players' saves under this name, wherever it is hosted.">
          <TextField
            label="Save id"
            value={saveIdOf(project)}
            placeholder="Such as my-studio.my-game"
            onCommit={(id) => editAt('Change the save id', ['saveId'], id.trim() || undefined)}
          />
        </FieldRow>
        {scenes.length > 0 && (
          <FieldRow label="Starts in">
            <Select
              label="Start scene"
              value={startSceneOf(project) ?? ''}
              options={scenes}
              onCommit={(name) => edit('Set start scene', (before) => setStart(before, name))}
            />
          </FieldRow>
        )}
      </FieldSection>
      <FieldSection title="Screen">
        <FieldRow label="Size">
          {(['width', 'height'] as const).map((side) => (
            <NumberField
              key={side}
              label={`Screen ${side}`}
              before={side === 'width' ? 'W' : 'H'}
              unit="px"
              min={1}
              value={screen[side]}
              onCommit={(size, coalesce) => editAt('Resize the screen', ['screen', side], size, { coalesce })}
            />
          ))}
        </FieldRow>
        <FieldRow
          label="Grows"
          help="It fills a window of any shape, by showing more on two sides. Anchors follow its edges."
        >
          <CheckboxField
            label="Grow to the window's shape"
            value={screen.grows === true}
            onCommit={(grows) => editAt('Change how the screen fits', ['screen', 'grows'], grows || undefined)}
          />
        </FieldRow>
        {screen.grows === true && (
          <FieldRow label="Up to" help="In a window that needs more, it has bars at its sides.">
            {LIMITS.map(([side, limit]) => (
              <NumberField
                key={side}
                label={`Largest screen ${side}`}
                before={side === 'width' ? 'W' : 'H'}
                unit="px"
                min={screen[side]}
                max={growthLimit(screen[side], undefined)}
                value={growthLimit(screen[side], screen[limit])}
                onCommit={(size, coalesce) => editAt('Limit the screen', ['screen', limit], size, { coalesce })}
              />
            ))}
          </FieldRow>
        )}
        <FieldRow label="Crisp pixels" help="Images are never smoothed, as pixel art needs.">
          <CheckboxField
            label="Crisp pixels"
            value={screen.crisp === true}
            onCommit={(is) => editAt('Change crisp pixels', ['screen', 'crisp'], is || undefined)}
          />
        </FieldRow>
        <FieldRow
          label="Whole scale"
          help="The game is enlarged 2, 3 or 4 times and never in between, so all its pixels are the same size. That may leave a border."
        >
          <CheckboxField
            label="Whole scale"
            value={screen.wholeScale === true}
            onCommit={(is) => editAt('Change whole scale', ['screen', 'wholeScale'], is || undefined)}
          />
        </FieldRow>
        <FieldRow label="Background">
          <ColorField
            label="Screen background"
            value={screen.background}
            onCommit={(color, coalesce) =>
              editAt('Change the background', ['screen', 'background'], color, { coalesce })
            }
          />
        </FieldRow>
      </FieldSection>
    </InspectorFrame>
  );
}
