/** The types that the stages of the importer share. */
import type { Block, Project, SceneNode } from '../../sheets/project.ts';
import type { Assets } from './assets.ts';
import type { Fonts } from './fonts.ts';
import type { GivenFiles } from './given.ts';
import type { TileSets } from './tile-sets.ts';
import type { GodotResource, Properties } from './values.ts';

/** An entry of the report, about something that was changed or lost in the import. */
export interface ImportNote {
  file: string;
  /** The line in that file, if it is known. */
  line?: number;
  /** Whole sentences: what it is, why it has no counterpart, and what stands in its place. */
  message: string;
}

/** Adds a note to the report. Duplicates are dropped. */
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
  /** Unique in the scene, and different from every group's name. Use `printName` to put it in a line. */
  readonly name: string;
  readonly godotName: string;
  /** Such as `CharacterBody2D`; empty for a placeholder. */
  readonly godotType: string;
  readonly kind: NodeKind;
  readonly file: string;
  readonly line: number;
  /** The Godot properties, including `metadata/…` and those inherited from an instanced scene. */
  readonly properties: Properties;
  readonly parent: ImportedNode | undefined;
  readonly children: readonly ImportedNode[];
  /** The node's `x` and `y` minus Godot's `position`. They differ because Playsheet places a node by its centre. */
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
  /** The node that the sheet's paths start from: the scene's root, or the root of a scene instanced in it. */
  readonly root: ImportedNode;
}

export interface ImportedScene {
  readonly name: string;
  readonly file: string;
  readonly root: ImportedNode;
  /** All nodes of the scene, in depth-first order. */
  readonly nodes: readonly ImportedNode[];
  readonly sheets: readonly AttachedSheet[];
  /** The scene's sheet, which converters add to. */
  readonly events: Block[];
  /** Resolves a `NodePath`, with `..`, `%Unique` and `/root/…`. In a missing scene, it makes placeholders. */
  find(path: string, from: ImportedNode): ImportedNode | undefined;
}

/** What all the scenes of one import share. */
export interface ImportContext {
  /** The project that is being built. */
  readonly project: Project;
  readonly given: GivenFiles;
  readonly assets: Assets;
  readonly fonts: Fonts;
  readonly tileSets: TileSets;
  /** Known only if `project.godot` was given. */
  readonly gravity: number | undefined;
  readonly report: Report;
}
