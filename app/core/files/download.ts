import { nameOf } from '../../../sheets/about.ts';
import { planSave, USUAL_FOLDER } from '../../../sheets/assets/layout.ts';
import { dataPlaces, StandIns } from '../../../sheets/assets/places.ts';
import { DOCUMENT_LIMITS } from '../../../sheets/limits.ts';
import type { Project } from '../../../sheets/project.ts';
import { formatProject } from '../../../providers/sections.ts';
import { useCustomProviders } from '../document/custom-providers.ts';

const LONGEST_NAME = 80;
const LINK_LIFE_MS = 60_000;

/** A name that every file system takes. */
export function fileNameFor(name: string, ending: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').replace(/^[\s.]+|[\s.]+$/g, '');
  return `${plain.slice(0, LONGEST_NAME) || 'Untitled'}${ending}`;
}

export function download(fileName: string, content: BlobPart, type = 'application/json'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE_MS);
}

/** Whether the project is small enough to be opened again as one file. */
export function fitsOneFile(project: Project): boolean {
  const rest = formatProject(new StandIns().hide(project)).length;
  return dataPlaces(project).reduce((sum, { data }) => sum + data.length, rest) <= DOCUMENT_LIMITS.fileBytes;
}

/** As a zip file that holds the project's own file, and its assets beside that. */
export async function downloadFolder(project: Project): Promise<void> {
  const { zipOf } = await import('../../../export/zip.ts');
  const { written, writes } = planSave(project, { folder: USUAL_FOLDER, files: [] });
  const text = formatProject(written, useCustomProviders.getState());
  const zip = zipOf(fileNameFor(nameOf(project), '.playsheet.json'), text, writes);
  download(fileNameFor(nameOf(project), '.playsheet.zip'), zip, 'application/zip');
}

export function downloadProject(project: Project): void {
  if (!fitsOneFile(project)) return void downloadFolder(project);
  download(fileNameFor(nameOf(project), '.playsheet.json'), formatProject(project, useCustomProviders.getState()));
}
