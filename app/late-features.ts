import { consoleFeature } from './console/feature.ts';
import { liveFeature } from './debug/live-feature.tsx';
import { godotFeature } from './godot/feature.ts';
import { haloFeature } from './halo/feature.ts';
import { probesFeature } from './probes/feature.ts';
import type { Feature } from './shell/feature.ts';
import { testsFeature } from './tests/feature.ts';
import { tilesFeature } from './tiles/feature.ts';
import { timelineFeature } from './timeline/feature.ts';

/** What the first screen does without. A first visit fetches these at its first move, and any other before it opens a project. */
export const LATE_FEATURES: readonly Feature[] = [
  // This comes first, since the others use its debugger.
  liveFeature,
  tilesFeature,
  godotFeature,
  timelineFeature,
  testsFeature,
  consoleFeature,
  probesFeature,
  haloFeature,
];
