import { WandSparkles } from 'lucide-react';
import type { Behavior, Preset } from '../../../engine/index.ts';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { Button } from '../../ui/button.tsx';
import { Menu } from '../../ui/menu.tsx';
import type { Selection } from '../fields/subject.ts';
import { withOwnValue, withProperties } from '../nodes/values.ts';

export function PresetMenu({ selection, behavior }: { selection: Selection; behavior: Behavior }) {
  const { id, title, settings, presets } = behavior;
  if (!presets) return null;
  const choose = (preset: Preset) =>
    selection.change('Use preset', (project, node) =>
      settings.reduce(
        (changed, { name, options }) =>
          withOwnValue(
            project,
            changed,
            ['behaviors', id, name],
            entryOf(preset.settings, name) ?? options.default,
            options.default,
          ),
        withProperties(project, node, preset.properties ?? {}),
      ),
    );
  const entries = () =>
    entriesOf(presets).map(([name, preset]) => ({
      label: titleFrom(name),
      icon: WandSparkles,
      run: () => choose(preset),
    }));
  return (
    <Menu entries={entries} align="end">
      <Button variant="quiet" className="inspector-add" icon={WandSparkles} aria-label={`Use a preset for ${title}`}>
        Use a preset
      </Button>
    </Menu>
  );
}
