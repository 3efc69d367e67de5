import type { Feature } from '../shell/feature.ts';
import { watchGames } from './watching.ts';

export const liveFeature: Feature = {
  start: watchGames,
};
