import type { Block, Project } from '../../../sheets/project.ts';
import type { ImportedNode, ImportedScene, Report } from '../imported.ts';
import type { Importing } from '../importing.ts';
import { code, member, nodeCode, type Code, type Type } from './code.ts';
import { NoCounterpart } from './no-counterpart.ts';
import { Variables, type Learning, type Place } from './variables.ts';

/** The rest of the import. */
export interface Surroundings extends Importing {
  readonly scenes: readonly ImportedScene[];
  /** By a `res://` path or a `uid://`. */
  readonly sceneAt: (path: string) => ImportedScene | undefined;
}

/** What all sheets of one import share. */
export class Translation implements Learning {
  phase: Learning['phase'] = 'names';
  findings = 0;
  place: Place = { file: '' };
  readonly project: Project;
  readonly scenes: readonly ImportedScene[];
  readonly sceneAt: Surroundings['sceneAt'];
  readonly assets: Surroundings['assets'];
  readonly gravity: Surroundings['gravity'];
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

  constructor({ scenes, sceneAt, project, assets, gravity, report }: Surroundings) {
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

  /** Only the last round counts. */
  readonly report: Report = (note) => {
    if (this.phase === 'done') this.fullReport(note);
  };

  /** For a node or a group. */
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

  /** Such as `dt`. */
  builtIn(name: string, type: Type): Code {
    if (this.nodeNames.has(name))
      throw new NoCounterpart(`It needs the built-in "${name}", which a node or group of that name hides.`);
    this.system.reserve(name);
    return code(name, type);
  }

  /** Such as a node's `x`. */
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

/** One sheet, as it runs from one root. */
export interface SheetScope {
  readonly translation: Translation;
  readonly scene: ImportedScene;
  readonly root: ImportedNode;
  readonly file: string;
  /** Events that the translation adds above the sheet's own, each under a key that keeps it from coming twice. */
  readonly extras: Map<string, Block>;
  /** The functions that its subsheets become, by their ids and their names. */
  readonly functions: ReadonlyMap<string, string>;
}

/** What the names in one unit's inputs mean. */
export interface Scope extends SheetScope {
  /** `node`, which is missing if the unit's target is the system. */
  readonly target: ImportedNode | undefined;
  /** Whose properties and methods a bare name means. */
  readonly self: ImportedNode;
  readonly note: (message: string) => void;
}

export function findNode({ scene, translation }: SheetScope, path: string, from: ImportedNode): ImportedNode {
  const node = scene.find(path, from);
  if (!node) throw new NoCounterpart(`The scene has no node at "${path}".`);
  // It may be a placeholder that was made just now.
  translation.claimName(node.name);
  return node;
}
