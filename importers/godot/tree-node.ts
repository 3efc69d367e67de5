import { entryOf, withEntry } from '../../sheets/dictionary.ts';
import type { Dictionary, Json, SceneNode, VariableValue } from '../../sheets/project.ts';
import { isCanvasClass, isControlClass, kindOfClass, LAYOUT_PROPERTY } from './classes.ts';
import type { GivenFile } from './given.ts';
import type { ImportedNode, NodeKind, Report, Sound } from './types.ts';
import { numberOf, otherFieldsOf, pointOf, textOf, type GodotResource, type GodotValue } from './values.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly report: Report;
}

/** A Godot node during conversion. It tracks which properties were read, so that the rest can be reported as lost. */
export class TreeNode implements ImportedNode {
  name: string;
  godotName: string;
  godotType = '';
  readonly properties = new Map<string, GodotValue>();
  /** The script's exported properties, which are those that follow `script` in the file. */
  readonly exported = new Set<string>();
  /** The properties that only an instance sets, not the scene that it is an instance of. */
  readonly overridden = new Set<string>();
  /** The file that set each property last. */
  readonly setIn = new Map<string, string>();
  readonly groups = new Set<string>();
  parent: TreeNode | undefined;
  readonly children: TreeNode[] = [];
  /** The root of the scene whose file declares this node. */
  owner: TreeNode | undefined;
  /** The scenes that it is the root of: one that it instances, and those that this inherits. */
  readonly rootOf: GivenFile[] = [];
  /** Whether the node is, or belongs to, an instance of a scene whose file is missing. */
  isUnknown = false;
  shift = { x: 0, y: 0 };
  /** The share of its box that its collision shape covers. */
  filling = 0;
  sound?: Sound;
  readonly node: SceneNode = { shape: 'none' };
  readonly origin: Origin;
  readonly #byName = new Map<string, TreeNode>();
  readonly #read = new Set<string>();

  constructor(name: string, origin: Origin) {
    this.name = this.godotName = name;
    this.origin = origin;
  }

  get file(): string {
    return this.origin.file;
  }

  get line(): number {
    return this.origin.line;
  }

  get kind(): NodeKind {
    return kindOfClass(this.godotType);
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** Whether it is a Control. A node of an unknown class is judged by its properties. */
  get isControl(): boolean {
    return (
      isControlClass(this.godotType) ||
      [...this.properties.keys()].some((key) => LAYOUT_PROPERTY.test(key) && !this.exported.has(key))
    );
  }

  /** Whether it moves with its parent. */
  get isOnCanvas(): boolean {
    return (
      isCanvasClass(this.godotType) || this.isUnknown || this.isControl || !!pointOf(this.properties.get('position'))
    );
  }

  adopt(child: TreeNode, index = this.children.length): void {
    child.parent = this;
    this.children.splice(index, 0, child);
    if (!this.#byName.has(child.godotName)) this.#byName.set(child.godotName, child);
  }

  child(godotName: string): TreeNode | undefined {
    return this.#byName.get(godotName);
  }

  /** Lists this node and its descendants, depth first. */
  family(): TreeNode[] {
    const family: TreeNode[] = [];
    function add(node: TreeNode): void {
      family.push(node);
      for (const child of node.children) add(child);
    }
    add(this);
    return family;
  }

  /** Lists the nodes from the root down to this one. */
  ancestry(): TreeNode[] {
    return [...(this.parent?.ancestry() ?? []), this];
  }

  get(key: string): GodotValue | undefined {
    if (this.exported.has(key)) return undefined;
    this.#read.add(key);
    return this.properties.get(key);
  }

  number(key: string, fallback: number): number {
    return numberOf(this.get(key)) ?? fallback;
  }

  flag(key: string, fallback = false): boolean {
    const value = this.get(key);
    return typeof value === 'boolean' ? value : fallback;
  }

  text(key: string): string {
    return textOf(this.get(key)) ?? '';
  }

  point(key: string, fallback: Point = { x: 0, y: 0 }): Point {
    return pointOf(this.get(key)) ?? fallback;
  }

  unread(): [string, GodotValue][] {
    return [...this.properties].filter(([key]) => !this.#read.has(key));
  }

  /** Adds a note to the report. The node's name is put in front of the sentence. */
  note(sentence: string): void {
    const { file, line, report } = this.origin;
    report({ file, line, message: `"${this.godotName}" ${sentence}` });
  }

  setVariable(name: string, value: VariableValue): void {
    this.node.variables = withEntry(this.node.variables, name, value);
  }

  hasVariable(name: string): boolean {
    return entryOf(this.node.variables, name) !== undefined;
  }

  addBehavior(id: string, settings: Dictionary<Json> = {}): void {
    this.node.behaviors = withEntry(this.node.behaviors, id, settings);
  }
}

/** Reports the properties of a node's resource that the import does not use. */
export function noteRest(user: Pick<TreeNode, 'note'>, resource: GodotResource, ...used: string[]): void {
  const rest = otherFieldsOf(resource, used);
  if (rest.length > 0)
    user.note(`has a ${resource.type} with more than can be shown here. Left out: ${rest.join(', ')}.`);
}
