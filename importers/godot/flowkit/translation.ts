import type { Block, Project } from '../../../sheets/project.ts';
import type { ImportedNode, ImportedScene, Report, ImportContext } from '../types.ts';
import { code, member, nodeCode, type Code, type Type } from './code.ts';
import { NoCounterpart } from './no-counterpart.ts';
import { Variables, type Inference, type Place } from './variables.ts';

/** What the FlowKit translation needs from the rest of the import. */
export interface FlowKitContext extends ImportContext {
  readonly scenes: readonly ImportedScene[];
  /** Finds a scene by its `res://` path or its `uid://`. */
  readonly sceneAt: (path: string) => ImportedScene | undefined;
}

/** What all sheets of one import share. */
export class Translation implements Inference {
  phase: Inference['phase'] = 'names';
  findings = 0;
  place: Place = { file: '' };
  readonly project: Project;
  readonly scenes: readonly ImportedScene[];
  readonly sceneAt: FlowKitContext['sceneAt'];
  readonly assets: FlowKitContext['assets'];
  readonly gravity: FlowKitContext['gravity'];
  readonly system: Variables;
  readonly ofNodes = new Map<ImportedNode, Variables>();
  /** Nodes that some action destroys. */
  readonly freed = new Set<ImportedNode>();
  /** Audio players whose volume some action sets. */
  readonly mixed = new Set<ImportedNode>();
  /** Sprites that some action plays at a speed of its own. */
  readonly paced = new Set<ImportedNode>();
  private readonly fullReport: Report;
  private readonly addedGroups = new Map<string, string>();
  private readonly nodeNames = new Set<string>();

  constructor({ scenes, sceneAt, project, assets, gravity, report }: FlowKitContext) {
    this.assets = assets;
    this.gravity = gravity;
    this.sceneAt = sceneAt;
    this.scenes = scenes;
    this.project = project;
    this.fullReport = report;

    this.system = new Variables(this, undefined);
    for (const { name, node } of scenes.flatMap(({ nodes }) => nodes)) {
      for (const each of [name, ...(node.groups ?? [])]) this.claimName(each);
    }
  }

  /** Collects notes for the report. Only those of the last pass are kept. */
  readonly report: Report = (note) => {
    if (this.phase === 'done') this.fullReport(note);
  };

  /** Reserves the name of a node or a group, so that no variable takes it. */
  claimName(name: string): void {
    this.nodeNames.add(name);
    this.system.reserve(name);
  }

  /** The name of a group that the translation adds. */
  groupNamed(wanted: string): string {
    const name = this.addedGroups.get(wanted) ?? this.system.freeName(wanted);
    this.addedGroups.set(wanted, name);
    this.claimName(name);
    return name;
  }

  variablesOf(node: ImportedNode): Variables {
    const variables = this.ofNodes.get(node) ?? new Variables(this, node);
    this.ofNodes.set(node, variables);
    return variables;
  }

  /** Refers to a built-in name, such as `dt`. */
  builtIn(name: string, type: Type): Code {
    if (this.nodeNames.has(name))
      throw new NoCounterpart(`It needs the built-in "${name}", which a node or group of that name hides.`);
    this.system.reserve(name);
    return code(name, type);
  }

  /** Refers to a built-in property of a node, such as `x`. */
  field(node: ImportedNode, name: string, type: Type): Code {
    const variables = this.variablesOf(node);
    if (variables.isInherited(name))
      throw new NoCounterpart(
        `It needs the built-in "${name}" of "${node.name}", which its variable of that name hides.`,
      );
    variables.reserve(name);
    return member(nodeCode(node), name, type);
  }
}

/** The context for translating one sheet as it is attached to one root node. */
export interface SheetScope {
  readonly translation: Translation;
  readonly scene: ImportedScene;
  readonly root: ImportedNode;
  readonly file: string;
  /** Helper events that go above the sheet's own. Each has a key so that it is added only once. */
  readonly extras: Map<string, Block>;
  /** The functions that its subsheets become, by their ids and their names. */
  readonly functions: ReadonlyMap<string, string>;
}

/** What the names in one unit's inputs mean. */
export interface Scope extends SheetScope {
  /** The node that FlowKit calls `node`. It is absent if the target is the system. */
  readonly target: ImportedNode | undefined;
  /** The node whose properties and methods an unqualified name refers to. */
  readonly self: ImportedNode;
  readonly note: (message: string) => void;
}

export function findNode({ scene, translation }: SheetScope, path: string, from: ImportedNode): ImportedNode {
  const node = scene.find(path, from);
  if (!node) throw new NoCounterpart(`The scene has no node at "${path}".`);
  // The node may be a placeholder that was just created, whose name is not reserved yet.
  translation.claimName(node.name);
  return node;
}
