/** Finds the mentions of a name outside the lines of sheets. These can be recognised without the checker. */
import { behaviorsOf, ENABLED } from '../behaviors.ts';
import { entriesOf, entryOf, isArray, isObject, namesOf } from '../dictionary.ts';
import type { Path } from '../pointer.ts';
import type { Json, Project, SceneNode } from '../project.ts';
import { baseOf, lineageOf, resolvedType } from '../types.ts';
import { EVERYWHERE, kindReferredTo, type Mention } from './mention.ts';
import { nodesOf, reachesOf, topBlocksOf, type NodeVisit } from './walk.ts';

/** What a behavior's setting names, if it names something. */
export type SettingRefers = (behavior: string, setting: string) => string | undefined;

/** Those parts of a project whose keys are not names of entries, or have rules of their own. */
const OTHER_PARTS = ['screen', 'variables', 'tunables', 'types'];

export function sceneTie(scene: string): string {
  return `scene ${scene}`;
}

function everywhere(kind: string, name: string, path: Path, form: Mention['form'], declares = false): Mention {
  return { kind, name, ties: EVERYWHERE, path, form, declares };
}

function* entryMentions(project: Project, name: string): Generator<Mention> {
  const parts: [string, unknown][] = Object.entries(project);
  for (const [section, entries] of parts) {
    if (!OTHER_PARTS.includes(section) && isObject(entries) && Object.hasOwn(entries, name))
      yield everywhere(section, name, [section, name], 'key', true);
  }
  if (entryOf(project.variables, name) !== undefined)
    yield everywhere('variables', name, ['variables', name], 'key', true);
  for (const [asset, { animations }] of entriesOf(project.assets))
    if (entryOf(animations, name))
      yield everywhere('animations', name, ['assets', asset, 'animations', name], 'key', true);
  if (entryOf(project.tunables, name))
    yield { ...everywhere('variables', name, ['tunables', name], 'key'), goesWithIt: true };
  if (project.start === name) yield everywhere('scenes', name, ['start'], 'value');

  for (const [sceneName, { sheet, variables }] of entriesOf(project.scenes)) {
    const path = ['scenes', sceneName];
    if (sheet === name) yield everywhere('sheets', name, [...path, 'sheet'], 'value');
    if (sheet === undefined && sceneName === name) yield everywhere('sheets', name, path, 'implied');
    if (entryOf(variables, name) !== undefined)
      yield {
        ...everywhere('variables', name, [...path, 'variables', name], 'key', true),
        ties: [sceneTie(sceneName)],
      };
  }
}

/** A setting names entries by its text, the texts in its list or the keys of its record. */
function settingMentions(value: Json, kind: string, name: string, path: Path): Mention[] {
  if (isArray(value)) return value.flatMap((item, index) => settingMentions(item, kind, name, [...path, index]));
  if (isObject(value)) return namesOf(value).includes(name) ? [everywhere(kind, name, [...path, name], 'key')] : [];
  return value === name ? [everywhere(kind, name, path, 'value')] : [];
}

/** The names under which a node's variables hold. */
export function variableTies(project: Project, { node, type }: NodeVisit): readonly string[] {
  const lineage = type === undefined ? [] : lineageOf(project, type);
  const owners = [...lineage, node.name, ...(node.groups ?? []), ...(resolvedType(project, type)?.groups ?? [])];
  const ties = owners.filter((owner) => owner !== undefined);
  return ties.length > 0 ? ties : EVERYWHERE;
}

/** A record's key names a variable of the node itself. A text may name that of any node, as a zone's does. */
function tiedToOwner(project: Project, visit: NodeVisit, mention: Mention): Mention {
  const hasIt = ({ variables }: SceneNode): boolean => entryOf(variables, mention.name) !== undefined;
  const owners = mention.form === 'key' ? [visit] : nodesOf(project, hasIt);
  return { ...mention, ties: owners.flatMap((owner) => variableTies(project, owner)) };
}

