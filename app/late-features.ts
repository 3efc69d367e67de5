import { consoleFeature } from './debug/console/feature.ts';
import { liveFeature } from './debug/live/live-feature.tsx';
import { godotFeature } from './files/godot/feature.ts';
import { haloFeature } from './debug/halo/feature.ts';
import { probesFeature } from './debug/probes/feature.ts';
import type { Feature } from './core/shell/feature.ts';
import { testsFeature } from './debug/tests/feature.ts';
import { tilesFeature } from './providers/tiles/feature.ts';
import { timelineFeature } from './debug/timeline/feature.ts';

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
