import type { Provider } from '../engine/index.ts';
import { attributes } from './attributes/index.ts';
import { bind } from './bind/index.ts';
import { calendar } from './calendar/index.ts';
import { camera } from './camera/index.ts';
import { chunks } from './chunks/index.ts';
import { collision } from './collision/index.ts';
import { controls } from './controls/index.ts';
import { dialogue } from './dialogue/index.ts';
import { effects } from './effects/index.ts';
import { layers } from './layers/index.ts';
import { lights } from './lights/index.ts';
import { shapes } from './shapes/index.ts';
import { formats } from './formats/index.ts';
import { grids } from './grids/index.ts';
import { keysAndPointer } from './input/index.ts';
import { interaction } from './interaction/index.ts';
import { inventory } from './inventory/index.ts';
import { lists } from './lists/index.ts';
import { math } from './math/index.ts';
import { minimax } from './minimax/index.ts';
import { movement, solids } from './movement/index.ts';
import { node } from './node/index.ts';
import { particles } from './particles/index.ts';
import { paths } from './paths/index.ts';
import { namedPoints } from './points/index.ts';
import { rules } from './rules/index.ts';
import { layout } from './layout/index.ts';
import { sceneStack } from './scene-stack/index.ts';
import { screen } from './screen/index.ts';
import { sound } from './sound/index.ts';
import { sprites } from './sprites/index.ts';
import { saves } from './saves/index.ts';
import { spawner } from './spawner/index.ts';
import { states } from './states/index.ts';
import { steering } from './steering/index.ts';
import { pathfinding } from './pathfinding/index.ts';
import { system } from './system/index.ts';
import { tables } from './tables/index.ts';
import { targets } from './targets/index.ts';
import { text } from './text/index.ts';
import { translations } from './translations/index.ts';
import { tweens } from './tweens/index.ts';
import { typography } from './typography/index.ts';
import { widgets } from './widgets/index.ts';
import { gameWindow } from './window/index.ts';
import { timers } from './timers/index.ts';
import { tiles } from './tiles/index.ts';

/** In the order in which the editor offers them. */
export const standardProviders: readonly Provider[] = [
  system,
  sceneStack,
  screen,
  keysAndPointer,
  controls,
  node,
  collision,
  solids,
  movement,
  tiles,
  sprites,
  shapes,
  camera,
  layers,
  lights,
  tweens,
  sound,
  particles,
  gameWindow,
  layout,
  widgets,
  timers,
  spawner,
  targets,
  attributes,
  bind,
  namedPoints,
  saves,
  rules,
  states,
  dialogue,
  paths,
  steering,
  pathfinding,
  minimax,
  inventory,
  interaction,
  // It draws some nodes itself, so it comes after all others that compose a frame.
  effects,
  math,
  text,
  // Its behaviors draw last, so that they letter a node as widgets and others have changed it.
  typography,
  formats,
  lists,
  grids,
  tables,
  translations,
  calendar,
  chunks,
];
