import type { Feature } from '../../core/shell/feature.ts';
import { TravelBanner } from './banner.tsx';
import { timelineCommands } from './commands.tsx';
import { followGames } from './follow.ts';

export const timelineFeature: Feature = { start: followGames, commands: timelineCommands, gameLayers: [TravelBanner] };
