/** The files that a project names, for programs in Node. Nothing here reads or writes outside the project's folder, even by a link. */
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { joinFiles, type Layout } from '../sheets/assets/layout.ts';
import { isAssetPath, mediaTypeOf } from '../sheets/assets/paths.ts';
import { describeMissingFile, filePlaces, filesOf } from '../sheets/assets/places.ts';
import type { Diagnostic } from '../sheets/diagnostic.ts';
import { ASSET_LIMITS } from '../sheets/limits.ts';
import { toPointer } from '../sheets/pointer.ts';
import type { Project } from '../sheets/project.ts';
import { causeOf, codeOf } from './system-errors.ts';

const LFS_POINTER = 'version https://git-lfs';

/** Where a path leads once all links are followed. Its last parts need not exist. */
function realPathOf(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    if (fs.lstatSync(path, { throwIfNoEntry: false }))
      throw new Error('it is a link that leads nowhere', { cause: error });
    return join(realPathOf(dirname(path)), basename(path));
  }
}

/** The folder that a project's paths start from. For a link to a project it is that of the project itself. */
export function folderOfProject(file: string): string {
  try {
    return dirname(realPathOf(resolve(file)));
  } catch {
    return dirname(resolve(file));
  }
}

/** The file that a project's path stands for, which need not exist. Throws if it may not be used. */
export function assetFileAt(folder: string, path: string): string {
  if (!isAssetPath(path)) throw new Error('it is no image, sound or font within the project’s folder');
  const file = realPathOf(join(folder, path));
  const within = relative(folder, file);
  if (isAbsolute(within) || within.split(sep)[0] === '..') throw new Error('a link leads out of the project’s folder');
  if (!isAssetPath(within.replaceAll(sep, '/')))
    throw new Error('a link leads to a hidden file, or to one of another kind');
  return file;
}

/** Throws an error whose `causeOf` says why it cannot. */
export function readAssetFile(folder: string, path: string): Buffer {
  const file = assetFileAt(folder, path);
  const stats = fs.statSync(file);
  // Reading a pipe would never end.
  if (!stats.isFile()) throw new Error('it is not an ordinary file');
  if (stats.size > ASSET_LIMITS.readBytes) throw new Error(`it is larger than ${ASSET_LIMITS.readBytes / 2 ** 20} MB`);
  const bytes = fs.readFileSync(file);
  if (bytes.length === 0) throw new Error('it is empty');
  if (bytes.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER)
    throw new Error('it is a Git LFS pointer, so run "git lfs pull"');
  return bytes;
}

/** Whether a new file with these bytes would destroy something there. */
export function standsInTheWay(folder: string, path: string, bytes: Uint8Array): boolean {
  if (!fs.lstatSync(join(folder, path), { throwIfNoEntry: false })) return false;
  try {
    return !readAssetFile(folder, path).equals(bytes);
  } catch {
    return true;
  }
}

export interface ProjectWithFiles {
  /** With the content of its files as `data:` URLs. */
  readonly project: Project;
  /** `undefined` for a project that is one file. */
  readonly layout: Layout | undefined;
  /** An error for each use of a file that cannot be read. */
  readonly missing: readonly Diagnostic[];
}

/** Reads the files that a project names. `written` is what its own `file` holds. */
export function withAssetFiles(file: string, written: Project): ProjectWithFiles {
  const folder = folderOfProject(file);
  const [contents, causes] = [new Map<string, string>(), new Map<string, string>()];
  for (const path of filesOf(written)) {
    try {
      contents.set(path, `data:${mediaTypeOf(path)};base64,${readAssetFile(folder, path).toString('base64')}`);
    } catch (error) {
      causes.set(path, causeOf(error));
    }
  }
  const { project, layout } = joinFiles(written, contents);
  const missing = filePlaces(project).map((place): Diagnostic => ({
    severity: 'error',
    message: describeMissingFile(place, causes.get(place.data)),
    path: toPointer(place.path),
  }));
  return { project, layout, missing };
}
