import { Brain } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';
import { entryCommands, entryMenu } from '../../core/shell/named-things.ts';
import { BRAINS, BrainsSection } from './brains-section.tsx';

const BrainView = lazy(async () => ({ default: (await import('./brain-view.tsx')).BrainView }));

export const learningFeature: Feature = {
  tabKinds: [{ section: 'brains', noun: 'brain', icon: Brain }],
  tabViews: [{ section: 'brains', label: 'Brain', View: BrainView }],
  sidebarSections: [BrainsSection],
  commands: () => entryCommands(BRAINS, ['agent', 'train', 'learning', 'neural network', 'evolution', 'AI']),
  menuOf: (pointer) => entryMenu(BRAINS, pointer),
};
