import { assetsFeature } from './assets/feature.ts';
import { codeFeature } from './code/feature.ts';
import { connectionsFeature } from './connections/feature.tsx';
import { controlsFeature } from './controls/feature.ts';
import { debugPanels } from './debug/feature.ts';
import { eventsFeature } from './events/feature.ts';
import { filesFeature } from './files/feature.ts';
import { gameFeature } from './game/feature.ts';
import { graphsFeature } from './graphs/feature.ts';
import { inspectorFeature } from './inspector/feature.ts';
import { itemsFeature } from './items/feature.ts';
import { layersFeature } from './layers/feature.tsx';
import { problemsFeature } from './problems/feature.ts';
import { projectFeature } from './project/feature.ts';
import { rulesFeature } from './rules/feature.ts';
import { savingFeature } from './saving/feature.ts';
import { sceneFeature } from './scene/feature.ts';
import { searchFeature } from './search/feature.ts';
import type { Feature } from './shell/feature.ts';
import { typesFeature } from './types/feature.ts';
import { variablesFeature } from './variables/feature.ts';

/** Everything that plugs into the shell. Sidebar sections, views and panels appear in this order. */
export const FEATURES: readonly Feature[] = [
  // The project's own comes first, so that Scenes and Sheets head the sidebar.
  projectFeature,
  eventsFeature,
  sceneFeature,
  rulesFeature,
  graphsFeature,
  connectionsFeature,
  typesFeature,
  variablesFeature,
  controlsFeature,
  itemsFeature,
  assetsFeature,
  layersFeature,
  inspectorFeature,
  gameFeature,
  problemsFeature,
  debugPanels,
  searchFeature,
  savingFeature,
  filesFeature,
  // After the visual views, so that JSON is the second way to show a tab.
  codeFeature,
];
