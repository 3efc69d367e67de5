import { readdirSync } from 'node:fs';
import { causeOf } from '../cli/failure.ts';
import { writeAtomically } from '../cli/files.ts';
import { declarationsOf, stateOfTypes, typesFileOf } from '../cli/types/declarations.ts';
import type { CheckedProject } from '../index.ts';

/** It passes over hidden folders and packages, and follows no link. */
export function projectFilesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return projectFilesUnder(path);
      return entry.isFile() && entry.name.endsWith('.playsheet.json') ? [path] : [];
    });
  } catch {
    return [];
  }
}

/** Leaves the file alone if nothing has changed, so that no watcher is woken. Gives a warning if it cannot be written. */
export function writeTypes(projectFile: string, checked: CheckedProject): string | undefined {
  if (projectFile.includes('/node_modules/')) return undefined;
  const [file, declarations] = [typesFileOf(projectFile), declarationsOf(checked, projectFile)];
  const state = stateOfTypes(file, declarations);
  if (state === 'foreign') return `${file} was not written by Playsheet, and is left alone.`;
  try {
    if (state === 'outdated') writeAtomically(file, declarations);
    return undefined;
  } catch (error) {
    return `Cannot write ${file}: ${causeOf(error)}.`;
  }
}
