import { isListOfBlocks } from '../../sheets/behaviors.ts';
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf, isObject, namesOf } from '../../sheets/dictionary.ts';
import { ANY_NODE } from '../../sheets/graphs.ts';
import { toPointer, type Path } from '../../sheets/pointer.ts';
import {
  isForeignField,
  type Dictionary,
  type Json,
  type NodeType,
  type Project,
  type SceneNode,
} from '../../sheets/project.ts';
import { functionNamesOf, nodesOf, nodesWithBehavior, nodeVariablesOf } from '../../sheets/refactor/walk.ts';
import { declarationsIn, withSectionDefaults } from '../../sheets/sections.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { titleFrom } from '../../sheets/title.ts';
import { baseOf, lineageOf, resolvedType } from '../../sheets/types.ts';
import { Fault, messageOf } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { fieldsOfBehavior, type Behavior } from '../provider/behavior.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { fromPlain } from '../values/plain.ts';
import { CONVERSIONS, declaredTypeOf, TYPE_PHRASES, type Value } from '../values/value.ts';
import { BUILT_IN_FIELDS, variableField, withinBounds, type Field } from '../world/fields.ts';
import { fieldsOfKind, kindKey, PLAIN_KIND, type Prefab, type Kind } from '../world/kinds.ts';

export interface SizedPrefab extends Prefab {
  /** `size` is the number of nodes in the whole tree, and `height` the number of its levels. */
  readonly size: number;
  readonly height: number;
  readonly children: readonly SizedPrefab[];
}

const PLAIN: SizedPrefab = {
  kind: PLAIN_KIND,
  values: fieldsOfKind(PLAIN_KIND).map((field) => field.initial),
  children: [],
  size: 1,
  height: 1,
};
const STRUCTURE = ['type', 'name', 'groups', 'variables', 'behaviors', 'children'];
const TYPE_STRUCTURE = ['extends', 'events'];
const BUILT_IN_PLACES = new Map([...BUILT_IN_FIELDS.keys()].map((name, place) => [name, place]));

/** The names that a `refers` allows: those in a part of the project, such as `scenes`; `graphNodes`; `animations`; or `arbiters`. */
export function entryNames(project: Project, section: string, vocabulary?: Vocabulary, graphKind?: string): string[] {
  if (section === 'arbiters') return [...(vocabulary?.arbiters.keys() ?? [])];
  if (section === 'animations')
    return [...new Set(entriesOf(project.assets).flatMap(([, { animations }]) => namesOf(animations)))];
  if (section === 'groups')
    return [...new Set([...namesOf(project.types), ...nodesOf(project).flatMap(({ node }) => node.groups ?? [])])];
  if (section === 'nodes' && !vocabulary?.sections.some(({ key }) => key === section)) {
    const names = nodesOf(project).flatMap(({ node, type }) => [type, node.name, ...(node.groups ?? [])]);
    return [...new Set(names.filter((name) => name !== undefined))];
  }
  if (section === 'functions' && !vocabulary?.sections.some(({ key }) => key === section))
    return functionNamesOf(project);
  if (section === 'nodeVariables') return nodeVariablesOf(project);
  if (section === 'pathNodes') {
    const hasPath = (node: SceneNode | undefined): boolean => entryOf(node?.behaviors, 'path') !== undefined;
    const owners = nodesOf(project).filter(({ node, type }) => hasPath(node) || hasPath(resolvedType(project, type)));
    return [...new Set(owners.flatMap(({ node, type }) => [node.name ?? [], type ?? []].flat()))];
  }
  if (section === 'namedPoints') {
    const records = nodesWithBehavior(project, section).map(({ settings }) => settings.points);
    return [...new Set(records.flatMap((record) => (isObject(record) ? namesOf(record) : [])))];
  }
  if (section === 'graphs' || section === 'graphNodes') {
    const graphs = entriesOf(project.graphs).filter(([, { kind }]) => kind === (graphKind ?? kind));
    const names = graphs.flatMap(([name, { nodes }]) =>
      section === 'graphs' ? [name] : namesOf(nodes).filter((node) => node !== ANY_NODE),
    );
    return [...new Set(names)];
  }
  const sections = vocabulary?.sections ?? [];
  const declaring = sections.filter(({ declarations = {} }) => Object.values(declarations).includes(section));
  if (declaring.length > 0) {
    const declared = declaring.flatMap((each) => declarationsIn(project, each));
    return [...new Set(declared.flatMap(({ name, refers }) => (refers === section ? [name] : [])))];
  }
  const entries: unknown = Reflect.get(withSectionDefaults(project, sections), section);
  return isObject(entries) ? namesOf(entries) : [];
}

