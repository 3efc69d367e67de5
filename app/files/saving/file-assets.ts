/** The images, sounds and fonts that `playsheet edit` serves as files beside its project. */
import * as v from 'valibot';
import { create } from 'zustand';
import { dataUrlOf } from '../../../sheets/assets/data-url.ts';
import {
  inFolder,
  joinFiles,
  layoutForCopy,
  planSave,
  USUAL_FOLDER,
  type Layout,
  type SavePlan,
} from '../../../sheets/assets/layout.ts';
import { forEachAtOnce } from '../../../sheets/assets/load.ts';
import { encodePath } from '../../../sheets/assets/paths.ts';
import { filesOf } from '../../../sheets/assets/places.ts';
import type { Project } from '../../../sheets/project.ts';
import { NO_REVISION } from './home.ts';

export const PRECONDITION_FAILED = 412;

export const tagOf = (response: Response) => response.headers.get('ETag')?.replaceAll('"', '') ?? NO_REVISION;

/** Why each of the served project's files cannot be read, by its path. */
export const useFileProblems = create<{ causes: ReadonlyMap<string, string> }>(() => ({ causes: new Map() }));

const listing = v.array(v.object({ path: v.string(), tag: v.string(), problem: v.optional(v.string()) }));

/** Sends a request to a path beneath the project's own. Rejects for a failure whose status is not `expected`. */
export type Send = (path: string, options?: RequestInit, expected?: number) => Promise<Response>;

export class FileAssets {
  /** The form that the user has chosen for the project, until it has been saved in that form. */
  wantsFolder: boolean | undefined;
  readonly #send: Send;
  /** What the project's file said when it was last read or written. */
  #layout: Layout | undefined;
  /** The files as they were last seen, so that only changed ones are fetched. */
  #files = new Map<string, { tag: string; data: string }>();

  /** The last save of a folder. Most edits touch no asset, and can use its plan again. */
  #saved: { project: Project; plan: SavePlan } | undefined;

  constructor(send: Send) {
    this.#send = send;
  }

  get isFolder(): boolean {
    return this.wantsFolder ?? this.#layout !== undefined;
  }

  /** Changes whenever any of the files does. It is empty if there are none. */
  get revision(): string {
    const paths = new Set(this.#layout?.files.map(({ path }) => path));
    return [...paths]
      .toSorted()
      .map((path) => ` ${this.#files.get(path)?.tag ?? NO_REVISION}`)
      .join('');
  }

  /** The project with the content of its files. A missing one stays a path. */
  async read(written: Project): Promise<Project> {
    const paths = filesOf(written);
    const listed = paths.length > 0 ? v.parse(listing, await (await this.#send('/assets/')).json()) : [];
    // A page hears of its own saves too.
    const isAsSaved = listed.every(({ path, tag }) => this.#files.get(path)?.tag === tag);
    if (isAsSaved && written === this.#saved?.plan.written && listed.length === paths.length)
      return this.#saved.project;
    this.#saved = undefined;
    const states = new Map(listed.map((state) => [state.path, state]));
    const files = new Map<string, { tag: string; data: string }>();
    const causes = new Map<string, string>();
    await forEachAtOnce(paths, async (path) => {
      const [state, known] = [states.get(path), this.#files.get(path)];
      if (known && known.tag === state?.tag) return void files.set(path, known);
      if (state?.problem !== undefined) return void causes.set(path, state.problem);
      const response = await this.#send(`/assets/${encodePath(path)}`, {}, 404);
      if (!response.ok) return void causes.set(path, await response.text());
      files.set(path, { tag: tagOf(response), data: dataUrlOf(path, new Uint8Array(await response.arrayBuffer())) });
    });
    const { project, layout } = joinFiles(written, new Map(Array.from(files, ([path, { data }]) => [path, data])));
    this.#layout = layout && { ...layout, former: this.#layout?.former ?? [] };
    this.#files = files;
    if (causes.size + useFileProblems.getState().causes.size > 0) useFileProblems.setState({ causes });
    return project;
  }

  /** The project's file is gone or damaged, so nothing says that its assets are still there. The next save brings them all. */
  doubt(): void {
    this.#saved = undefined;
    this.#layout &&= layoutForCopy(this.#layout);
  }

  /**
   * Writes the assets that have changed, and then has `writeProject` write the project's own file. Gives false if someone
   * else has changed one of those files.
   */
  async write(
    project: Project,
    isProjectUnchanged: () => Promise<boolean>,
    writeProject: (written: Project) => Promise<boolean>,
  ): Promise<boolean> {
    const { wantsFolder, isFolder } = this;
    const before = isFolder ? (this.#layout ?? { folder: USUAL_FOLDER, files: [] }) : undefined;
    const taken = new Set<string>();
    const sent = new Map<string, string>();
    for (;;) {
      const plan = before && (this.#planAgain(project) ?? planSave(project, before, (path) => taken.has(path)));
      const writes = plan?.writes.filter(({ path, data }) => sent.get(path) !== data) ?? [];
      if (writes.length === 0) {
        if (!(await writeProject(plan?.written ?? project))) return false;
        this.#layout = plan?.layout;
        this.#saved = plan && { project, plan };
        if (this.wantsFolder === wantsFolder) this.wantsFolder = undefined;
        return true;
      }
      if (!(await isProjectUnchanged())) return false;
      for (const { path, data, bytes, replaces } of writes) {
        const headers: HeadersInit = replaces ? { 'If-Match': `"${this.#files.get(path)?.tag ?? NO_REVISION}"` } : {};
        const options = { method: 'PUT', headers, body: bytes };
        const response = await this.#send(`/assets/${encodePath(path)}`, options, PRECONDITION_FAILED);
        if (response.ok) {
          this.#files.set(path, { tag: tagOf(response), data });
          sent.set(path, data);
        } else if (replaces) {
          return false;
        } else {
          taken.add(path);
        }
      }
    }
  }

  #planAgain(project: Project): SavePlan | undefined {
    const last = this.#saved;
    if (!last || last.project.assets !== project.assets || last.project.fonts !== project.fonts) return undefined;
    const { layout, written } = last.plan;
    return {
      layout,
      writes: [],
      written: inFolder({ ...project, assets: written.assets, fonts: written.fonts }, layout.folder),
    };
  }
}
