import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';

export const sceneFeature: Feature = {
  tabViews: [{ section: 'scenes', label: 'Visual', View: lazy(() => import('./scene-view.tsx')) }],
};
