/**
 * A part is one behavior or type with all that it needs. Its file is a small project, whose field `part` says which entry
 * it is for.
 */
import type { CheckedProject } from '../../../engine/index.ts';
import { behaviorsOf } from '../../../sheets/behaviors.ts';
import { entriesOf, entryOf, isArray, isObject, namesOf } from '../../../sheets/dictionary.ts';
import { holderAt, pointerOfHolder, sheetOf, type Holder } from '../../../sheets/holders.ts';
import { tokenize } from '../../../sheets/lines/tokens.ts';
import { isWithin, toPointer, valueAt, withValueAt, type Path } from '../../../sheets/pointer.ts';
import { FORMAT_VERSION, type NodeType, type Project } from '../../../sheets/project.ts';
import { lineOf, spanOf, type Mention } from '../../../sheets/refactor/mention.ts';
import { nodesOf } from '../../../sheets/refactor/walk.ts';
import { laidOver, resolvedType } from '../../../sheets/types.ts';
import { meantBy, mentionsOf } from '../../logic/search/names/uses.ts';

export interface Part {
  readonly project: Project;
  readonly main: Holder;
  /** Pointers to types and scenes that only hold the place of a name. A project that has the name keeps its own. */
  readonly standIns: readonly string[];
}

export function fileOfPart({ project, main, standIns }: Part): Project & { part: object } {
  return { ...project, part: { main: pointerOfHolder(main), ...(standIns.length > 0 && { standIns }) } };
}

/** Returns `undefined` for a file that is a whole project. */
export function partIn(file: Project): Part | undefined {
  const [pointer, standIns] = ['main', 'standIns'].map((key) => valueAt(file, ['part', key]));
  const main = typeof pointer === 'string' ? holderAt(pointer) : undefined;
  if (!main || main.section === 'sheets' || !sheetOf(file, main)) return undefined;
  return {
    project: withValueAt(file, ['part'], undefined),
    main,
    standIns: isArray(standIns) ? standIns.map(String) : [],
  };
}

/** The longest text that is searched for names. Longer ones are pictures and sounds. */
const LONGEST_LINE = 10_000;

/** Every key, text and word within a value, any of which may be a name. */
function wordsIn(value: unknown): string[] {
  if (isArray(value)) return value.flatMap(wordsIn);
  if (isObject(value)) return entriesOf(value).flatMap(([key, inner]) => [...wordsIn(key), ...wordsIn(inner)]);
  if (typeof value !== 'string' || value.length > LONGEST_LINE) return [];
  return [value, ...tokenize(value).map((token) => token.value), ...(value.match(/[\p{L}\p{N}_]+/gu) ?? [])];
}

/** A type with the variables and behaviors of a node that has a name, or is in a group, so that lines about it check. */
function standInFor(source: Project, name: string, file: Project): NodeType {
  const [first] = nodesOf(source, (node) => node.name === name || (node.groups?.includes(name) ?? false));
  const { variables, behaviors } = laidOver(resolvedType(source, first?.type) ?? {}, first?.node ?? {});
  const ids = namesOf(behaviors).filter((id) => !entryOf(behaviorsOf(source), id) || entryOf(file.behaviors, id));
  return { variables, behaviors: Object.fromEntries(ids.map((id) => [id, {}])) };
}

/** Whether a mention is the first input of a call that makes nodes of it, for which a blank stand-in would not do. */
function isCreatedBy(project: Project, mention: Mention, call: 'createOf' | 'createChunk'): boolean {
  const before = String(lineOf(project, mention)).slice(0, spanOf(mention)?.start ?? 0);
  return new RegExp(String.raw`\b${call}\(\s*(\w+:\s*)?['"]?$`).test(before);
}

export function exportPart(checked: CheckedProject, main: Holder): Part {
  const source = checked.project;
  let project: Project = { playsheet: FORMAT_VERSION };
  const taken = new Map<string, Path>();
  const absent = { nodes: new Set<string>(), scenes: new Set<string>() };
  const isTaken = ({ path }: Mention): boolean =>
    [...taken.keys()].some((pointer) => isWithin(toPointer(path), pointer));

  function take(from: Path, to = from): void {
    const value = valueAt(source, from);
    if (value === undefined || taken.has(toPointer(from))) return;
    taken.set(toPointer(from), from);
    project = withValueAt(project, to, value);
  }

  function follow(use: Mention): void {
    const { kind, name } = use;
    const declarations = meantBy(checked, use).filter(({ declares }) => declares);
    const entry = declarations.find(({ path }) => path.length === 2);
    const [first] = declarations;
    if (isCreatedBy(source, use, 'createOf')) for (const type of checked.symbols.typesIn(name)) take(['types', type]);
    if (isCreatedBy(source, use, 'createChunk')) take(['scenes', name, 'nodes']);
    if (kind === 'scenes') absent.scenes.add(name);
    else if (entry) take(entry.path);
    else if (kind === 'nodes') absent.nodes.add(name);
    else if (!first || declarations.some(isTaken)) return;
    else if (kind === 'variables') take(first.path, ['variables', name]);
    else if (kind === 'functions' && first.path[0] !== 'sheets') take(first.path.slice(0, 2));
    else if (kind === 'functions') {
      const sheet = `${main.name} functions`;
      take(first.path.slice(0, -1), ['sheets', sheet, 'events', entryOf(project.sheets, sheet)?.events?.length ?? 0]);
      // Functions are known only in a scene that runs their sheet.
      project = withValueAt(project, ['scenes', sheet], {});
    }
  }

  take([main.section, main.name]);
  for (const [pointer, path] of taken) {
    for (const word of new Set(wordsIn(valueAt(source, path)))) {
      const uses = mentionsOf(checked, word).filter(
        (each) => !each.unsure && !each.declares && isWithin(toPointer(each.path), pointer),
      );
      uses.forEach(follow);
    }
  }

  const declared = new Set(nodesOf(project).flatMap(({ node }) => [node.name, ...(node.groups ?? [])]));
  const standIns = [
    ...[...absent.nodes]
      .filter((name) => !declared.has(name))
      .map((name) => ({ path: ['types', name], value: standInFor(source, name, project) })),
    ...[...absent.scenes]
      .filter((name) => !entryOf(project.scenes, name))
      .map((name) => ({ path: ['scenes', name], value: {} })),
  ];
  for (const { path, value } of standIns) project = withValueAt(project, path, value);
  return { project, main, standIns: standIns.map(({ path }) => toPointer(path)) };
}
