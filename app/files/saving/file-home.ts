import { messageOf } from '../../../engine/internal.ts';
import type { Project } from '../../../sheets/project.ts';
import { formatProject } from '../../../providers/sections.ts';
import { parseDocument } from '../../../providers/read-project.ts';
import { NO_REVISION, type ProjectStore, type Stored } from './home.ts';
import { watchChanges } from '../../core/files/watch-changes.ts';
import { useCustomProviders } from '../../core/document/custom-providers.ts';

/** The file that `playsheet edit FILE` serves, which it announces in the page's head. */
export interface ServedFile {
  name: string;
  url: string;
}

export function servedFile(): ServedFile | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="playsheet-file"]');
  return meta?.dataset.url ? { name: meta.content, url: meta.dataset.url } : undefined;
}

const PRECONDITION_FAILED = 412;
/** Browsers finish a request after its page has closed only up to 64 kB. */
const MOST_KEPT_ALIVE = 60_000;

const revisionOf = (response: Response) => response.headers.get('ETag')?.replaceAll('"', '') ?? NO_REVISION;

export function fileHome({ name, url }: ServedFile): ProjectStore {
  let lastWritten: Stored | undefined;

  async function request(options?: RequestInit): Promise<Response> {
    const response = await fetch(url, { cache: 'no-store', ...options }).catch((cause: unknown) => {
      throw new Error(`“playsheet edit” is not running. Start it again on ${name} and saving goes on.`, { cause });
    });
    if (response.ok || response.status === PRECONDITION_FAILED) return response;
    throw new Error(await response.text());
  }

  async function read(): Promise<Stored> {
    const response = await request();
    const revision = revisionOf(response);
    const bytes = await response.arrayBuffer();
    if (revision === NO_REVISION) return { revision, problem: `${name} has been deleted or moved.` };
    // A page hears of its own writes too, and need not parse those again.
    if (revision === lastWritten?.revision) return lastWritten;
    try {
      const file = parseDocument(bytes);
      if (file.kind !== 'project') return { revision, problem: `${name} holds one ${file.kind}, not a project.` };
      const loss = file.hasComments ? `${name} has comments, which saving would remove.` : undefined;
      return { revision, project: file.project, loss };
    } catch (error) {
      return { revision, problem: `${name} cannot be read: ${messageOf(error)}` };
    }
  }

  async function write(project: Project, base: string): Promise<string | undefined> {
    const body = new TextEncoder().encode(formatProject(project, useCustomProviders.getState()));
    const headers = { 'Content-Type': 'application/json', 'If-Match': `"${base}"` };
    const response = await request({ method: 'PUT', headers, body, keepalive: body.length < MOST_KEPT_ALIVE });
    if (!response.ok) return undefined;
    lastWritten = { revision: revisionOf(response), project };
    return lastWritten.revision;
  }

  const watch = (onChange: () => void) => watchChanges(url, onChange);
  return { key: url, where: `to ${name}`, elsewhere: 'outside the editor', read, write, watch };
}