const SECTION_PHRASES = new Map([
  ['eventGroups', 'groups of events'],
  ['rules', 'rule lists'],
  ['pathNodes', 'paths'],
  ['nodes', 'types, groups and named nodes'],
  ['nodeVariables', 'variables of nodes'],
  ['graphs', 'graphs that suit here'],
  ['graphNodes', 'nodes of the graphs that suit here'],
]);

export function noSuchEntry(section: string, name: string, known: readonly string[]): string {
  return `There is no "${name}" among the ${SECTION_PHRASES.get(section) ?? titleFrom(section).toLowerCase()}.${didYouMean(name, known)}`;
}

/** Turns a project's types and placed nodes into prefabs, and reports what is wrong with them. */
export class PrefabReader {
  readonly diagnostics: Diagnostic[] = [];
  private readonly project: Project;
  private readonly vocabulary: Vocabulary;
  private readonly kinds = new Map<string, Kind>();
  private readonly places = new Map<Kind, Map<string, number>>();
  private readonly types = new Map<string, SizedPrefab>();
  private readonly typesBeingRead = new Set<string>();

  constructor(project: Project, vocabulary: Vocabulary) {
    this.project = project;
    this.vocabulary = vocabulary;
  }

  readType(name: string, usedAt: Path): SizedPrefab {
    const known = this.types.get(name);
    if (known) return known;
    const type = entryOf(this.project.types, name);
    if (!type) {
      this.report(usedAt, noSuchEntry('types', name, namesOf(this.project.types)));
    } else if (this.typesBeingRead.has(name)) {
      this.report(usedAt, `The type "${name}" has itself among its children, so making one would never end.`);
    } else if (this.typesBeingRead.size > LIMITS.hierarchyDepth) {
      this.report(usedAt, `Nodes can nest at most ${LIMITS.hierarchyDepth} deep.`);
    } else {
      this.typesBeingRead.add(name);
      const path = ['types', name];
      const base = this.readBase(name, type);
      const read = this.read(
        type,
        base ?? { ...PLAIN, kind: this.intern({ ...PLAIN_KIND, type: name }) },
        undefined,
        path,
      );
      const bases = lineageOf(this.project, name).slice(1);
      const prefab = base ? { ...read, kind: this.intern({ ...read.kind, type: name, bases }) } : read;
      if (!isListOfBlocks(type.events ?? []))
        this.report([...path, 'events'], 'This is no list of events, each in { }, so it is ignored.', 'warning');
      this.typesBeingRead.delete(name);
      this.types.set(name, prefab);
      return prefab;
    }
    return PLAIN;
  }

  readNodes(nodes: readonly SceneNode[] | undefined, path: Path): SizedPrefab[] {
    return (nodes ?? []).map((node, index) => {
      const base = node.type === undefined ? PLAIN : this.readType(node.type, [...path, index, 'type']);
      return this.read(node, base, node.name, [...path, index]);
    });
  }

  readVariables(variables: Dictionary<Json> | undefined, path: Path): Map<string, Value> {
    return new Map(entriesOf(variables).map(([name, first]) => [name, this.readValue(first, path, 'variables', name)]));
  }

  report(path: Path, message: string, severity: Diagnostic['severity'] = 'error'): void {
    this.diagnostics.push({ severity, message, path: toPointer(path) });
  }

  /** What a type takes over from the one that it extends. Its own children replace those of the same names. */
  private readBase(name: string, type: NodeType): SizedPrefab | undefined {
    const { project } = this;
    const path = ['types', name, 'extends'];
    const base = baseOf(project, name);
    if (base === undefined) {
      if (typeof type.extends !== 'string') return undefined;
      // An older file may have a field of its own by this name, so only what looks like a misspelling stops the game.
      const others = namesOf(project.types).filter((other) => other !== name);
      const isMisspelt = didYouMean(type.extends, others) !== '';
      const message = noSuchEntry('types', type.extends, others);
      this.report(
        path,
        isMisspelt ? message : `${message} So this type extends nothing.`,
        isMisspelt ? 'error' : 'warning',
      );
      return undefined;
    }
    const lineage = lineageOf(project, base);
    if (lineage.includes(name)) {
      this.report(path, `These types extend each other in a circle: ${[name, ...lineage].join(' → ')}.`);
      return undefined;
    }
    const inherited = this.readType(base, path);
    const isReplaced = ({ kind }: Prefab): boolean =>
      kind.name !== undefined && (type.children ?? []).some((child) => child.name === kind.name);
    return { ...inherited, children: inherited.children.filter((child) => !isReplaced(child)) };
  }

