import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { isAssetPath, pathKey } from '../../sheets/assets/paths.ts';
import { ASSET_LIMITS } from '../../sheets/limits.ts';
import { folderOfProject, readAssetFile, standsInTheWay } from '../../loader/asset-files.ts';
import { causeOf } from '../failure.ts';
import { writeAssetFile } from '../write-project.ts';
import { POLL_MS, versionOf } from './change-stream.ts';
import { bodyOf, hashOf, NO_TAG, respond, STATUS } from './respond.ts';

/** Many files are looked at less often, so that looking takes about a hundredth of the time. */
const POLL_MS_PER_FILE = 1;

/** A file's `tag` changes with its content. One that cannot be read has a `problem`. */
interface FileState {
  readonly tag: string;
  readonly problem?: string;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return '';
  }
}

/** The images, sounds and fonts of the served project. It gives out only those that the project's file names. */
export class ServedAssets {
  readonly #projectFile: string;
  readonly #namedFiles: () => readonly string[];
  readonly #states = new Map<string, { version: string; state: FileState }>();

  constructor(projectFile: string, namedFiles: () => readonly string[]) {
    this.#projectFile = projectFile;
    this.#namedFiles = namedFiles;
  }

  list(response: ServerResponse): void {
    const folder = folderOfProject(this.#projectFile);
    const states = this.#namedFiles().map((path) => ({ path, ...this.#stateOf(folder, path) }));
    respond(response, STATUS.ok, JSON.stringify(states), { 'Content-Type': 'application/json' });
  }

  get(encodedPath: string, response: ServerResponse): void {
    const path = decoded(encodedPath);
    if (!this.#namedFiles().some((named) => named === path || named === `./${path}`))
      return respond(response, STATUS.notFound, 'the project names no such file');
    try {
      const bytes = readAssetFile(folderOfProject(this.#projectFile), path);
      // An SVG may hold scripts, so no browser may show a file as a page of the editor's own origin.
      const headers = { 'Content-Type': 'application/octet-stream', 'Content-Disposition': 'attachment' };
      respond(response, STATUS.ok, bytes, { ...headers, ETag: `"${hashOf(bytes)}"` });
    } catch (error) {
      respond(response, STATUS.notFound, causeOf(error));
    }
  }

  /** With `If-Match` it replaces that content of a file that the project names. Without, it only makes a new file. */
  async put(encodedPath: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = decoded(encodedPath);
    const bytes = await bodyOf(request, ASSET_LIMITS.readBytes);
    if (!isAssetPath(path)) return respond(response, STATUS.notFound, 'There is no such page.');
    if (!bytes) return respond(response, STATUS.tooLarge, `${path} is too large to be an asset.`);
    const folder = folderOfProject(this.#projectFile);
    const expected = request.headers['if-match'];
    try {
      if (standsInTheWay(folder, path, bytes)) {
        const isNamed = this.#namedFiles().some((named) => pathKey(named) === pathKey(path));
        if (!isNamed || expected !== `"${this.#stateOf(folder, path).tag}"`)
          return respond(response, STATUS.changedSince);
      }
      writeAssetFile(folder, path, bytes);
      respond(response, STATUS.noContent, '', { ETag: `"${hashOf(bytes)}"` });
    } catch (error) {
      respond(response, STATUS.failed, `Cannot write ${path}: ${causeOf(error)}.`);
    }
  }

  /**
   * Calls back when files have changed and then kept still for a moment, since a paint program writes in pieces, or takes
   * the old file away before it puts the new one there. Returns what stops it.
   */
  watch(onChange: () => void): () => void {
    const look = (): Map<string, string> => {
      const folder = folderOfProject(this.#projectFile);
      return new Map(this.#namedFiles().map((path) => [path, versionOf(join(folder, path))]));
    };
    let seen = new Map<string, string>();
    let isPending = false;
    function poll(): void {
      const now = look();
      const hasChanged = [...now].some(([path, version]) => seen.get(path) !== version);
      if (isPending && !hasChanged) onChange();
      [seen, isPending] = [now, hasChanged];
      timer = setTimeout(poll, Math.max(POLL_MS, hasChanged ? 0 : now.size * POLL_MS_PER_FILE));
    }
    let timer = setTimeout(poll, POLL_MS);
    return () => clearTimeout(timer);
  }

  /** A file is read and hashed again only once it has changed. */
  #stateOf(folder: string, path: string): FileState {
    const version = versionOf(join(folder, path));
    const known = this.#states.get(path);
    if (known?.version === version && known.state.problem === undefined) return known.state;
    let state: FileState;
    try {
      state = { tag: hashOf(readAssetFile(folder, path)) };
    } catch (error) {
      state = { tag: NO_TAG, problem: causeOf(error) };
    }
    this.#states.set(path, { version, state });
    return state;
  }
}
