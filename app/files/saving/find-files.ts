import { dataUrlOf } from '../../../sheets/assets/data-url.ts';
import { forEachAtOnce } from '../../../sheets/assets/load.ts';
import { pathKey } from '../../../sheets/assets/paths.ts';
import { filesOf, withContents } from '../../../sheets/assets/places.ts';
import { ASSET_LIMITS } from '../../../sheets/limits.ts';
import type { Project } from '../../../sheets/project.ts';
import { edit, getProject, useDocument } from '../../core/document/store.ts';
import { countOf } from '../../ui/count-of.ts';
import { toast } from '../../ui/toasts.tsx';

export const pathOfFile = (file: File): string => file.webkitRelativePath || file.name;

/** The content of each of a project's files that `find` gives and that can be read, by its path. */
export async function contentsFor(project: Project, find: (path: string) => File | undefined) {
  const contents = new Map<string, string>();
  await forEachAtOnce(filesOf(project), async (path) => {
    const file = find(path);
    const fits = file && file.size > 0 && file.size <= ASSET_LIMITS.readBytes;
    const bytes = fits && (await file.arrayBuffer().catch(() => undefined));
    if (bytes) contents.set(path, dataUrlOf(path, new Uint8Array(bytes)));
  });
  return contents;
}

/** Looks for each missing file by the end of its path, or else by its name if only one file has that. */
export async function findMissingFiles(files: readonly File[]): Promise<void> {
  const { opening } = useDocument.getState();
  const keyed = files.map((file) => ({ file, key: `/${pathKey(pathOfFile(file))}` }));
  const endingIn = (end: string) => keyed.filter(({ key }) => key.endsWith(`/${pathKey(end)}`));
  const contents = await contentsFor(getProject(), (path) => {
    const [nearest] = endingIn(path).toSorted((one, other) => one.key.length - other.key.length);
    const namesakes = endingIn(path.slice(path.lastIndexOf('/') + 1));
    return (nearest ?? (namesakes.length === 1 ? namesakes[0] : undefined))?.file;
  });
  if (useDocument.getState().opening !== opening) return;
  edit('Find missing files', (project) => withContents(project, contents));
  toast(
    contents.size > 0 ? `Found ${countOf(contents.size, 'file')}.` : 'None of the missing files is in that folder.',
  );
}
