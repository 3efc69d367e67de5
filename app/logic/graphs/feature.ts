import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';
import { graphCommands, graphMenuOf, GRAPHS } from './graph-commands.ts';
import { GraphsSection } from './graphs-section.tsx';

export const graphsFeature: Feature = {
  tabKinds: [GRAPHS],
  tabViews: [
    { section: 'graphs', label: 'Visual', View: lazy(() => import('./view/graph-view.tsx')) },
    { section: 'graphs', label: 'JSON', View: lazy(() => import('./json/graph-json.tsx')) },
  ],
  sidebarSections: [GraphsSection],
  commands: graphCommands,
  menuOf: graphMenuOf,
};