function settingMention(behavior: string, name: string, path: Path): Mention {
  return { kind: 'settings', name, ties: [behavior], path, form: 'key' };
}

/** The settings and state that the project's behaviors declare, and what their defaults name. */
function* behaviorMentions(project: Project, name: string): Generator<Mention> {
  for (const [id, behavior] of entriesOf(behaviorsOf(project))) {
    for (const part of ['settings', 'state', 'options'] as const) {
      if (name === ENABLED || !Object.hasOwn(behavior[part] ?? {}, name)) continue;
      yield {
        ...settingMention(id, name, ['behaviors', id, part, name]),
        declares: part !== 'options',
        goesWithIt: true,
      };
    }
    for (const [setting, value] of entriesOf(behavior.settings)) {
      const refers = entryOf(behavior.options, setting)?.refers;
      if (refers !== undefined)
        yield* settingMentions(value, kindReferredTo(refers), name, ['behaviors', id, 'settings', setting]);
    }
  }
}

function* nodeMentions(project: Project, visit: NodeVisit, name: string, refers: SettingRefers): Generator<Mention> {
  const { node, path, type, isType } = visit;
  if (type === name)
    yield everywhere('nodes', name, isType ? path : [...path, 'type'], isType ? 'key' : 'value', isType);
  if (!isType && node.name === name) yield everywhere('nodes', name, [...path, 'name'], 'value', true);
  for (const [index, group] of (node.groups ?? []).entries())
    if (group === name) yield everywhere('nodes', name, [...path, 'groups', index], 'value', true);
  if (node.image === name) yield everywhere('assets', name, [...path, 'image'], 'value');
  if (node.layer === name) yield everywhere('layers', name, [...path, 'layer'], 'value');

  if (isType && node.extends === name)
    yield { ...everywhere('nodes', name, [...path, 'extends'], 'value'), goesWithIt: true };

  const inherited = resolvedType(project, isType ? baseOf(project, type ?? '') : type);
  if (entryOf(node.variables, name) !== undefined) {
    const declares = entryOf(inherited?.variables, name) === undefined;
    const mention = everywhere('nodeVariables', name, [...path, 'variables', name], 'key', declares);
    yield { ...mention, ties: variableTies(project, visit) };
  }
  for (const [behavior, settings] of entriesOf(node.behaviors)) {
    const isOwn = (behavior === name || Object.hasOwn(settings, name)) && entryOf(behaviorsOf(project), behavior);
    const listed = [...path, 'behaviors', behavior];
    if (isOwn && behavior === name) yield { ...everywhere('behaviors', name, listed, 'key'), goesWithIt: true };
    if (isOwn && name !== ENABLED && Object.hasOwn(settings, name))
      yield { ...settingMention(behavior, name, [...listed, name]), goesWithIt: true };
    for (const [setting, value] of entriesOf(settings)) {
      const section = refers(behavior, setting);
      if (section === undefined) continue;
      const found = settingMentions(value, kindReferredTo(section), name, [...path, 'behaviors', behavior, setting]);
      if (section === 'namedPoints') yield* found.map((each) => ({ ...each, declares: each.form === 'key' }));
      else yield* section === 'nodeVariables' ? found.map((each) => tiedToOwner(project, visit, each)) : found;
    }
  }
}

export function* outlineMentions(project: Project, name: string, refers: SettingRefers): Generator<Mention> {
  yield* entryMentions(project, name);
  yield* behaviorMentions(project, name);
  for (const visit of nodesOf(project)) yield* nodeMentions(project, visit, name, refers);

  const reachOf = reachesOf(project);
  for (const { holder, block, path } of topBlocksOf(project)) {
    if ('include' in block && block.include === name) yield everywhere('sheets', name, [...path, 'include'], 'value');
    if ('group' in block && block.group === name)
      yield { ...everywhere('eventGroups', name, [...path, 'group'], 'value', true), ties: reachOf(holder).sheets };
  }
}
