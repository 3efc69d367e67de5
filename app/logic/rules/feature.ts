import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';
import { listCommands, listMenuOf, RULE_LISTS } from './list-commands.ts';
import { RulesSection } from './rules-section.tsx';

export const rulesFeature: Feature = {
  tabKinds: [RULE_LISTS],
  tabViews: [
    { section: 'rules', label: 'Visual', View: lazy(() => import('./view/rules-view.tsx')) },
    { section: 'rules', label: 'JSON', View: lazy(() => import('./json/rules-json.tsx')) },
  ],
  sidebarSections: [RulesSection],
  commands: listCommands,
  menuOf: listMenuOf,
};
