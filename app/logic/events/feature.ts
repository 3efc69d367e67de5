import type { Feature } from '../../core/shell/feature.ts';
import { followSheets } from './sheet/session.ts';
import { SheetView } from './sheet/sheet-view.tsx';

export const eventsFeature: Feature = {
  start: followSheets,
  tabViews: [{ section: 'sheets', label: 'Visual', View: SheetView }],
};
