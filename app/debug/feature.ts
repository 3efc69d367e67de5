import { lazy } from 'react';
import type { Feature } from '../shell/feature.ts';

/** The tabs of the debugging panels, which the first screen shows. All else of them comes with the late features. */
export const debugPanels: Feature = {
  bottomPanels: [
    // A line for each panel, with a lazy view.
    {
      title: 'Timeline',
      View: lazy(() => import('../timeline/timeline-panel.tsx')),
      Tools: lazy(() => import('../timeline/timeline-tools.tsx')),
    },
    {
      title: 'Tests',
      View: lazy(() => import('../tests/tests-panel.tsx')),
      Tools: lazy(() => import('../tests/tests-tools.tsx')),
    },
  ],
};
