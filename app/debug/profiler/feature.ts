import type { Feature } from '../../core/shell/feature.ts';
import { ProfilerPanel } from './profiler-panel.tsx';
import { ProfilerTools } from './profiler-tools.tsx';

export const profilerFeature: Feature = {
  bottomPanels: [{ title: 'Profiler', View: ProfilerPanel, Tools: ProfilerTools }],
};
