import { Variable } from 'lucide-react';
import type { Project } from '../../../sheets/project.ts';
import { edit, getProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { deleteMenuItem, goTo } from '../../core/shell/named-things.ts';
import { VariablesSection } from './section.tsx';
import { pointerOf, variableAt, variablesOf, withoutVariable } from './variables.ts';
import { VariableInspector } from './variable-inspector.tsx';
import { showVariableDialog } from './variable-dialog.tsx';
import { Sliders } from '../tuning/sliders.tsx';

function placeOf(pointer: string, project: Project): string | undefined {
  const variable = variableAt(project, pointer.replace(/^\/tunables\//, '/variables/'));
  return variable && pointerOf(variable);
}

export const variablesFeature: Feature = {
  gameFooters: [Sliders],
  sidebarSections: [VariablesSection],
  inspectors: [{ placeOf, View: VariableInspector }],
  commands: () => [
    { label: 'Add variable…', group: 'Project', icon: Variable, keywords: ['new'], run: () => showVariableDialog() },
    ...variablesOf(getProject()).map((variable) => {
      const owner = variable.scene === undefined ? '' : ` of ${variable.scene}`;
      return goTo(`${variable.name} variable${owner}`, Variable, pointerOf(variable));
    }),
  ],
  menuOf(pointer) {
    const variable = variableAt(getProject(), pointer);
    return variable
      ? [deleteMenuItem(pointer, () => edit('Delete variable', (project) => withoutVariable(project, variable)))]
      : [];
  },
};
