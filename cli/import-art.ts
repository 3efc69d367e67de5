/** The part of `playsheet import` that adds Tiled's maps and Aseprite's sprites to a project. */
import * as fs from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { messageOf } from '../engine/internal.ts';
import { isVague, kindByContent, kindByName, type ArtKind } from '../importers/kinds.ts';
import type { GivenFile } from '../importers/paths.ts';
import { checkProject } from '../index.ts';
import { providersFor } from '../loader/library.ts';
import { isError, ReadError } from '../sheets/diagnostic.ts';
import type { Project } from '../sheets/project.ts';
import { readBytes } from './files.ts';
import { describeDiagnostics, onOneLine } from './report.ts';

export interface AddedArt {
  readonly project: Project;
  /** A sentence for each file that came in. */
  readonly summaries: readonly string[];
  readonly report: readonly string[];
  readonly refusals: readonly { readonly file: string; readonly reason: string }[];
}

/** A pipe or a device must not be read. */
function isFile(path: string): boolean {
  try {
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}

export function artKindOf(file: string): ArtKind | undefined {
  return isVague(file) && isFile(file) ? kindByContent(readBytes(file)) : kindByName(file);
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).toSorted();
  } catch {
    return [];
  }
}

/** The `.tiled-project` in a map's folder, or in the nearest one above it. */
function tiledProjectOver(folder: string): string[] {
  const name = namesIn(folder).find((each) => kindByName(each) === 'tiledProject' && isFile(join(folder, each)));
  if (name !== undefined) return [join(folder, name)];
  return dirname(folder) === folder ? [] : tiledProjectOver(dirname(folder));
}

/** A map that was made on Windows or a Mac may spell a file's name in another case, or with its accents apart. */
function asSpelledOnDisk(path: string): string {
  if (fs.existsSync(path) || dirname(path) === path) return path;
  const plain = (name: string) => name.normalize().toLowerCase();
  const folder = asSpelledOnDisk(dirname(path));
  const wanted = relative(dirname(path), path);
  return join(folder, namesIn(folder).find((name) => plain(name) === plain(wanted)) ?? wanted);
}

async function errorsOf(project: Project): Promise<string[]> {
  const diagnostics = checkProject(project, { providers: await providersFor(project, []) });
  return diagnostics.filter(isError).map(({ message }) => message);
}

/** The project notes each file by its path from `output`, which stays the same wherever the command is run. */
export async function addArt(into: Project, files: readonly string[], output: string): Promise<AddedArt> {
  const { importBatch } = await import('../importers/batch.ts');
  const home = dirname(resolve(output));
  const typed = new Map<string, string>();
  function given(file: string): GivenFile {
    const path = relative(home, file).replaceAll(sep, '/');
    const name = path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
    if (!typed.has(name)) typed.set(name, file);
    return {
      name,
      get content() {
        return readBytes(file);
      },
    };
  }
  function find(path: string): GivenFile | undefined {
    const file = asSpelledOnDisk(resolve(home, path));
    return isFile(file) ? given(file) : undefined;
  }
  const ofKind = (kind: ArtKind) => files.filter((file) => artKindOf(file) === kind);
  const maps = ofKind('map');
  const { project, outcomes, refusals } = await importBatch(into, {
    maps: maps.map(given),
    sprites: ofKind('sprite').map(given),
    tiledProjects: [...new Set(maps.flatMap((map) => tiledProjectOver(dirname(resolve(map)))))].map(given),
    finder: () => find,
  });

  const asTyped = (name: string) => typed.get(name) ?? name;
  const before = new Set(await errorsOf(into));
  const broken = (await errorsOf(project)).filter((message) => !before.has(message));
  return {
    project,
    summaries: outcomes.map(({ summary }) => `${onOneLine(summary)}.`),
    report: [
      ...outcomes.flatMap(({ file, leftOut }) => leftOut.map((sentence) => `${asTyped(file)}: Left out: ${sentence}`)),
      ...[...new Set(broken)].map((message) => `${output}: It has a new error: ${message}`),
    ].map(onOneLine),
    refusals: refusals.map(({ file, error }) => ({
      file: asTyped(file),
      reason:
        error instanceof ReadError
          ? describeDiagnostics(onOneLine(asTyped(file)), error.diagnostics)
          : onOneLine(`${asTyped(file)}: error: ${messageOf(error)}`),
    })),
  };
}
