import { Variable as VariableIcon } from 'lucide-react';
import { printName, printValue } from '../../../sheets/lines/print.ts';
import { edit, editAt, getProject, useProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { changeLive, useLive } from '../inspector/live.ts';
import { KindAndMenu, ProblemsAt } from '../inspector/parts.tsx';
import { ValueField } from '../inspector/value-field.tsx';
import { WhoChanged } from '../inspector/who-changed.tsx';
import { variableNameProblem } from '../nodes/names.ts';
import { PinButton } from '../../debug/probes/pin-button.tsx';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { SliderSection } from '../tuning/slider-section.tsx';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { toast } from '../../ui/toasts.tsx';
import { FirstValueRows, ScopeRow } from './variable-dialog.tsx';
import { pathOf, pointerOf, typeOfValue, variableAt, withoutVariable, type Variable } from './variables.ts';

function moveVariable(variable: Variable, scene: string | undefined): void {
  const without = withoutVariable(getProject(), variable);
  const problem = variableNameProblem(without, variable.name, scene);
  if (problem) return toast(problem, { tone: 'error' });
  const moved = { ...variable, scene };
  edit('Move variable', () => withValueAt(without, pathOf(moved), variable.first), {
    moved: { from: pointerOf(variable), to: pointerOf(moved) },
  });
}

function LiveValue({ variable: { name, scene } }: { variable: Variable }) {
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
          spec={{ type: typeOfValue(value) }}
          value={value}
          onCommit={(next) => changeLive((watcher) => watcher.run(`${printName(name)} = ${printValue(next)}`))}
        />
        <PinButton expression={printName(name)} />
      </FieldRow>
      <WhoChanged label={name} name={name} />
    </>
  );
}

export function VariableInspector({ places: [pointer = ''] }: { places: readonly string[] }) {
  const variable = variableAt(
    useProject((project) => project),
    pointer,
  );
  if (!variable) return null;
  return (
    <InspectorFrame
      icon={<VariableIcon aria-hidden />}
      title={variable.name}
      aside={<KindAndMenu kind="variable" pointer={pointer} />}
    >
      <ProblemsAt place={pointer} />
      <FieldSection title="Variable">
        <FirstValueRows
          value={variable.first}
          onCommit={(value, coalesce) => editAt(`Change ${variable.name}`, pathOf(variable), value, { coalesce })}
        />
        <ScopeRow scene={variable.scene} onCommit={(scene) => moveVariable(variable, scene)} />
      </FieldSection>
      <FieldSection title="Live">
        <LiveValue variable={variable} />
      </FieldSection>
      {variable.scene === undefined && typeof variable.first === 'number' && (
        <SliderSection name={variable.name} value={variable.first} />
      )}
    </InspectorFrame>
  );
}
