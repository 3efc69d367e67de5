import { Layers } from 'lucide-react';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import type { Layer } from '../../../sheets/looks.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { edit, getProject, useProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { deleteMenuItem, goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { ask } from '../../ui/dialogs.tsx';
import { addLayer, deleteLayer, layersFrontToBack } from './edits.ts';
import { LayerInspector } from './layer-inspector.tsx';

const STARTERS = {
  Background: { order: -1, parallax: 0.5 },
  Actors: { sortByY: true },
  HUD: { order: 1, fixed: true },
} satisfies Record<string, Partial<Layer>>;

const pointerOf = (name: string) => toPointer(['layers', name]);

async function promptForLayer(): Promise<void> {
  const kind = await ask({
    title: 'Add layer',
    description:
      'A background lies behind and moves slowly. Among actors, whoever stands lower is in front. A HUD stays on the screen. You can change all of this afterwards.',
    answers: (['Background', 'Actors', 'HUD'] as const).map((value) => ({ value, label: value })),
  });
  if (!kind) return;
  const { project, name } = addLayer(getProject(), kind, STARTERS[kind]);
  edit('Add layer', () => project);
  reveal({ path: pointerOf(name) });
}

function LayersSection() {
  const layers = useProject((project) => project.layers);
  return (
    <SidebarSection
      title="Layers"
      addLabel="Add layer"
      onAdd={() => void promptForLayer()}
      hint="For backgrounds and a HUD."
    >
      {layersFrontToBack(layers).map((name) => (
        <SidebarItem key={name} pointer={pointerOf(name)} name={name} icon={<Layers aria-hidden />} />
      ))}
    </SidebarSection>
  );
}

function nameAt(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'layers' && entryOf(project.layers, name) ? name : undefined;
}

function placeOf(pointer: string, project: Project): string | undefined {
  const name = nameAt(pointer, project);
  return name === undefined ? undefined : pointerOf(name);
}

export const layersFeature: Feature = {
  sidebarSections: [LayersSection],
  inspectors: [{ placeOf, View: LayerInspector }],
  commands: () => [
    { label: 'Add layer…', group: 'Project', icon: Layers, keywords: ['new', 'hud', 'parallax'], run: promptForLayer },
    ...namesOf(getProject().layers).map((name) => goTo(`${name} layer`, Layers, pointerOf(name))),
  ],
  menuOf(pointer) {
    const name = nameAt(pointer, getProject());
    if (name === undefined) return [];
    return [deleteMenuItem(pointer, () => edit('Delete layer', (project) => deleteLayer(project, name)))];
  },
};
