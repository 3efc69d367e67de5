import { Variable as VariableIcon } from 'lucide-react';
import { edit, editAt, getProject, useProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { KindAndMenu, ProblemsAt } from '../fields/parts.tsx';
import { variableNameProblem } from '../nodes/names.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { SliderSection } from '../tuning/slider-section.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { toast } from '../../ui/toasts.tsx';
import { FirstValueRows, ScopeRow } from './variable-dialog.tsx';
import { pathOf, pointerOf, variableAt, withoutVariable, type Variable } from './variables.ts';
import { FeatureNotes } from '../../core/shell/feature-notes.tsx';

function moveVariable(variable: Variable, scene: string | undefined): void {
  const without = withoutVariable(getProject(), variable);
  const problem = variableNameProblem(without, variable.name, scene);
  if (problem) return toast(problem, { tone: 'error' });
  const moved = { ...variable, scene };
  edit('Move variable', () => withValueAt(without, pathOf(moved), variable.first), {
    moved: { from: pointerOf(variable), to: pointerOf(moved) },
  });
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
      <FeatureNotes kind="variableSections" pointer={pointer} />
      {variable.scene === undefined && typeof variable.first === 'number' && (
        <SliderSection name={variable.name} value={variable.first} />
      )}
    </InspectorFrame>
  );
}
