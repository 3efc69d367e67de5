/**
 * The folders of the editor's list. A project keeps them by section, each with its members:
 * `"folders": { "types": { "Enemies": ["Bat"], "Enemies/Bosses": ["Dragon"] } }`. They mean nothing to a game.
 */
import { entriesOf, entryOf, isArray, isObject, namesOf } from './dictionary.ts';
import { fromPointer, isWithin, toPointer, valueAt, withValueAt } from './pointer.ts';
import type { Project } from './project.ts';

/** The pointers of the members, by the folder's path, in which "/" parts a folder from the one that it is in. */
export type Folders = ReadonlyMap<string, readonly string[]>;

const isListOfTexts = (value: unknown): value is string[] =>
  isArray(value) && value.every((each) => typeof each === 'string');

function isFolders(value: unknown): boolean {
  const isSection = (section: unknown) =>
    isObject(section) && entriesOf(section).every(([, each]) => isListOfTexts(each));
  return isObject(value) && entriesOf(value).every(([, section]) => isSection(section));
}

/** An older file may have a field of its own by this name. That is kept as it is, and the project can have no folders. */
export function canHaveFolders({ folders }: Project): boolean {
  return folders === undefined || isFolders(folders);
}

/** A member is written as its name. One that stands elsewhere, as a scene's variable does, is written as its pointer. */
const pointerOf = (section: string, member: string) => (member.startsWith('/') ? member : toPointer([section, member]));

function memberAt(section: string, pointer: string): string {
  const [first, name = '/', deeper] = fromPointer(pointer);
  return first === section && deeper === undefined && !name.startsWith('/') ? name : pointer;
}

export const parentOfFolder = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOfFolder = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A path without empty steps, or spaces round them. */
export function tidyPath(path: string): string {
  return path
    .split('/')
    .flatMap((step) => step.trim() || [])
    .join('/');
}

/** Every folder of a section, also those that only a longer path names. A member that is listed twice is in the first. */
export function foldersOf(project: Pick<Project, 'folders'>, section: string): Folders {
  const written = valueAt(project.folders, [section]);
  const folders = new Map<string, string[]>();
  const seen = new Set<string>();
  for (const [given, members] of isObject(written) ? entriesOf(written) : []) {
    const path = tidyPath(given);
    if (!isListOfTexts(members)) continue;
    for (let each = path; each !== ''; each = parentOfFolder(each)) folders.set(each, folders.get(each) ?? []);
    for (const pointer of members.map((member) => pointerOf(section, member)))
      if (!seen.has(pointer) && seen.add(pointer)) folders.get(path)?.push(pointer);
  }
  return folders;
}

function withFolders(
  project: Project,
  section: string,
  folders: Iterable<readonly [string, readonly string[]]>,
): Project {
  if (!canHaveFolders(project)) return project;
  const entries = Array.from(
    folders,
    ([path, pointers]) => [path, pointers.map((each) => memberAt(section, each))] as const,
  );
  const written = Object.fromEntries(entries.toSorted(([one], [other]) => (one < other ? -1 : 1)));
  if (JSON.stringify(written) === JSON.stringify(valueAt(project.folders, [section]) ?? {})) return project;
  const result = withValueAt(project, ['folders', section], entries.length > 0 ? written : undefined);
  return isObject(result.folders) && namesOf(result.folders).length === 0
    ? withValueAt(result, ['folders'], undefined)
    : result;
}

/** Puts things in a folder, which is made if it is new. With an empty path they are in none. */
export function withFiled(project: Project, section: string, pointers: readonly string[], path: string): Project {
  const moved = new Set(pointers);
  const folders = new Map(
    Array.from(foldersOf(project, section), ([each, members]) => [
      each,
      members.filter((member) => !moved.has(member)),
    ]),
  );
  if (path !== '') folders.set(path, [...(folders.get(path) ?? []), ...moved]);
  return withFolders(project, section, folders);
}

/** Renames or moves a folder, with all in it. It merges with one that has that path. An empty path takes it away. */
export function withFolderMoved(project: Project, section: string, from: string, to: string): Project {
  const folders = new Map<string, readonly string[]>();
  for (const [path, members] of foldersOf(project, section)) {
    const now = isWithin(path, from) ? tidyPath(to + path.slice(from.length)) : path;
    if (now !== '') folders.set(now, [...(folders.get(now) ?? []), ...members]);
  }
  return withFolders(project, section, folders);
}

function withMembers(project: Project, change: (pointer: string) => readonly string[]): Project {
  return (isObject(project.folders) ? namesOf(project.folders) : []).reduce((result, section) => {
    let isChanged = false;
    const folders = Array.from(foldersOf(result, section), ([path, members]) => {
      const now = members.flatMap(change);
      isChanged ||= now.length !== members.length || now.some((each, place) => each !== members[place]);
      return [path, now] as const;
    });
    return isChanged ? withFolders(result, section, folders) : result;
  }, project);
}

/** After a rename, a thing is in the folder that it was in. */
export function withMemberRenamed(project: Project, from: string, to: string): Project {
  return withMembers(project, (pointer) =>
    isWithin(pointer, from) ? [to + pointer.slice(from.length)] : pointer === to ? [] : [pointer],
  );
}

/** A copy goes in the folder of its original. */
export function withMemberCopied(project: Project, original: string, copy: string): Project {
  return withMembers(project, (pointer) => (pointer === original ? [pointer, copy] : [pointer]));
}

/** Takes what an edit has deleted out of its folder. */
export function withoutDeletedMembers(before: Project, after: Project): Project {
  if (!isObject(after.folders)) return after;
  const isSame = (section: string) => valueAt(before, [section]) === valueAt(after, [section]);
  if (namesOf(after.folders).every(isSame) && (!entryOf(after.folders, 'variables') || isSame('scenes'))) return after;
  return withMembers(after, (pointer) => {
    const path = fromPointer(pointer);
    return valueAt(after, path) === undefined && valueAt(before, path) !== undefined ? [] : [pointer];
  });
}
