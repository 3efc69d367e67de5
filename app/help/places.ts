/**
 * Where the manual speaks of each thing, as `PAGE` or `PAGE#HEADING`. A page goes by its file's name, in any folder of docs/.
 * Nothing else in the editor names a page.
 *
 * A provider or a panel needs no line here if a page or a heading has its name. A line or a behavior leads to the part
 * of its provider's page that names it in code.
 */
import type { Dictionary } from '../../sheets/project.ts';

/** Bottom panels by title, and tabs and inspectors by their section of the project. A tab may have a place of its own. */
export const PANELS: Dictionary<string> = {
  tutorial: 'tutorial',
  editor: 'editor#layout',
  help: 'editor#help',
  sidebar: 'editor#the-projects-list',
  game: 'editor#the-running-game',
  project: 'editor#projects-and-files',
  Problems: 'sheets#mistakes',
  Find: 'editor#finding-and-renaming',
  Console: 'console#the-console',
  Timeline: 'time-travel#the-timeline',
  Tests: 'tests#tests-in-the-editor',
  Online: 'online',
  Profiler: 'console#the-profiler',
  Probes: 'inspecting#probes',
  sheets: 'sheet-editor',
  scenes: 'scene-editor#the-scene',
  nodes: 'scene-editor#types-and-nodes',
  types: 'scene-editor#types-and-nodes',
  groups: 'scene-editor#types-and-nodes',
  variables: 'scene-editor#variables',
  assets: 'scene-editor#assets',
  'assets tab': 'making-art#drawing',
  'types tab': 'behaviors-and-types#types',
  behaviors: 'behaviors-and-types#in-the-editor',
  rules: 'rules#in-the-editor',
  graphs: 'graphs#in-the-editor',
  connections: 'graphs#connections',
  tables: 'data#tables',
  brains: 'learning#train-an-agent',
  inputActions: 'controls#the-input-map',
  items: 'inventory#items',
  fonts: 'text#fonts',
  layers: 'looks-and-sound#layers',
  panels: 'text#the-dialogue-box-and-the-inventory-panel',
  live: 'inspecting#the-halo',
};

/** By id. */
export const PROVIDERS: Dictionary<string> = {
  system: 'sheets',
  node: 'scene-editor#types-and-nodes',
  input: 'controls',
  controls: 'controls',
  collision: 'movement-and-tiles#solids',
  solids: 'movement-and-tiles#solids',
  movement: 'movement-and-tiles#ways-to-move',
  tiles: 'movement-and-tiles#tile-maps',
  sprites: 'looks-and-sound#images-and-animations',
  shapes: 'effects#shapes',
  camera: 'looks-and-sound#the-camera',
  layers: 'looks-and-sound#layers',
  lights: 'effects#lights',
  tweens: 'looks-and-sound#tweens',
  sound: 'looks-and-sound#sound',
  particles: 'effects#particles',
  window: 'looks-and-sound#the-window',
  screen: 'menus#a-screen-that-grows',
  layout: 'menus#rows-columns-and-grids',
  widgets: 'menus#widgets',
  timers: 'prototyping#timers-and-stopwatches',
  spawner: 'prototyping#spawners',
  targets: 'prototyping',
  attributes: 'prototyping#attributes',
  bind: 'prototyping#bindings',
  points: 'hitboxes-and-paths#named-points',
  saves: 'prototyping#saves',
  states: 'graphs#state-machines',
  dialogue: 'graphs#dialogues',
  paths: 'hitboxes-and-paths#paths',
  math: 'sheets#lines',
  text: 'sheets#lines',
  lists: 'sheets#lines',
  typography: 'text',
  formats: 'data#numbers-and-json-as-text',
  grids: 'data#grids',
  tables: 'data#tables',
  calendar: 'data#the-real-date-and-time',
  chunks: 'data#scenes-within-scenes',
  'scene-stack': 'menus#a-scene-over-another',
};

/** By id, for those that have a heading of their own. */
export const BEHAVIORS: Dictionary<string> = {
  neuralNetwork: 'networks',
  sketchPad: 'networks#tell-what-the-player-draws',
  agent: 'learning#train-an-agent',
  hitbox: 'hitboxes-and-paths#hitboxes',
  platformer: 'movement-and-tiles#platformer-and-top-down-movement',
  topDown: 'movement-and-tiles#platformer-and-top-down-movement',
  bullet: 'movement-and-tiles#bullets',
  draggable: 'movement-and-tiles#drag-and-drop',
  crowd: 'movement-and-tiles#pushing-and-crowds',
  anchor: 'menus#anchors',
  scrollPanel: 'menus#scroll-panels',
  line: 'looks-and-sound#lines',
  ninePatch: 'looks-and-sound#nine-patch-images',
  mask: 'effects#masks',
  typewriter: 'text#the-typewriter',
  soundSource: 'looks-and-sound#sound-in-the-scene',
  soundListener: 'looks-and-sound#sound-in-the-scene',
  touchStick: 'controls#on-screen-controls',
  touchButton: 'controls#on-screen-controls',
};

/** What belongs to no provider. */
export const LANGUAGE = {
  line: 'sheets#lines',
  event: 'sheets#matches',
  block: 'sheets#blocks',
  function: 'sheets#functions',
  graph: 'graphs#blocks-and-lines',
  rule: 'rules',
  match: 'rules#matches',
  ruleAction: 'rules#actions',
  readyMade: 'behaviors-and-types#ready-made-behaviors',
  ownBehavior: 'behaviors-and-types#behaviors-made-of-events',
  ownProvider: 'providers',
};

/** The page that lists every line and setting. Other pages are tried before it. */
export const REFERENCE = 'reference';

/** The README's tables under this heading are the manual's contents. */
export const CONTENTS = 'README#documentation';
