import { Variable as VariableIcon } from 'lucide-react';
import { useState } from 'react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { Button } from '../../ui/button.tsx';
import { useLiveReadings, useLiveSummary } from './live-values.ts';
import { pointerOf, variablesOf, type Variable } from './variables.ts';
import { showVariableDialog } from './variable-dialog.tsx';

/** Hundreds of rows would bury the sections below, and slow the opening of a project. */
const SHOWN_AT_FIRST = 30;

function VariableItem({ variable, namesScene }: { variable: Variable; namesScene: boolean }) {
  const { name, scene } = variable;
  return (
    <SidebarItem
      pointer={pointerOf(variable)}
      name={scene !== undefined && namesScene ? `${name} · ${scene}` : name}
      title={scene === undefined ? undefined : `A variable of the scene ${scene}`}
      icon={<VariableIcon aria-hidden />}
      detail={useLiveSummary(variable)}
    />
  );
}

export function VariablesSection() {
  const variables = useProject((project) => project.variables);
  const scenes = useProject((project) => project.scenes);
  const [showsAll, setShowsAll] = useState(false);
  const all = variablesOf({ variables, scenes });
  useLiveReadings();
  return (
    <SidebarSection
      title="Variables"
      addLabel="Add variable"
      onAdd={() => showVariableDialog()}
      hint="Add one to keep a score."
    >
      {(showsAll ? all : all.slice(0, SHOWN_AT_FIRST)).map((variable) => (
        <VariableItem key={pointerOf(variable)} variable={variable} namesScene={namesOf(scenes).length > 1} />
      ))}
      {all.length > SHOWN_AT_FIRST ? (
        <li>
          <Button variant="quiet" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show all ${all.length}`}
          </Button>
        </li>
      ) : (
        []
      )}
    </SidebarSection>
  );
}
