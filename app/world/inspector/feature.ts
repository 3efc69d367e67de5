import { ChevronLeft, ChevronRight } from 'lucide-react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { placeOf } from '../nodes/places.ts';
import { keepSelectionOnNodes } from '../nodes/selection.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { inspectNeighbour, liveIdAt } from '../../core/game/live-place.ts';
import { NodeInspector } from './node-inspector.tsx';
import { SceneInspector } from './scene-inspector.tsx';
import { LiveInspector } from './live-inspector.tsx';

function placeOfScene(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'scenes' && entryOf(project.scenes, name) ? toPointer([section, name]) : undefined;
}

/** It takes whatever lies within a scene, so it comes after the feature for variables. */
export const inspectorFeature: Feature = {
  start: keepSelectionOnNodes,
  inspectors: [
    { placeOf, View: NodeInspector },
    { placeOf: placeOfScene, View: SceneInspector },
    {
      placeOf: (pointer) => (liveIdAt(pointer) === undefined ? undefined : pointer),
      View: LiveInspector,
    },
  ],
  commands: () => [
    {
      label: 'Inspect the next live node',
      group: 'Game',
      icon: ChevronRight,
      keys: ['F7'],
      run: () => inspectNeighbour(1),
    },
    {
      label: 'Inspect the previous live node',
      group: 'Game',
      icon: ChevronLeft,
      keys: ['Shift+F7'],
      run: () => inspectNeighbour(-1),
    },
  ],
};
