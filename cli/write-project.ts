import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Provider } from '../engine/index.ts';
import { formatProject } from '../providers/sections.ts';
import { layoutForCopy, planSave, type Layout } from '../sheets/assets/layout.ts';
import { DOCUMENT_LIMITS } from '../sheets/limits.ts';
import type { Project } from '../sheets/project.ts';
import { assetFileAt, folderOfProject, standsInTheWay, withAssetFiles } from '../loader/asset-files.ts';
import { causeOf } from './failure.ts';
import { readProjectFile, writeAtomically } from './files.ts';

export function writeAssetFile(folder: string, path: string, bytes: Uint8Array): void {
  const file = assetFileAt(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(file, bytes);
}

/** Throws if the text is more than could be read again. */
export function textOfProject(project: Project, providers: readonly Provider[] = []): string {
  const text = formatProject(project, { providers });
  if (Buffer.byteLength(text) <= DOCUMENT_LIMITS.fileBytes) return text;
  throw new Error(`one file holds at most ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB, so its assets must be files`);
}

/** Writes a project as a folder with this layout, or with none as one file. Gives the paths of the assets that it wrote. */
export function writeLaidOut(
  file: string,
  project: Project,
  layout: Layout | undefined,
  providers?: readonly Provider[],
): string[] {
  const folder = folderOfProject(file);
  const plan = layout && planSave(project, layout, (path, bytes) => standsInTheWay(folder, path, bytes));
  const text = textOfProject(plan?.written ?? project, providers);
  // The project comes last, so that it never names a file that is not there.
  for (const { path, bytes } of plan?.writes ?? []) {
    try {
      writeAssetFile(folder, path, bytes);
    } catch (error) {
      throw new Error(`for ${path}, ${causeOf(error)}`, { cause: error });
    }
  }
  writeAtomically(file, text);
  return plan?.writes.map(({ path }) => path) ?? [];
}

/** The layout of the project that is in a file now, if one is and it is a folder. */
function layoutAt(file: string): Layout | undefined {
  try {
    // A pipe or a device must not be read.
    return statSync(file).isFile() ? withAssetFiles(file, readProjectFile(file).project).layout : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Writes a project that a command has made or changed. It becomes a folder if `file` is one now, or if it was read from
 * one, whose layout is then `source`. Throws an error for `causeOf`.
 */
export function writeProjectFile(
  file: string,
  project: Project,
  { source, providers }: { source?: Layout | undefined; providers?: readonly Provider[] } = {},
): void {
  writeLaidOut(file, project, layoutAt(file) ?? (source && layoutForCopy(source)), providers);
}
