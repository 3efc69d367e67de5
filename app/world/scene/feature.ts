import type { Feature } from '../../core/shell/feature.ts';
import { SceneView } from './scene-view.tsx';

export const sceneFeature: Feature = {
  tabViews: [{ section: 'scenes', label: 'Visual', View: SceneView }],
};
