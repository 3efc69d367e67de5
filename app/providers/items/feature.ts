import { Package } from 'lucide-react';
import type { Feature } from '../../core/shell/feature.ts';
import { itemCommands, itemMenuOf } from './commands.ts';
import { ItemsSection } from './items-section.tsx';
import { ItemTable } from './item-table.tsx';

export const itemsFeature: Feature = {
  tabKinds: [{ section: 'items', noun: 'table', icon: Package, title: 'Items' }],
  tabViews: [{ section: 'items', label: 'Table', View: ItemTable }],
  sidebarSections: [ItemsSection],
  commands: itemCommands,
  menuOf: itemMenuOf,
};
