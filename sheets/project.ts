/** The shapes of Playsheet's documents. Fields that these types do not name are carried along untouched. */
import type { Graph } from './graphs.ts';
import type { Animation, Layer } from './looks.ts';
import type { RuleList } from './rules.ts';
import type { GameTest } from './tests.ts';
import type { Tunable } from './tunables.ts';

export const FORMAT_VERSION = 1;

export type Json = number | string | boolean | null | Json[] | { [key: string]: Json };

/** Keyed by users' names, which may be `constructor` or `__proto__`: read and write through `dictionary.ts`. */
export type Dictionary<Entry> = Record<string, Entry>;

/** A variable's first value. A file may also have `null` here, for a variable that holds a node. */
export type VariableValue = Exclude<Json, null>;

/** A whole game as data. A provider adds the type of its own section by declaration merging. */
export interface Project {
  playsheet: number;
  name?: string;
  /** The game's own, as text such as "1.2.0". Any other value is carried along, since files have had one of their own. */
  version?: unknown;
  /** The name under which an exported page keeps players' saves, wherever it is hosted. Only text counts. */
  saveId?: unknown;
  /** The scene that the game starts in; by default the first. */
  start?: string;
  screen?: Partial<Screen>;
  layers?: Dictionary<Partial<Layer>>;
  variables?: Dictionary<VariableValue>;
  tunables?: Dictionary<Tunable>;
  behaviors?: Dictionary<EventBehavior>;
  types?: Dictionary<NodeType>;
  rules?: Dictionary<RuleList>;
  graphs?: Dictionary<Graph>;
  scenes?: Dictionary<Scene>;
  sheets?: Dictionary<Sheet>;
  tests?: Dictionary<GameTest>;
  assets?: Dictionary<Asset>;
  /** How the editor's list is sorted into folders. Read it with `folders.ts`, which ignores a value of any other shape. */
  folders?: unknown;
}

export interface Screen {
  width: number;
  height: number;
  background: string;
  /** If true, it grows evenly on two sides to the shape of its window. Any other value is carried along. */
  grows?: unknown;
  /** The most that it grows to. Only numbers count. */
  maxWidth?: unknown;
  maxHeight?: unknown;
  /** If true, images are never smoothed, as pixel art needs. */
  crisp?: unknown;
  /** If true, it is enlarged only by whole numbers, so that all its pixels are the same size. */
  wholeScale?: unknown;
}

export const SCREEN_DEFAULTS: Screen = { width: 800, height: 600, background: '#171b24' };

export const SHAPES = ['box', 'circle', 'none'] as const;
export const TEXT_ALIGNMENTS = ['left', 'center', 'right'] as const;

/** What every node has, whatever its type. */
export interface NodeProperties {
  x: number;
  y: number;
  width: number;
  height: number;
  angle: number;
  /** A node of shape `none` shows only its image or text, and overlaps nothing. */
  shape: (typeof SHAPES)[number];
  color: string;
  /** The name of an image asset, drawn in place of the shape. */
  image: string;
  /** Which frame of an image that is cut into frames, from 0. */
  frame: number;
  flipX: boolean;
  flipY: boolean;
  /** A colour that the image or shape is multiplied by; none if empty. */
  tint: string;
  opacity: number;
  visible: boolean;
  /** The name of a layer. If empty, the node is in its parent's, or in none. */
  layer: string;
  /** Within a layer, higher is drawn later. Nodes of equal `z` are drawn in creation order. */
  z: number;
  text: string;
  textSize: number;
  textColor: string;
  textAlign: (typeof TEXT_ALIGNMENTS)[number];
  /** Multiplies its size, its text and its children. */
  scale?: number;
  /** The point of its box that `x` and `y` place, and that it turns, flips and grows about: 0 is the left edge, 1 the right. */
  pivotX?: number;
  /** 0 is the top edge, 1 the bottom. */
  pivotY?: number;
  /** A child that is upright does not add its parent's angle to its own. */
  upright?: boolean;
  /** Whether a child swings round its parent when that turns. */
  orbits?: boolean;
  /** Whether a child changes sides, and is flipped, when its parent is flipped. */
  flipWithParent?: boolean;
  /** Its descendants in its layer are drawn together at its place. Their `z` counts only among them, and from its own as 0. */
  sortsAsOne?: boolean;
}

export const NODE_DEFAULTS: NodeProperties = {
  x: 0,
  y: 0,
  width: 32,
  height: 32,
  angle: 0,
  shape: 'box',
  color: '#94a3b8',
  image: '',
  frame: 0,
  flipX: false,
  flipY: false,
  tint: '',
  opacity: 1,
  visible: true,
  layer: '',
  z: 0,
  text: '',
  textSize: 16,
  textColor: '#ffffff',
  textAlign: 'center',
};

/**
 * The defaults of all properties. Those beyond `NODE_DEFAULTS` were added after the first release, so a project may use
 * their names for something of its own, which then wins. Add any new property here.
 */
export const PROPERTY_DEFAULTS: Required<NodeProperties> = {
  ...NODE_DEFAULTS,
  scale: 1,
  pivotX: 0.5,
  pivotY: 0.5,
  upright: false,
  orbits: true,
  flipWithParent: false,
  sortsAsOne: false,
};

export function isLaterProperty(name: string): boolean {
  return Object.hasOwn(PROPERTY_DEFAULTS, name) && !Object.hasOwn(NODE_DEFAULTS, name);
}