  private read(source: NodeType, base: SizedPrefab, name: string | undefined, path: Path): SizedPrefab {
    const kind = this.kindOf(source, base.kind, name, path);
    const places = this.placesOf(kind);
    const values = kind === base.kind ? base.values.slice() : this.carriedOver(base, kind);

    const properties: [string, unknown][] = Object.entries(source);
    for (const [key, value] of properties) {
      const place = BUILT_IN_PLACES.get(key);
      if (place === undefined) this.noteUnknownField(key, path);
      else if (value !== undefined && !isForeignField(key, value)) values[place] = this.readValue(value, path, key);
    }
    if (source.image && !entryOf(this.project.assets, source.image)) {
      this.report([...path, 'image'], noSuchEntry('assets', source.image, namesOf(this.project.assets)), 'warning');
    }
    if (source.layer && !entryOf(this.project.layers, source.layer))
      this.report([...path, 'layer'], noSuchEntry('layers', source.layer, namesOf(this.project.layers)));
    for (const [variable, first] of entriesOf(source.variables)) {
      const place = places.get(kind.variables.get(variable)?.key ?? '');
      if (place !== undefined) values[place] = this.readValue(first, path, 'variables', variable);
    }
    for (const [id, settings] of entriesOf(source.behaviors)) {
      const behavior = this.vocabulary.behaviors.get(id);
      if (behavior)
        this.readSettings(behavior, settings, [...path, 'behaviors', id], (field, value) => {
          values[places.get(field.key) ?? values.length] = value;
        });
      if (behavior && !base.kind.behaviors.has(id))
        this.checkDefaultActions(behavior, settings, [...path, 'behaviors', id]);
    }

    if (!source.children) return { ...base, kind, values };
    const children = [...base.children, ...this.readNodes(source.children, [...path, 'children'])];
    const size = children.reduce((total, child) => total + child.size, 1);
    const height = children.reduce((most, child) => Math.max(most, child.height), 0) + 1;
    if (size <= LIMITS.nodes && height <= LIMITS.hierarchyDepth) return { kind, values, children, size, height };
    this.report(
      path,
      `A node can hold at most ${withCommas(LIMITS.nodes)} nodes, nested ${LIMITS.hierarchyDepth} deep.`,
    );
    return { ...PLAIN, kind, values };
  }

  private kindOf(source: NodeType, base: Kind, name: string | undefined, path: Path): Kind {
    let added: Map<string, Field> | undefined;
    for (const [variable, first] of entriesOf(source.variables)) {
      const type = isObject(first) ? 'record' : declaredTypeOf(Array.isArray(first) ? [] : first);
      const inherited = base.variables.get(variable)?.type;
      if (inherited === undefined) {
        (added ??= new Map(base.variables)).set(variable, variableField(variable, type));
      } else if (inherited !== type) {
        const message = `"${variable}" is ${TYPE_PHRASES[inherited]} in the type "${base.type}", so it cannot be ${TYPE_PHRASES[type]} here.`;
        this.report([...path, 'variables', variable], message);
      }
    }
    if (!added && name === undefined && !source.groups && !source.behaviors) return base;

    const behaviors = new Map(base.behaviors);
    const graphs = new Map(base.graphs);
    for (const [id, settings] of entriesOf(source.behaviors)) {
      const behavior = this.vocabulary.behaviors.get(id);
      const graph = entryOf(settings, behavior?.settings.find(({ refers }) => refers === 'graphs')?.name ?? '');
      if (graph === '') graphs.delete(id);
      else if (typeof graph === 'string') graphs.set(id, graph);
      if (behavior) behaviors.set(behavior.id, fieldsOfBehavior(behavior));
      else if (isObject(this.project.behaviors) && entryOf(this.project.behaviors, id) !== undefined)
        this.report(
          ['behaviors', id],
          'A behavior has "settings" and "state" in { }, and "events" in [ ], each of them in { }.',
        );
      else
        this.report(
          [...path, 'behaviors', id],
          `No provider that is loaded has a behavior "${id}".${didYouMean(id, this.vocabulary.behaviors.keys())}`,
        );
    }
    const groups = [...new Set([...base.groups, ...(source.groups ?? [])])];
    return this.intern({
      type: base.type,
      bases: base.bases,
      name,
      groups,
      variables: added ?? base.variables,
      behaviors,
      graphs: [...graphs],
    });
  }

