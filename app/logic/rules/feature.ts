import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';
import { listCommands, listMenuOf, RULE_LISTS } from './list-commands.ts';
import { RulesSection } from './rules-section.tsx';
import { RulesView } from './view/rules-view.tsx';

export const rulesFeature: Feature = {
  tabKinds: [RULE_LISTS],
  tabViews: [
    { section: 'rules', label: 'Visual', View: RulesView },
    { section: 'rules', label: 'JSON', View: lazy(() => import('./json/rules-json.tsx')) },
  ],
  sidebarSections: [RulesSection],
  commands: listCommands,
  menuOf: listMenuOf,
};
