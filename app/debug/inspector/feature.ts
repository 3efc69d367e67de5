import { ChevronLeft, ChevronRight } from 'lucide-react';
import { inspectNeighbour, liveIdAt } from '../../core/game/live-place.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { LiveInspector } from './live-inspector.tsx';
import { LiveVariable } from './live-variable.tsx';

export const liveInspectorFeature: Feature = {
  inspectors: [
    {
      placeOf: (pointer) => (liveIdAt(pointer) === undefined ? undefined : pointer),
      View: LiveInspector,
    },
  ],
  variableSections: [LiveVariable],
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
