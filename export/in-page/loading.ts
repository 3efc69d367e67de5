/** The chunk of a page whose assets are files beside it. */
import { messageOf, requestFile } from '../../engine/internal.ts';
import { withFilesRead } from '../../sheets/assets/load.ts';
import type { Project } from '../../sheets/project.ts';

async function readCounting(response: Response, count: (bytes: number) => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const pieces: BlobPart[] = [];
  for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
    pieces.push(piece.value);
    count(piece.value.length);
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** Fills the page's `progress` element, whose `max` is the number of bytes, and then starts the game. */
export async function load(project: Project, start: (project: Project) => void): Promise<void> {
  const bar = document.querySelector('progress');
  const count = (bytes: number): void => {
    if (bar) bar.value += bytes;
  };
  try {
    if (location.protocol === 'file:')
      throw new Error('A browser fetches its files only from a web server. Upload the zip file, or export a web page.');
    start(await withFilesRead(project, async (path) => readCounting(await requestFile(path, ''), count)));
    bar?.remove();
  } catch (error) {
    const note = document.createElement('p');
    note.textContent = `The game could not start. ${messageOf(error)}`;
    note.setAttribute('role', 'alert');
    document.body.replaceChildren(note);
  }
}
