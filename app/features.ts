import { assetsFeature } from './world/assets/feature.ts';
import { behaviorsFeature } from './world/behaviors/feature.tsx';
import { codeFeature } from './logic/code/feature.ts';
import { connectionsFeature } from './logic/connections/feature.tsx';
import { controlsFeature } from './providers/controls/feature.ts';
import { eventsFeature } from './logic/events/feature.ts';
import { filesFeature } from './files/transfer/feature.ts';
import { fontsFeature } from './world/fonts/feature.tsx';
import { panelsFeature } from './world/panels/feature.tsx';
import { gameFeature } from './core/game/feature.ts';
import { graphsFeature } from './logic/graphs/feature.ts';
import { helpFeature } from './help/feature.tsx';
import { inspectorFeature } from './world/inspector/feature.ts';
import { itemsFeature } from './providers/items/feature.ts';
import { layersFeature } from './world/layers/feature.tsx';
import { learningFeature } from './providers/learning/feature.ts';
import { networksFeature } from './providers/networks/feature.tsx';
import { onlineFeature } from './providers/online/feature.tsx';
import { physicsFeature } from './providers/physics/feature.ts';
import { problemsFeature } from './core/problems/feature.ts';
import { projectFeature } from './world/project/feature.ts';
import { rulesFeature } from './logic/rules/feature.ts';
import { savingFeature } from './files/saving/feature.ts';
import { startFeature } from './files/start/feature.ts';
import { sceneFeature } from './world/scene/feature.ts';
import { searchFeature } from './logic/search/feature.ts';
import type { Feature } from './core/shell/feature.ts';
import { typesFeature } from './world/types/feature.ts';
import { variablesFeature } from './world/variables/feature.ts';
import { consoleFeature } from './debug/console/feature.ts';
import { timelineFeature } from './debug/timeline/feature.ts';
import { testsFeature } from './debug/tests/feature.ts';
import { profilerFeature } from './debug/profiler/feature.ts';
import { probesFeature } from './debug/probes/feature.ts';
import { haloFeature } from './debug/halo/feature.ts';
import { liveFeature } from './debug/live/feature.tsx';
import { pathsFeature } from './providers/paths/feature.tsx';
import { shapeFeature } from './providers/shape/feature.ts';
import { tilesFeature } from './providers/tiles/feature.ts';
import { tablesFeature } from './providers/tables/feature.ts';
import { translationsFeature } from './providers/translations/feature.ts';
import { foldersFeature } from './files/folders/feature.ts';
import { artFilesFeature } from './files/art/feature.ts';
import { godotFeature } from './files/godot/feature.ts';
import { liveInspectorFeature } from './debug/inspector/feature.ts';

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
  behaviorsFeature,
  variablesFeature,
  tablesFeature,
  controlsFeature,
  itemsFeature,
  learningFeature,
  tilesFeature,
  physicsFeature,
  shapeFeature,
  pathsFeature,
  assetsFeature,
  fontsFeature,
  panelsFeature,
  layersFeature,
  translationsFeature,
  networksFeature,
  inspectorFeature,
  liveInspectorFeature,
  gameFeature,
  problemsFeature,
  // The other debugging features use the debugger that this one starts.
  liveFeature,
  consoleFeature,
  timelineFeature,
  testsFeature,
  profilerFeature,
  probesFeature,
  haloFeature,
  searchFeature,
  startFeature,
  onlineFeature,
  savingFeature,
  filesFeature,
  foldersFeature,
  godotFeature,
  helpFeature,
  artFilesFeature,
  // After the visual views, so that JSON is the second way to show a tab.
  codeFeature,
];
