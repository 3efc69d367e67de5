/** What the parts of the importer hand each other. */
import type { Block, SceneNode } from '../../sheets/project.ts';
import type { GodotResource, Properties } from './values.ts';

/** Something that did not come over as it was. */
export interface ImportNote {
  file: string;
  /** In that file, where it is known. */
  line?: number;
  /** Whole sentences: what it is, why it has no counterpart, and what stands in its place. */
  message: string;
}

/** The same note twice is kept once. */
export type Report = (note: ImportNote) => void;

/** What a Godot node has become. */
export type NodeKind =
  | 'timer'
  | 'label'
  | 'button'
  | 'textField'
  | 'range'
  | 'area'
  | 'character'
  | 'rigidBody'
  | 'solid'
  | 'sprite'
  | 'animatedSprite'
  | 'audio'
  | 'camera'
  | 'plain'
  | 'placeholder';

/** The name of the timer that a Godot timer's node owns. Its length is the node's `wait_time`, beside `one_shot`. */
export const TIMER_NAME = 'timer';

export interface Sound {
  readonly asset: string;
  readonly loops: boolean;
}

export interface ImportedNode {
  /** The only one of its spelling in the scene, and no group's. A line needs `printName` for it. */
  readonly name: string;
  readonly godotName: string;
  /** Such as `CharacterBody2D`; empty for a placeholder. */
  readonly godotType: string;
  readonly kind: NodeKind;
  readonly file: string;
  readonly line: number;
  /** As the file has them, with `metadata/…`, and those of an instanced scene beneath. */
  readonly properties: Properties;
  readonly parent: ImportedNode | undefined;
  readonly children: readonly ImportedNode[];
  /** The node's `x` and `y` less Godot's `position`: here a node is placed by its centre. */
  readonly shift: { x: number; y: number };
  /** What an audio player plays. */
  readonly sound?: Sound;
  /** What goes into the project. Converters add variables, groups and behaviors to it. */
  readonly node: SceneNode;
  /** A property, or Godot's default where the file has none. */
  number(name: string, fallback: number): number;
  text(name: string): string;
  flag(name: string): boolean;
}

export interface AttachedSheet {
  readonly file: string;
  readonly resource: GodotResource;
  /** Where its paths start: the scene's root, or that of a scene instanced in it. */
  readonly root: ImportedNode;
}

export interface ImportedScene {
  readonly name: string;
  readonly file: string;
  readonly root: ImportedNode;
  /** Depth first. */
  readonly nodes: readonly ImportedNode[];
  readonly sheets: readonly AttachedSheet[];
  /** The scene's sheet, which converters add to. */
  readonly events: Block[];
  /**
   * Follows a `NodePath`, with `..`, `%Unique` and `/root/…`. Within a scene that was not given, it makes the
   * placeholders that the path asks for.
   */
  find(path: string, from: ImportedNode): ImportedNode | undefined;
}
