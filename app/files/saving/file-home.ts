import { messageOf } from '../../../engine/internal.ts';
import type { Project } from '../../../sheets/project.ts';
import { formatProject } from '../../../providers/sections.ts';
import { parseDocument } from '../../../providers/read-project.ts';
import { FileAssets, PRECONDITION_FAILED, tagOf, type Send } from './file-assets.ts';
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

/** Browsers finish a request after its page has closed only up to 64 kB. */
const MOST_KEPT_ALIVE = 60_000;

/** A project in a file. Its revision is the tag of that file, followed by those of its assets' files. */
export function fileHome({ name, url }: ServedFile): ProjectStore {
  /** What the file held when it was last read or written. A page hears of its own writes too, and need not parse those. */
  let last: { tag: string; written: Project; loss?: string | undefined } | undefined;
  let seen = { tag: NO_REVISION, revision: NO_REVISION };

  const send: Send = async (path, options, expected) => {
    const response = await fetch(url + path, { cache: 'no-store', ...options }).catch((cause: unknown) => {
      throw new Error(`“playsheet edit” is not running. Start it again on ${name} and saving goes on.`, { cause });
    });
    if (response.ok || response.status === expected) return response;
    throw new Error(await response.text());
  };
  const assets = new FileAssets(send);

  /** Gives what is wrong with the file, if anything is. */
  function parse(tag: string, bytes: ArrayBuffer): string | undefined {
    if (tag === NO_REVISION) return `${name} has been deleted or moved.`;
    if (tag === last?.tag) return undefined;
    try {
      const file = parseDocument(bytes);
      if (file.kind !== 'project') return `${name} holds one ${file.kind}, not a project.`;
      const loss = file.hasComments ? `${name} has comments, which saving would remove.` : undefined;
      last = { tag, written: file.project, loss };
      return undefined;
    } catch (error) {
      return `${name} cannot be read: ${messageOf(error)}`;
    }
  }

  async function read(): Promise<Stored> {
    const response = await send('');
    const tag = tagOf(response);
    const problem = parse(tag, await response.arrayBuffer());
    if (problem !== undefined || !last) {
      assets.doubt();
      seen = { tag, revision: tag };
      return { revision: tag, problem: problem ?? '' };
    }
    const { written, loss } = last;
    const project = await assets.read(written);
    seen = { tag, revision: tag + assets.revision };
    return { revision: seen.revision, project, loss };
  }

  async function writeProject(written: Project): Promise<boolean> {
    const body = new TextEncoder().encode(formatProject(written, useCustomProviders.getState()));
    const headers = { 'Content-Type': 'application/json', 'If-Match': `"${seen.tag}"` };
    const options = { method: 'PUT', headers, body, keepalive: body.length < MOST_KEPT_ALIVE };
    const response = await send('', options, PRECONDITION_FAILED);
    if (response.ok) last = { tag: tagOf(response), written };
    return response.ok;
  }

  async function write(project: Project, base: string): Promise<string | undefined> {
    const isUnchanged = async () => tagOf(await send('', { method: 'HEAD' })) === seen.tag;
    if (base !== seen.revision || !(await assets.write(project, isUnchanged, writeProject)) || !last) return undefined;
    seen = { tag: last.tag, revision: last.tag + assets.revision };
    return seen.revision;
  }

  const watch = (onChange: () => void) => watchChanges(url, onChange);
  return { key: url, where: `to ${name}`, elsewhere: 'outside the editor', assets, read, write, watch };
}
