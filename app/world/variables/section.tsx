import { Variable as VariableIcon } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { useLiveReadings, useLiveSummary } from './live-values.ts';
import { pointerOf, variablesOf, type Variable } from './variables.ts';
import { showVariableDialog } from './variable-dialog.tsx';

/** The list sorts and filters it by its `pointer` and its `name`. */
function VariableItem({ variable, pointer, name }: { variable: Variable; pointer: string; name: string }) {
  const { scene } = variable;
  return (
    <SidebarItem
      pointer={pointer}
      name={name}
      title={scene === undefined ? undefined : `A variable of the scene ${scene}`}
      icon={<VariableIcon aria-hidden />}
      detail={useLiveSummary(variable)}
    />
  );
}

export function VariablesSection() {
  const variables = useProject((project) => project.variables);
  const scenes = useProject((project) => project.scenes);
  const namesScenes = namesOf(scenes).length > 1;
  useLiveReadings();
  return (
    <SidebarSection
      title="Variables"
      section="variables"
      addLabel="Add variable"
      onAdd={() => showVariableDialog()}
      hint="Add one to keep a score."
    >
      {variablesOf({ variables, scenes }).map((variable) => {
        const { name, scene } = variable;
        const pointer = pointerOf(variable);
        const shown = scene !== undefined && namesScenes ? `${name} · ${scene}` : name;
        return <VariableItem key={pointer} variable={variable} pointer={pointer} name={shown} />;
      })}
    </SidebarSection>
  );
}
