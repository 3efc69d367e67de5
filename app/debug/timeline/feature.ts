import type { Feature } from '../../core/shell/feature.ts';
import { TravelBanner } from './banner.tsx';
import { timelineCommands } from './commands.tsx';
import { followGames } from './follow.ts';
import { TimelinePanel } from './timeline-panel.tsx';
import { TimelineTools } from './timeline-tools.tsx';

export const timelineFeature: Feature = {
  bottomPanels: [{ title: 'Timeline', View: TimelinePanel, Tools: TimelineTools }],
  start: followGames,
  commands: timelineCommands,
  gameLayers: [TravelBanner],
};
