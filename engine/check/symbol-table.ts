import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf, namesOf } from '../../sheets/dictionary.ts';
import { isLaterProperty, type Project } from '../../sheets/project.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { hasTarget } from '../provider/instructions.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import type { Value } from '../values/value.ts';
import type { Field } from '../world/fields.ts';
import { fieldOfKind, kindKey, namesOfKind, PLAIN_KIND, setsOfKind, type Prefab, type Kind } from '../world/kinds.ts';
import { PrefabReader, noSuchEntry, type SizedPrefab } from './prefabs.ts';

/** What is known of a type, group or node name before the game runs. */
export interface NameInfo {
  readonly name: string;
  /** Every kind of node that the name can stand for, each with one prefab of that kind. */
  readonly kinds: Map<Kind, Prefab>;
  /** The names of those nodes' children. */
  readonly childNames: Set<string>;
  /** The most instances that one scene places. */
  mostPlaced: number;
}

export interface SceneInfo {
  readonly nodes: readonly SizedPrefab[];
  readonly variables: ReadonlyMap<string, Value>;
}

export interface FieldInfo {
  /** The fields of that name. There are several if kinds of node disagree on its type. */
  readonly fields: readonly Field[];
  /** One kind of node that lacks the field, if any does. */
  readonly lacking: Kind | undefined;
}

/**
 * The symbol table holds every name that a project declares for its lines to use: its variables, and its types, groups
 * and named nodes. For each name of nodes, it knows which kinds of node the name can stand for.
 */
export class SymbolTable {
  readonly diagnostics: readonly Diagnostic[];
  readonly variables: ReadonlyMap<string, Value>;
  readonly types = new Map<string, Prefab>();
  readonly scenes = new Map<string, SceneInfo>();
  readonly names = new Map<string, NameInfo>();
  /** A key that is equal for two symbol tables if every line checks the same against both. */
  readonly fingerprint: string;
  /** The names of all the nodes that `create` can make, including their children. */
  private readonly creatable: ReadonlySet<string>;
  /** The sets that `self` stands for in graphs and behaviors. Lines cannot name them. */
  private readonly runnerSets = new Map<string, NameInfo>();
  private readonly everyKind = new Map<Kind, Prefab>();
  private readonly fieldInfos = new Map<string | undefined, Map<string, FieldInfo>>();
  private readonly vocabulary: Vocabulary;

  constructor(project: Project, vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
    const reader = new PrefabReader(project, vocabulary);
    this.diagnostics = reader.diagnostics;
    this.variables = reader.readVariables(project.variables, []);

    for (const name of namesOf(project.types)) {
      const prefab = reader.readType(name, ['types', name]);
      this.types.set(name, prefab);
      this.register(prefab, new Map(), new Set());
    }
    this.creatable = new Set(this.names.keys());
    for (const [name, scene] of entriesOf(project.scenes)) {
      const nodes = reader.readNodes(scene.nodes, ['scenes', name, 'nodes']);
      this.scenes.set(name, { nodes, variables: reader.readVariables(scene.variables, ['scenes', name]) });
      if (nodes.reduce((total, node) => total + node.size, 0) > LIMITS.nodes) {
        reader.report(['scenes', name], `A scene can hold at most ${withCommas(LIMITS.nodes)} nodes.`);
      } else {
        this.registerPlaced(nodes);
      }
      if (scene.sheet !== undefined && !entryOf(project.sheets, scene.sheet)) {
        reader.report(['scenes', name, 'sheet'], noSuchEntry('sheets', scene.sheet, namesOf(project.sheets)));
      }
    }
    if (project.start !== undefined && !this.scenes.has(project.start)) {
      reader.report(['start'], noSuchEntry('scenes', project.start, namesOf(project.scenes)));
    }
    this.reportClashes(reader);

    const childNames = Array.from(this.names.values(), (info) => [...info.childNames]);
    this.fingerprint = JSON.stringify([Array.from(this.everyKind.keys(), kindKey), childNames]);
  }

  infoOf(set: string): NameInfo | undefined {
    return this.names.get(set) ?? this.runnerSets.get(set);
  }

  /** Whether this is a placed node's own name, which no other node can have at the same time. */
  isLone(name: string): boolean {
    if (this.names.get(name)?.mostPlaced !== 1 || this.creatable.has(name)) return false;
    return this.kindsOf(name).every((kind) => kind.name === name);
  }

  /** The kinds that a name can stand for. With no name, or for a graph that no node runs yet, all of them. */
  kindsOf(name: string | undefined): Kind[] {
    return [...((name === undefined ? undefined : this.infoOf(name)?.kinds) ?? this.everyKind).keys()];
  }

