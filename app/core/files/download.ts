import { nameOf } from '../../../sheets/about.ts';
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

export function downloadProject(project: Project): void {
  download(fileNameFor(nameOf(project), '.playsheet.json'), formatProject(project, useCustomProviders.getState()));
}
