/** Converts a tree of Godot nodes to a Playsheet scene. */
import { screenOf, type Block } from '../../sheets/project.ts';
import { uniqueNamer } from '../names.ts';
import { makeCounterpart } from './counterparts.ts';
import type { AttachedSheet, ImportedNode, ImportedScene, ImportContext } from './types.ts';
import { GODOT_LIMITS } from './limits.ts';
import { convertLooks } from './looks.ts';
import { placeNodes } from './layout.ts';
import type { TreeNode } from './tree-node.ts';
import { unknownChild, type Connection, type Tree } from './tree.ts';

/** A node of one of these names would hide what the imported lines mean by it. */
const RESERVED = ['self', 'event', 'dt', 'time', 'tick', 'scene', 'paused', 'pointer', 'screenPointer'];

export class Scene implements ImportedScene {
  readonly name: string;
  readonly file: string;
  readonly root: TreeNode;
  readonly nodes: TreeNode[];
  readonly connections: readonly Connection[];
  readonly sheets: AttachedSheet[] = [];
  readonly events: Block[] = [];
  /** The names that are in use: those of nodes and groups, and the built-in ones. */
  readonly taken: Set<string>;
  readonly #own = new Map<ImportedNode, TreeNode>();
  readonly #freeName: (wanted: string) => string;

  /** `groups` are those of every scene, since a name stands for one thing in the whole project. */
  constructor(name: string, { root, connections }: Tree, groups: readonly string[]) {
    this.name = name;
    this.file = root.file;
    this.root = root;
    this.nodes = root.family();
    this.connections = connections;
    this.taken = new Set([...RESERVED, ...groups]);
    const counts = new Map([...this.taken].map((taken) => [taken, 1]));
    for (const { godotName } of this.nodes) counts.set(godotName, (counts.get(godotName) ?? 0) + 1);
    this.#freeName = uniqueNamer(counts.keys());
    for (const node of this.nodes) {
      const isUnique = counts.get(node.godotName) === 1;
      this.#enrol(node, isUnique ? node.godotName : this.#freeName(`${node.parent?.name ?? 'Root'}_${node.godotName}`));
    }
  }

  /** Gives each node its looks, place and behaviors. */
  convertNodes(context: ImportContext): void {
    placeNodes(this.root, convertLooks(this.root, context), screenOf(context.project), context.given);
    for (const node of this.nodes) this.events.push(...makeCounterpart(node, context));
    // Of several cameras that are on, the first counts in Godot, and the last here.
    const cameras = this.nodes.filter((node) => node.kind === 'camera' && node.flag('enabled', true));
    for (const camera of cameras.slice(1))
      camera.addBehavior('camera', { ...camera.node.behaviors?.camera, active: false });
    const [mover, other] = this.nodes.filter(({ kind, node }) => kind === 'character' && node.shape !== 'none');
    other?.note(`and "${mover?.godotName}" pass through each other: here one character does not stop another.`);
  }

  find(path: string, from: ImportedNode): TreeNode | undefined {
    const [nodePath = ''] = path.split(':');
    const steps = nodePath.split('/').filter((step) => step !== '' && step !== '.');
    const isAbsolute = nodePath.startsWith('/');
    const isHere = steps[0] === 'root' && (steps[1] === this.root.godotName || this.root.isUnknown);
    let node = isAbsolute ? (isHere ? this.root : undefined) : this.#own.get(from);
    for (const step of steps.slice(isAbsolute ? 2 : 0)) node &&= this.#step(node, step);
    return node;
  }

  #step(node: TreeNode, step: string): TreeNode | undefined {
    if (step === '..') return node.parent;
    const name = step.replace(/^%/, '');
    const uniqueIn = (owner: TreeNode | undefined) =>
      this.nodes.find((each) => each.owner === owner && each.godotName === name && each.flag('unique_name_in_owner'));
    const found = name === step ? node.child(name) : (uniqueIn(node) ?? uniqueIn(node.owner));
    if (found || !node.isUnknown || node.depth >= GODOT_LIMITS.depth) return found;
    return node.child(name) ?? this.#addPlaceholder(node, name);
  }

  #addPlaceholder(parent: TreeNode, name: string): TreeNode {
    const child = unknownChild(parent, name);
    this.nodes.push(child);
    this.#enrol(child, this.#freeName(this.taken.has(name) ? `${parent.name}_${name}` : name));
    return child;
  }

  #enrol(node: TreeNode, name: string): void {
    this.#own.set(node, node);
    this.taken.add(name);
    node.name = node.node.name = name;
    if (node.groups.size > 0) node.node.groups = [...node.groups];
    if (node.parent) (node.parent.node.children ??= []).push(node.node);
  }
}
