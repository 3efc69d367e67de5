import * as v from 'valibot';
import { dataPlaces, mapData } from '../../../sheets/assets/places.ts';
import { valueAt } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { assertProject, formatProject } from '../../../providers/sections.ts';
import { isSame } from './compare.ts';
import { newId } from './new-id.ts';
import type { SaverHost } from './saver.ts';

// A page that is closing cannot wait for IndexedDB or a server, but localStorage is written at once. So unsaved edits
// are left there, and the next page that opens the project picks them up.

/** A document's fields in order. One without a value is as stored. */
const fieldsSchema = v.array(v.tuple([v.string(), v.optional(v.unknown())]));

const rescueSchema = v.object({
  /** Fingerprints of the stored documents that these edits may be based on. */
  bases: v.array(v.number()),
  fields: fieldsSchema,
  /** The same fields before the edits, by which they can be merged with someone else's. */
  before: v.optional(fieldsSchema),
});

/** An asset is told by its length and so many of its characters, since a closing page has no time to go through all. */
const SAMPLES = 4096;
const MARK = 'data:stored,';

/** FNV-1a. */
function hashOf(text: string, stride = 1): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index += stride) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

const markOf = (data: string) => `${MARK}${data.length},${hashOf(data, Math.ceil(data.length / SAMPLES))}`;
const withMarks = (project: Project) => mapData(project, ({ data }) => markOf(data));
const fingerprintOf = (project: Project) => hashOf(formatProject(withMarks(project)));

/** A project's assets by their marks, but for different ones that have the same mark. */
function byMark(project: Project | undefined): Map<string, string | undefined> {
  const found = new Map<string, string | undefined>();
  for (const { data } of dataPlaces(project ?? {})) {
    const mark = markOf(data);
    found.set(mark, found.has(mark) && found.get(mark) !== data ? undefined : data);
  }
  return found;
}

function projectOf(fields: v.InferOutput<typeof fieldsSchema>, stored: Project | undefined): Project {
  const storedFields = new Map<string, unknown>(Object.entries(stored ?? {}));
  const marked: unknown = Object.fromEntries(
    fields.map(([name, value]) => [name, value === undefined ? storedFields.get(name) : value]),
  );
  assertProject(marked);
  const assets = byMark(stored);
  return mapData(marked, ({ data }) => (data.startsWith(MARK) && assets.get(data)) || data);
}

export interface Rescued {
  project: Project;
  /** Whether someone else has changed the stored project since. */
  isConflict: boolean;
}

/** One page's unsaved edits to one project. */
export class Rescue {
  readonly #prefix: string;
  #key: string;

  constructor(homeKey: string) {
    this.#prefix = `playsheet:unsaved:${homeKey}:`;
    this.#key = this.#prefix + newId();
  }

  /** Returns whether it worked. */
  leave(project: Project, bases: readonly Project[]): boolean {
    const isStored = (key: string, value: unknown) =>
      bases.length > 0 && bases.every((base) => Reflect.get(base, key) === value);
    const fieldsOf = (whole: Project, light: Project) =>
      Object.entries(light)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]: [string, unknown]) =>
          isStored(key, Reflect.get(whole, key)) && isStored(key, Reflect.get(project, key)) ? [key] : [key, value],
        );
    // There is no room for assets, so those that are stored anyway are only marked.
    const stored = bases.map(byMark);
    const light = mapData(project, ({ data }) => {
      const mark = markOf(data);
      return stored.length > 0 && stored.every((assets) => assets.get(mark) === data) ? mark : data;
    });
    const edits = { bases: bases.map(fingerprintOf), fields: fieldsOf(project, light) };
    const before = bases[0] && fieldsOf(bases[0], withMarks(bases[0]));
    return [{ ...edits, before }, edits].some((value) => {
      try {
        localStorage.setItem(this.#key, JSON.stringify(value));
        return true;
      } catch {
        return false;
      }
    });
  }

  /** Takes over what an earlier page left, which stays until `clear`. */
  take(stored: Project | undefined, merge?: SaverHost['merge']): Rescued | undefined {
    try {
      const key = Object.keys(localStorage).find((each) => each.startsWith(this.#prefix));
      if (key === undefined) return undefined;
      this.#key = key;
      const { bases, fields, before } = v.parse(rescueSchema, JSON.parse(localStorage.getItem(key) ?? ''));
      const project = projectOf(fields, stored);
      if (!stored) return { project, isConflict: false };
      if (isSame(project, stored)) return undefined;
      // Earlier releases took the fingerprint of the whole text.
      if (bases.includes(fingerprintOf(stored)) || (!before && bases.includes(hashOf(formatProject(stored)))))
        return { project, isConflict: false };
      const merged = before && merge?.(projectOf(before, stored), project, stored);
      if (merged) return { project: merged, isConflict: false };
      // Of an asset that someone else has changed since, only their content is left.
      const whole = mapData(project, ({ path, data }) => {
        const theirs = valueAt(stored, path);
        return data.startsWith(MARK) && typeof theirs === 'string' ? theirs : data;
      });
      return { project: whole, isConflict: true };
    } catch {
      return undefined;
    }
  }

  clear(): void {
    try {
      localStorage.removeItem(this.#key);
    } catch {
      // Where storage is blocked, nothing was left.
    }
  }
}
