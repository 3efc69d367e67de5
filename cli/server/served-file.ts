import { createHash } from 'node:crypto';
import { unwatchFile, watchFile } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, resolve } from 'node:path';
import { escapeHtml } from '../../export/markup.ts';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { parseProject } from '../../providers/read-project.ts';
import { causeOf, codeOf } from '../failure.ts';
import { readWithinLimit, writeAtomically } from '../files.ts';
import { beginChangeStream, POLL_MS } from './change-stream.ts';
import { respond, STATUS } from './respond.ts';

const hashOf = (content: string | Uint8Array) => createHash('sha256').update(content).digest('hex').slice(0, 24);
const tagOf = (content: Uint8Array | undefined) => `"${content ? hashOf(content) : 'none'}"`;

/** Reads a request's body, or gives `undefined` if it is larger than a project may be. */
function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  return new Promise((done, fail) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= DOCUMENT_LIMITS.fileBytes) chunks.push(chunk);
    });
    request.on('end', () => done(size <= DOCUMENT_LIMITS.fileBytes ? Buffer.concat(chunks) : undefined));
    request.on('error', fail);
  });
}

/** The one file that the editor may read and write. No request can name another. */
export class ServedFile {
  /** It differs from file to file, so that a tab left open on one never writes to the next that is served. */
  readonly url: string;
  readonly #path: string;
  readonly #name: string;

  constructor(file: string) {
    this.#path = resolve(file);
    this.#name = basename(file);
    this.url = `/file/${hashOf(this.#path)}`;
  }

  /** Tells the editor's page about the file. */
  get head(): string {
    return `<meta name="playsheet-file" content="${escapeHtml(this.#name)}" data-url="${this.url}" />`;
  }

  get(response: ServerResponse): void {
    try {
      const content = this.#read();
      respond(response, content ? STATUS.ok : STATUS.noContent, content, {
        'Content-Type': 'application/json',
        ETag: tagOf(content),
      });
    } catch (error) {
      respond(response, STATUS.failed, `Cannot read ${this.#name}: ${causeOf(error)}.`);
    }
  }

  /** Writes only a whole project, and only over the content that `If-Match` names. */
  async put(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const content = await bodyOf(request);
    if (!content)
      return respond(
        response,
        STATUS.tooLarge,
        `A project file holds at most ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB.`,
      );
    try {
      parseProject(content);
    } catch (error) {
      return respond(
        response,
        STATUS.unreadable,
        `${this.#name} was not saved, since it could not be opened again: ${causeOf(error)}`,
      );
    }
    try {
      if (request.headers['if-match'] !== tagOf(this.#read())) return respond(response, STATUS.changedSince);
      writeAtomically(this.#path, content);
      respond(response, STATUS.noContent, '', { ETag: tagOf(content) });
    } catch (error) {
      respond(response, STATUS.failed, `Cannot write ${this.#name}: ${causeOf(error)}.`);
    }
  }

  /** Sends an event whenever the file may have changed, as it may have while the page was not listening. */
  streamChanges(response: ServerResponse): void {
    const notify = beginChangeStream(response);
    watchFile(this.#path, { interval: POLL_MS }, notify);
    // The watcher takes its first look a moment after it is set, and would miss a change made until then.
    const first = setTimeout(notify, POLL_MS);
    response.on('close', () => {
      clearTimeout(first);
      unwatchFile(this.#path, notify);
    });
  }

  #read(): Buffer | undefined {
    try {
      return readWithinLimit(this.#path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw error;
    }
  }
}
