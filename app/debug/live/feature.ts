import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';

/** The tabs of the debugging panels, which the first screen shows. All else of them comes with the late features. */
export const debugPanels: Feature = {
  bottomPanels: [
    {
      title: 'Console',
      View: lazy(() => import('../console/console-panel.tsx')),
      Tools: lazy(() => import('../console/console-tools.tsx')),
    },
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
    {
      title: 'Profiler',
      View: lazy(() => import('../profiler/profiler-panel.tsx')),
      Tools: lazy(() => import('../profiler/profiler-tools.tsx')),
    },
    {
      title: 'Probes',
      View: lazy(() => import('../probes/probes-panel.tsx')),
      Tools: lazy(() => import('../probes/probes-tools.tsx')),
    },
  ],
};
