import { withFilesRead } from '../../sheets/assets/load.ts';
import { encodePath } from '../../sheets/assets/paths.ts';
import { filesOf } from '../../sheets/assets/places.ts';
import type { Project } from '../../sheets/project.ts';

/** The address of the project's file or of its folder, or a function that gives the bytes for a path within that folder. */
export type AssetSource = string | URL | ((path: string) => Uint8Array | Promise<Uint8Array>);

export interface LoadOptions {
  /** Where the files are. By default beside the page. */
  readonly from?: AssetSource | undefined;
  /** Called after each file, with the share of them that has come, up to 1. */
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
}

/** Asks for one of a project's files, and throws if the answer is not that file. */
export async function requestFile(path: string, from: string | URL, signal?: AbortSignal): Promise<Response> {
  const base = typeof document === 'undefined' ? from : new URL(from, document.baseURI);
  const address = new URL(encodePath(path), base);
  const response = await fetch(address, { signal: signal ?? null });
  // Many servers answer for a missing file with their front page.
  if (response.status === 404 || response.headers.get('Content-Type')?.startsWith('text/html'))
    throw new Error(`there is no such file at ${address.href}`);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${address.href}`);
  return response;
}

/**
 * Fetches the images, sounds and fonts that a project keeps as files, and gives the project with their content. Rejects
 * with an error that names each file that is missing.
 * @example
 * const game = createGame(await loadAssets(parseProject(text), { from: 'games/catch/' }));
 */
export function loadAssets(project: Project, { from = '', onProgress, signal }: LoadOptions = {}): Promise<Project> {
  const total = filesOf(project).length;
  let done = 0;
  return withFilesRead(project, async (path) => {
    const bytes =
      typeof from === 'function'
        ? await from(path)
        : new Uint8Array(await (await requestFile(path, from, signal)).arrayBuffer());
    onProgress?.(++done / total);
    return bytes;
  });
}
