import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';

const View = lazy(() => import('./json/sheet-json.tsx'));

export const codeFeature: Feature = {
  tabViews: ['sheets', 'behaviors'].map((section) => ({ section, label: 'JSON', View })),
};
