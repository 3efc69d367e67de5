import * as v from 'valibot';
import type { Project } from '../../../sheets/project.ts';
import { assertProject, formatProject } from '../../../providers/sections.ts';
import { newId } from './storage.ts';

// A page that is closing cannot wait for IndexedDB or a server, but localStorage is written at once. So unsaved edits
// are left there, and the next page that opens the project picks them up.

const rescueSchema = v.object({
  /** Fingerprints of the stored documents that these edits may be based on. */
  bases: v.array(v.number()),
  /** The document's fields in order. One without a value is as stored, which keeps large assets out. */
  fields: v.array(v.tuple([v.string(), v.optional(v.unknown())])),
});

/** FNV-1a of the canonical text. */
function fingerprintOf(project: Project): number {
  const text = formatProject(project);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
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
    const fields = Object.entries(project)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]: [string, unknown]) => (isStored(key, value) ? [key] : [key, value]));
    try {
      localStorage.setItem(this.#key, JSON.stringify({ bases: bases.map(fingerprintOf), fields }));
      return true;
    } catch {
      return false;
    }
  }

  /** Takes over what an earlier page left, which stays until `clear`. */
  take(stored: Project | undefined): Rescued | undefined {
    try {
      const key = Object.keys(localStorage).find((each) => each.startsWith(this.#prefix));
      if (key === undefined) return undefined;
      this.#key = key;
      const { bases, fields } = v.parse(rescueSchema, JSON.parse(localStorage.getItem(key) ?? ''));
      const storedFields = new Map<string, unknown>(Object.entries(stored ?? {}));
      const project: unknown = Object.fromEntries(
        fields.map(([name, value]) => [name, value === undefined ? storedFields.get(name) : value]),
      );
      assertProject(project);
      if (!stored) return { project, isConflict: false };
      const fingerprint = fingerprintOf(stored);
      if (formatProject(project) === formatProject(stored)) return undefined;
      return { project, isConflict: !bases.includes(fingerprint) };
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
