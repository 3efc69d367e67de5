import { MapPin } from 'lucide-react';
import { entryNameAt } from '../../../sheets/pointer.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { SceneView } from './scene-view.tsx';
import { placeInOpenScene } from './placing.ts';
import { type MenuItem } from '../../ui/menu.tsx';

function menuOf(pointer: string): MenuItem[] {
  const type = entryNameAt(pointer, 'types');
  return type === undefined
    ? []
    : [{ label: 'Place in scene', icon: MapPin, keys: ['P'], run: () => placeInOpenScene({ type }) }];
}

export const sceneFeature: Feature = {
  menuOf,
  tabViews: [{ section: 'scenes', label: 'Visual', View: SceneView }],
};