  private readSettings(
    behavior: Behavior,
    settings: Dictionary<Json>,
    path: Path,
    store: (field: Field, value: Value) => void,
  ): void {
    for (const [name, given] of entriesOf(settings)) {
      const setting = behavior.settings.find((each) => each.name === name);
      if (!setting) {
        const hint = didYouMean(
          name,
          behavior.settings.map((each) => each.name),
        );
        this.report([...path, name], `The behavior "${behavior.id}" has no setting "${name}".${hint}`, 'warning');
        continue;
      }
      try {
        if (given === null && setting.type === 'node') continue;
        if (given === null && setting.type !== 'any')
          throw new Fault(`Expected ${TYPE_PHRASES[setting.type]}, but found null.`);
        store(setting, withinBounds(setting, CONVERSIONS[setting.type](fromPlain(given))));
        setting.options.check?.(given, (message, within = []) => this.report([...path, name, ...within], message));
      } catch (error) {
        this.report([...path, name], messageOf(error));
      }
      if (setting.refers && setting.refers !== 'signals' && typeof given === 'string' && given !== '') {
        const known = entryNames(this.project, setting.refers, this.vocabulary, setting.options.graphKind);
        if (!known.includes(given)) this.report([...path, name], noSuchEntry(setting.refers, given, known));
      }
    }
  }

  /** A setting's default may name one of the default input actions, which a project with its own can lack. */
  private checkDefaultActions({ settings: declared }: Behavior, settings: Dictionary<Json>, path: Path): void {
    for (const { name, refers, initial } of declared) {
      if (refers !== 'inputActions' || typeof initial !== 'string' || initial === '') continue;
      if (!Object.hasOwn(settings, name) && !entryNames(this.project, refers, this.vocabulary).includes(initial))
        this.report(path, `Its "${name}" is the input action "${initial}", which the project lacks.`, 'warning');
    }
  }

  private readValue(data: unknown, path: Path, ...keys: Path): Value {
    if (typeof data === 'number' || typeof data === 'boolean') return data;
    try {
      return fromPlain(data);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.report([...path, ...keys], error.message);
      return null;
    }
  }

  /** Unknown fields are kept, since a later version may know them, but whoever wrote one expects it to do something. */
  private noteUnknownField(key: string, path: Path): void {
    if (STRUCTURE.includes(key) || key === 'comment' || key === 'imported') return;
    const isType = path.length === 2;
    if (isType && TYPE_STRUCTURE.includes(key)) return;
    const hint = didYouMean(key, [...BUILT_IN_FIELDS.keys(), ...STRUCTURE, ...(isType ? TYPE_STRUCTURE : [])]);
    const advice = this.vocabulary.behaviors.has(key)
      ? ' A behavior goes under "behaviors".'
      : TYPE_STRUCTURE.includes(key)
        ? ' Only a type can have it.'
        : hint || ' A value that the node keeps goes under "variables".';
    this.report([...path, key], `"${key}" means nothing here.${advice}`, 'warning');
  }

  private carriedOver(base: Prefab, kind: Kind): Value[] {
    const basePlaces = this.placesOf(base.kind);
    return fieldsOfKind(kind).map((field) => {
      const place = basePlaces.get(field.key);
      return place === undefined ? field.initial : (base.values[place] ?? null);
    });
  }

  private placesOf(kind: Kind): Map<string, number> {
    let places = this.places.get(kind);
    if (!places)
      this.places.set(kind, (places = new Map(fieldsOfKind(kind).map((field, place) => [field.key, place]))));
    return places;
  }

  private intern(kind: Kind): Kind {
    const key = kindKey(kind);
    const known = this.kinds.get(key);
    if (!known) this.kinds.set(key, kind);
    return known ?? kind;
  }
}