/** Whether a node's field only shares its name with a later property. Such a field is kept, and ignored. */
export function isForeignField(name: string, value: unknown): boolean {
  if (!isLaterProperty(name)) return false;
  return typeof value !== typeof Reflect.get(PROPERTY_DEFAULTS, name) || (name === 'scale' && Number(value) < 0);
}

/** A type is a template for nodes. Scenes place instances of it, and sheets create them. */
export interface NodeType extends Partial<NodeProperties> {
  groups?: string[];
  variables?: Dictionary<VariableValue>;
  behaviors?: Dictionary<Dictionary<Json>>;
  children?: SceneNode[];
  /** Only for a type: the type whose fields, groups, variables, behaviors, children and events it takes over. */
  extends?: string;
  /** Only for a type: events that run for each of its instances, which they call `self`. */
  events?: Block[];
}

/** A behavior that the project makes of events. They run for each node that has it switched on, which they call `self`. */
export interface EventBehavior {
  help?: string;
  /** With their defaults, which fix their types. Each node or type may give its own values. */
  settings?: Dictionary<Json>;
  /** How the inspector shows each setting, and the values that it may have. */
  options?: Dictionary<EventBehaviorOptions>;
  /** What the behavior keeps for each node, with the first values. The inspector does not show it. */
  state?: Dictionary<Json>;
  events?: Block[];
}

export interface EventBehaviorOptions {
  help?: string;
  /** Shown after a number, such as "px". */
  unit?: string;
  min?: number;
  max?: number;
  choices?: string[];
  /** What a text names: `types`, `nodes` for any type, group or node name, or a part of the project such as `scenes`. */
  refers?: string;
  control?: 'color' | 'key' | 'distance';
}

/** A node is one thing in a scene. A placed node may have a type, whose fields its own override. */
export interface SceneNode extends NodeType {
  type?: string;
  name?: string;
}

/** A scene is one level or screen: the nodes that it starts with, and the sheet that runs while it is shown. */
export interface Scene {
  /** The sheet that the scene runs; by default the one of its own name. */
  sheet?: string;
  background?: string;
  variables?: Dictionary<VariableValue>;
  nodes?: SceneNode[];
}

export const ASSET_KINDS = ['image', 'sound'] as const;

export interface Asset {
  kind: (typeof ASSET_KINDS)[number];
  /** A `data:` URL. A project's file may have a path here, which is swapped for one when the files are read. */
  data: string;
  /** These cut an image into frames. One that is left out is the image's own. */
  frameWidth?: number;
  frameHeight?: number;
  /** `[left, top, right, bottom]` makes an image a nine-patch. Read it with `marginsOf`, which ignores any other value. */
  margins?: unknown;
  animations?: Dictionary<Animation>;
  /** How long a sound lasts, so that a game knows without playing it. A WAV file needs none. */
  seconds?: number;
  /** The settings with which the editor made a sound, so that it can change it again. A game ignores them. */
  synth?: unknown;
}

/** A sheet is a list of blocks, which runs from top to bottom in every tick. */
export interface Sheet {
  events?: Block[];
}

/** A sheet as a file of its own. */
export interface SheetFile extends Sheet {
  playsheet: number;
}

/** An action line or a block. */
export type Step = string | Block;

/** A block is an item of a sheet. Its kind is told by the field that it has, such as `each` or `group`. */
export type Block =
  | EventBlock
  | EachBlock
  | RepeatBlock
  | WhileBlock
  | ForBlock
  | FunctionBlock
  | GroupBlock
  | IncludeBlock
  | CommentBlock;

interface AnyBlock {
  disabled?: boolean;
}

/** An event runs its `do` for each combination of nodes for which its trigger has fired and its conditions hold. */
export interface EventBlock extends AnyBlock {
  on?: string;
  if?: string[];
  once?: boolean;
  do?: Step[];
  else?: Step[];
}

export interface EachBlock extends AnyBlock {
  each: string;
  orderBy?: string;
  descending?: boolean;
  limit?: string | number;
  do?: Step[];
}

export interface RepeatBlock extends AnyBlock {
  repeat: string | number;
  as?: string;
  do?: Step[];
}

export interface WhileBlock extends AnyBlock {
  while: string;
  do?: Step[];
}

/** Goes through the items of a list, or the names of a record's fields. */
export interface ForBlock extends AnyBlock {
  for: string;
  in: string;
  as?: string;
  do?: Step[];
}

export const CONSOLE_OFFERS = ['listed', 'hidden'] as const;

export interface FunctionBlock extends AnyBlock {
  function: string;
  /** "listed" or "hidden" makes it a command of the console. Help and completion leave a hidden one out. */
  console?: unknown;
  do?: Step[];
}

export function consoleOfferOf(block: { console?: unknown }): (typeof CONSOLE_OFFERS)[number] | undefined {
  return CONSOLE_OFFERS.find((offer) => offer === block.console);
}

export interface GroupBlock extends AnyBlock {
  group: string;
  active?: boolean;
  events?: Block[];
}

export interface IncludeBlock extends AnyBlock {
  include: string;
}

export interface CommentBlock extends AnyBlock {
  comment: string;
}

export function startSceneOf(project: Project): string | undefined {
  return project.start ?? Object.keys(project.scenes ?? {})[0];
}

/**
 * The project's screen, with defaults for what it leaves out.
 *
 * @example
 * const { width, height } = screenOf(game.project);
 */
export function screenOf(project: Project): Screen {
  return { ...SCREEN_DEFAULTS, ...project.screen };
}
