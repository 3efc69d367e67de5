/** What is imported notes its file in the field `imported`, so that a later version of the file can update it. */
import { entriesOf, isObject } from '../sheets/dictionary.ts';
import type { Dictionary } from '../sheets/project.ts';
import { importedFrom } from './paths.ts';

export type Marked<Part> = Part & { imported?: unknown };

/** A file may hold anything there. */
export function noteOf({ imported }: Marked<object>): Dictionary<unknown> {
  return isObject(imported) ? imported : {};
}

export function textsIn(value: unknown): [string, string][] {
  return entriesOf(isObject(value) ? value : {}).flatMap(([key, text]) =>
    typeof text === 'string' ? [[key, text]] : [],
  );
}

/** The name of the part that was made from a file, and not from one of the `others` that come with it now. */
export function madeFrom(parts: Dictionary<object> | undefined, path: string, others: readonly string[] = []) {
  const notes = entriesOf(parts).flatMap(([name, part]): [string, string][] => {
    const { file } = noteOf(part);
    return typeof file === 'string' && (file === path || !others.includes(file)) ? [[file, name]] : [];
  });
  return importedFrom(path, notes);
}
