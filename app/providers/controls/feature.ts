import { Gamepad2 } from 'lucide-react';
import type { Feature } from '../../core/shell/feature.ts';
import { goTo } from '../../core/shell/named-things.ts';
import { ControlsSection } from './section.tsx';
import { InputMap } from './input-map.tsx';

export const controlsFeature: Feature = {
  tabKinds: [{ section: 'inputActions', alsoShows: ['inputSets'], noun: 'table', icon: Gamepad2, title: 'Input map' }],
  tabViews: [{ section: 'inputActions', label: 'Table', View: InputMap }],
  sidebarSections: [ControlsSection],
  commands: () => [
    { ...goTo('Input map', Gamepad2, '/inputActions'), keywords: ['controls', 'keys', 'gamepad', 'actions'] },
  ],
};
