import { printName, printValue } from '../../../sheets/lines/print.ts';
import { useProject } from '../../core/document/store.ts';
import { changeLive, useLive } from '../../core/game/live-values.ts';
import type { NoteProps } from '../../core/shell/feature.ts';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { ValueField } from '../../world/fields/value-field.tsx';
import { pointerOf, variableAt, type Variable } from '../../world/variables/variables.ts';
import { PinButton } from '../probes/pin-button.tsx';
import { WhoChanged } from '../probes/who-changed.tsx';
import { typeOfValue } from '../../world/fields/field-spec.ts';

function LiveValue({ variable: { name, scene, first } }: { variable: Variable }) {
  const value = useLive((game) => {
    const isThere = variableAt(game.project, pointerOf({ name, scene })) && (scene ?? game.scene) === game.scene;
    return isThere ? game.get(printName(name)) : undefined;
  });
  if (value === undefined) return <p className="inspector-note">The running game does not have it now.</p>;
  return (
    <>
      <FieldRow label="Now" help="A change here lasts until the game restarts, and is not saved.">
        <ValueField
          label="Value now"
          spec={{ type: typeOfValue(first) }}
          value={value}
          onCommit={(next) => changeLive((watcher) => watcher.run(`${printName(name)} = ${printValue(next)}`))}
        />
        <PinButton expression={printName(name)} />
      </FieldRow>
      <WhoChanged label={name} name={name} />
    </>
  );
}

export function LiveVariable({ pointer }: NoteProps) {
  const variable = variableAt(
    useProject((project) => project),
    pointer,
  );
  return <FieldSection title="Live">{variable && <LiveValue variable={variable} />}</FieldSection>;
}