  /**
   * Whether the project's own use of a name hides a property that was added after the first release, for all the nodes
   * of a set. A variable of any one of them does, and so does a provider's property or behavior. A line then means what
   * it meant before the property was there.
   */
  hides(set: string | undefined, name: string): boolean {
    if (!isLaterProperty(name)) return false;
    const { vocabulary } = this;
    return (
      this.kindsOf(set).some(({ variables }) => variables.has(name)) ||
      vocabulary.behaviors.has(name) ||
      vocabulary.named(name).some((each) => each.role === 'property' && hasTarget(each))
    );
  }

  fieldOf(set: string | undefined, name: string): FieldInfo {
    let infos = this.fieldInfos.get(set);
    if (!infos) this.fieldInfos.set(set, (infos = new Map<string, FieldInfo>()));
    let info = infos.get(name);
    if (!info) {
      // A behavior may be written before the project has any node.
      const kinds = this.everyKind.size > 0 ? this.kindsOf(set) : [PLAIN_KIND];
      const isHidden = this.hides(set, name);
      const found = kinds.flatMap((kind) => fieldOfKind(kind, name, isHidden) ?? []);
      const fields = [...new Map(found.map((field) => [field.key, field])).values()];
      infos.set(name, (info = { fields, lacking: kinds.find((kind) => !fieldOfKind(kind, name, isHidden)) }));
    }
    return info;
  }

  /** The types whose nodes a name stands for. */
  typesIn(name: string): string[] {
    const kinds = this.names.get(name)?.kinds;
    return [...this.types].flatMap(([type, { kind }]) => (kinds?.has(kind) ? [type] : []));
  }

  sharesInstances(first: string, second: string): boolean {
    const theirs = this.infoOf(second)?.kinds;
    return first === second || this.kindsOf(first).some((kind) => theirs?.has(kind));
  }

  isWithin(inner: string, outer: string): boolean {
    const theirs = this.infoOf(outer)?.kinds;
    return inner === outer || this.kindsOf(inner).every((kind) => theirs?.has(kind));
  }

  private registerPlaced(nodes: readonly Prefab[]): void {
    const counts = new Map<Kind, number>();
    for (const node of nodes) this.register(node, counts);
    const placed = new Map<NameInfo, number>();
    for (const [kind, count] of counts) {
      for (const info of this.infosOf(kind)) placed.set(info, (placed.get(info) ?? 0) + count);
    }
    for (const [info, count] of placed) info.mostPlaced = Math.max(info.mostPlaced, count);
  }

  /**
   * Records the names of a prefab and its children. With `seen`, a shared prefab is visited once, so `counts` is too
   * low.
   */
  private register(prefab: Prefab, counts: Map<Kind, number>, seen?: Set<Prefab>): void {
    if (seen?.has(prefab)) return;
    seen?.add(prefab);
    const { kind, children } = prefab;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (!this.everyKind.has(kind)) {
      this.everyKind.set(kind, prefab);
      for (const info of this.infosOf(kind)) info.kinds.set(kind, prefab);
    }
    for (const child of children) {
      this.register(child, counts, seen);
      for (const info of this.infosOf(kind)) for (const name of namesOfKind(child.kind)) info.childNames.add(name);
    }
  }

  private infosOf(kind: Kind): NameInfo[] {
    const names = namesOfKind(kind);
    return setsOfKind(kind).map((name) => {
      const infos = names.includes(name) ? this.names : this.runnerSets;
      let info = infos.get(name);
      if (!info) infos.set(name, (info = { name, kinds: new Map(), childNames: new Set(), mostPlaced: 0 }));
      return info;
    });
  }

  /**
   * Returns the one type or node to which a quick fix could add a missing variable or behavior for all of a set's
   * nodes.
   */
  ownerOf(set: string): string | undefined {
    if (this.names.has(set)) return set;
    const owners = new Set(this.kindsOf(set).map(({ type, name }) => type ?? name));
    return owners.size === 1 ? [...owners][0] : undefined;
  }

  private reportClashes(reader: PrefabReader): void {
    const alsoNodes = (name: string): string =>
      `"${name}" is also the name of a type, group or node. Rename one of them.`;
    for (const name of this.variables.keys())
      if (this.names.has(name)) reader.report(['variables', name], alsoNodes(name));
    for (const [scene, { variables }] of this.scenes) {
      for (const name of variables.keys()) {
        const path = ['scenes', scene, 'variables', name];
        if (this.names.has(name)) reader.report(path, alsoNodes(name));
        else if (this.variables.has(name))
          reader.report(path, `"${name}" is also a variable of the project. Rename one of them.`);
      }
    }
  }
}
