import { ChevronLeft, ChevronRight } from 'lucide-react';
import { lazy } from 'react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { placeOf } from '../nodes/places.ts';
import { keepSelectionOnNodes } from '../nodes/selection.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { inspectNeighbour, liveIdAt } from '../../core/game/live-place.ts';

function placeOfScene(pointer: string, project: Project): string | undefined {
  const [section, name = ''] = fromPointer(pointer);
  return section === 'scenes' && entryOf(project.scenes, name) ? toPointer([section, name]) : undefined;
}

/** It takes whatever lies within a scene, so it comes after the feature for variables. */
export const inspectorFeature: Feature = {
  start: keepSelectionOnNodes,
  inspectors: [
    { placeOf, View: lazy(() => import('./node-inspector.tsx')) },
    { placeOf: placeOfScene, View: lazy(() => import('./scene-inspector.tsx')) },
    {
      placeOf: (pointer) => (liveIdAt(pointer) === undefined ? undefined : pointer),
      View: lazy(() => import('./live-inspector.tsx')),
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
