/** Builds a scene's tree of nodes, with the scenes that it instances or inherits worked in. */
import type { GivenFile, GivenFiles } from './given.ts';
import type { Report } from './types.ts';
import { GODOT_LIMITS } from './limits.ts';
import { TreeNode, type Origin } from './tree-node.ts';
import { externalOf, listOf, textOf, type ExternalResource, type Section } from './values.ts';

export interface Connection {
  readonly section: Section;
  readonly file: string;
  /** The node that the connection's paths start from. */
  readonly root: TreeNode;
}

export interface Tree {
  readonly root: TreeNode;
  readonly connections: readonly Connection[];
}

export function unknownChild(parent: TreeNode, name: string, origin = parent.origin): TreeNode {
  const child = new TreeNode(name, origin);
  child.isUnknown = true;
  child.owner = parent.owner;
  parent.adopt(child);
  return child;
}

function applySection(node: TreeNode, { attributes, properties }: Section, { file }: Origin): void {
  for (const group of listOf(attributes.get('groups'))) if (typeof group === 'string' && group) node.groups.add(group);
  let isPastScript = false;
  for (const [key, value] of properties) {
    if (!attributes.has('type') && !node.properties.has(key)) node.overridden.add(key);
    node.properties.set(key, value);
    node.setIn.set(key, file);
    if (isPastScript && !key.startsWith('metadata/')) node.exported.add(key);
    isPastScript ||= key === 'script';
  }
}

class TreeBuilder {
  readonly connections: Connection[] = [];
  readonly #given: GivenFiles;
  readonly #report: Report;
  readonly #open: GivenFile[] = [];
  #sections = 0;

  constructor(given: GivenFiles, report: Report) {
    this.#given = given;
    this.#report = report;
  }

  /** Makes a node the root of a scene. */
  fill(root: TreeNode, file: GivenFile): void {
    this.#open.push(file);
    root.rootOf.push(file);
    const sections = this.#given.read.get(file)?.sections ?? [];
    const first = sections.find(({ tag }) => tag === 'node');
    for (const section of sections) {
      const origin = { file: file.name, line: section.line, report: this.#report };
      if (section === first) this.#define(root, section, origin);
      else if (++this.#sections > GODOT_LIMITS.nodes) {
        const message = `The scene has more than ${GODOT_LIMITS.nodes} nodes and connections, and the rest were left out. Split it in Godot.`;
        this.#report({ file: this.#open[0]?.name ?? file.name, message });
        break;
      } else if (section.tag === 'node') this.#place(root, section, origin);
      else if (section.tag === 'connection') this.connections.push({ section, file: file.name, root });
      else if (section.tag !== 'editable')
        this.#note(origin, `A [${section.tag}] section means nothing here, and was left out.`);
    }
    this.#open.pop();
  }

  #note({ file, line }: Origin, message: string): void {
    this.#report({ file, line, message });
  }

  #place(root: TreeNode, section: Section, origin: Origin): void {
    const { attributes } = section;
    const name = textOf(attributes.get('name')) || 'Node';
    const steps = (textOf(attributes.get('parent')) ?? '').split('/').filter((step) => step !== '' && step !== '.');
    if (root.depth + steps.length >= GODOT_LIMITS.depth) {
      this.#note(origin, `"${name}" stands more than ${GODOT_LIMITS.depth} nodes deep, and was left out.`);
      return;
    }
    const parent = steps.reduce((above, step) => this.#known(above, step, origin), root);
    if (!['type', 'instance', 'instance_placeholder'].some((key) => attributes.has(key))) {
      applySection(this.#known(parent, name, origin), section, origin);
      return;
    }
    const node = new TreeNode(name, origin);
    node.owner = root;
    // Godot writes the index as text.
    const index = Number(textOf(attributes.get('index')));
    parent.adopt(node, index >= 0 ? index : undefined);
    this.#define(node, section, origin);
  }

  /** Finds a node that a section refers to without declaring it, or creates a placeholder for it. */
  #known(parent: TreeNode, name: string, origin: Origin): TreeNode {
    const known = parent.child(name);
    if (known) return known;
    this.#sections++;
    const child = unknownChild(parent, name, origin);
    if (!parent.isUnknown)
      child.note(`is not among the children of "${parent.godotName}". A placeholder stands for it.`);
    return child;
  }

  #define(node: TreeNode, section: Section, origin: Origin): void {
    const { attributes } = section;
    const deferred = textOf(attributes.get('instance_placeholder'));
    const instanced = externalOf(attributes.get('instance'));
    node.godotType = textOf(attributes.get('type')) ?? '';
    const problem = deferred ? 'which only a script can load' : instanced && this.#instance(node, instanced);
    if (problem) {
      node.isUnknown = true;
      this.#note(
        origin,
        `"${node.godotName}" is the scene ${deferred ?? instanced?.path}, ${problem}. A placeholder stands for it.`,
      );
    }
    applySection(node, section, origin);
  }

  /** Instances a scene at a node. If that fails, it returns the reason. */
  #instance(node: TreeNode, scene: ExternalResource): string | undefined {
    const file = this.#given.find(scene);
    if (!file) return 'which was not given';
    if (this.#given.read.get(file)?.kind !== 'scene') return 'which cannot be read as a scene';
    if (this.#open.includes(file)) return 'which it is itself a part of';
    if (this.#open.length >= GODOT_LIMITS.depth) return `which lies more than ${GODOT_LIMITS.depth} scenes deep`;
    this.fill(node, file);
    return undefined;
  }
}

export function buildTree(file: GivenFile, given: GivenFiles, report: Report): Tree {
  const first = given.read.get(file)?.sections.find(({ tag }) => tag === 'node');
  const name = textOf(first?.attributes.get('name')) || 'Node';
  const root = new TreeNode(name, { file: file.name, line: first?.line ?? 1, report });
  const builder = new TreeBuilder(given, report);
  builder.fill(root, file);
  return { root, connections: builder.connections };
}
