/** Holds the files that the user chose to import, and resolves `res://` paths to them. */
import { sharedEnd, stepsOf, type GivenFile } from '../paths.ts';
import {
  externalOf,
  resourceOf,
  type ExternalResource,
  type GodotFile,
  type GodotResource,
  type GodotValue,
  type Properties,
  type Section,
} from './values.ts';

export type { GivenFile };

export class GivenFiles {
  /** The .tscn and .tres files that could be read. */
  readonly read = new Map<GivenFile, GodotFile>();
  /** The files that the import has looked up. */
  readonly used = new Set<GivenFile>();
  /** For each file, the paths that were matched to it without a uid. At most one of them can be right. */
  readonly pathsTo = new Map<GivenFile, Set<string>>();
  readonly #byLastStep: Map<string | undefined, GivenFile[]> = new Map();
  readonly #soundSettings = new Map<string, Properties | undefined>();
  readonly #byUid = new Map<string, GivenFile>();

  constructor(files: readonly GivenFile[]) {
    for (const file of files) {
      const last = stepsOf(file.name).at(-1);
      this.#byLastStep.set(last, [...(this.#byLastStep.get(last) ?? []), file]);
    }
  }

  addRead(file: GivenFile, content: GodotFile): void {
    this.read.set(file, content);
    if (content.uid !== undefined && !this.#byUid.has(content.uid)) this.#byUid.set(content.uid, file);
  }

  /** Stores the settings from the `.import` file that Godot keeps beside a sound. */
  addSoundSettings(file: GivenFile, sections: readonly Section[]): void {
    this.#soundSettings.set(
      file.name.replace(/\.import$/i, ''),
      sections.find(({ tag }) => tag === 'params')?.properties,
    );
    this.used.add(file);
  }

  soundSettingsOf({ name }: GivenFile): Properties | undefined {
    return this.#soundSettings.get(name);
  }

  /** Finds a file by uid, as Godot does, or else by the best match of path endings: dropped files have no folders. */
  find({ path, uid }: Pick<ExternalResource, 'path' | 'uid'>): GivenFile | undefined {
    const steps = stepsOf(path);
    const likeness = (file: GivenFile) => sharedEnd(steps, stepsOf(file.name));
    const [byPath] = (this.#byLastStep.get(steps.at(-1)) ?? []).toSorted(
      (one, other) => likeness(other) - likeness(one) || stepsOf(one.name).length - stepsOf(other.name).length,
    );
    const byUid = this.#byUid.get(uid ?? path);
    if (byPath && !byUid) this.pathsTo.set(byPath, (this.pathsTo.get(byPath) ?? new Set<string>()).add(path));
    const found = byUid ?? byPath;
    if (found) this.used.add(found);
    return found;
  }

  /** Resolves a value to a sub-resource, or to the main resource of an imported .tres file. */
  resource(value: GodotValue | undefined): GodotResource | undefined {
    const external = externalOf(value);
    const file = external && this.find(external);
    return file ? this.read.get(file)?.main : resourceOf(value);
  }
}
