import { lazy } from 'react';
import type { Feature } from '../../core/shell/feature.ts';

export const codeFeature: Feature = {
  tabViews: [{ section: 'sheets', label: 'JSON', View: lazy(() => import('./json/sheet-json.tsx')) }],
};
