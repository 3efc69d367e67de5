/** Finds the files that a file names, among those that came with it. */
import type { FileContent } from '../sheets/decode.ts';

export interface GivenFile {
  /** The file's path, with as many of its folders as are known. */
  readonly name: string;
  /** It is read only if the file is needed, so it may be a getter. */
  readonly content: FileContent;
}

/** Gives the file at a path, if there is one. */
export type FindFile = (path: string) => GivenFile | undefined;

export function bytesOf(content: FileContent): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
}

export function fileNameOf(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}

/** The last part of a path, without its ending: `player` for `res://actors/player.gd`. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.[^.]*$/, '');
}

/** Splits a path into segments, ignoring the kind of slash, the case and the Unicode form of accents. */
export function stepsOf(path: string): string[] {
  return path.normalize().toLowerCase().split(/[/\\]/);
}

/** Counts the trailing segments that two paths share. */
export function sharedEnd(first: readonly string[], second: readonly string[]): number {
  const differing = first.toReversed().findIndex((step, back) => step !== second.at(-1 - back));
  return differing === -1 ? first.length : differing;
}

/** The path that a file means by one that it names. */
export function pathFrom(file: string, named: string): string {
  if (/^(data:|:?[/\\]|[a-z]:[/\\])/i.test(named)) return named;
  const steps = file.split(/[/\\]/).slice(0, -1);
  for (const step of named.split(/[/\\]/)) {
    if (step === '..' && !['..', '.', '', undefined].includes(steps.at(-1))) steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/**
 * Files that are dropped have no folders, so a path finds the one file whose own ends most like it. A file that was found
 * like that answers to no second path, since `hero/idle.png` is not `slime/idle.png`.
 */
export function findAmong(files: readonly GivenFile[]): FindFile {
  const byName = new Map<string | undefined, { file: GivenFile; steps: string[] }[]>();
  for (const file of files) {
    const steps = stepsOf(file.name);
    byName.set(steps.at(-1), [...(byName.get(steps.at(-1)) ?? []), { file, steps }]);
  }
  const claims = new Map<GivenFile, string>();
  return (path) => {
    const wanted = stepsOf(path);
    const named = byName.get(wanted.at(-1)) ?? [];
    const exact = named.filter(({ steps }) => steps.join('/') === wanted.join('/'));
    const most = Math.max(...named.map(({ steps }) => sharedEnd(wanted, steps)));
    const [best, rival] = exact.length > 0 ? exact : named.filter(({ steps }) => sharedEnd(wanted, steps) === most);
    if (!best || rival) return undefined;
    if (exact.length === 0 && (claims.get(best.file) ?? path) !== path) return undefined;
    claims.set(best.file, path);
    return best.file;
  };
}

/**
 * Of the things that were imported before, the one that came from this file. The command line gives paths that start
 * with a dot, and are exact. A browser knows only the last steps of a path, so those are all that can be compared.
 */
export function importedFrom<Thing>(path: string, earlier: readonly [path: string, thing: Thing][]): Thing | undefined {
  const named = (each: string) => stepsOf(each).filter((step) => step !== '.' && step !== '..');
  function isAlike(other: string): boolean {
    if (path.startsWith('.') && other.startsWith('.')) return false;
    const [own, its] = [named(path), named(other)];
    return sharedEnd(own, its) === Math.min(own.length, its.length);
  }
  const [alike, rival] = earlier.filter(([other]) => isAlike(other));
  return (earlier.find(([other]) => other === path) ?? (rival ? undefined : alike))?.[1];
}
