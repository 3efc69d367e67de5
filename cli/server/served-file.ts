import { unwatchFile, watchFile } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, resolve } from 'node:path';
import { escapeHtml } from '../../export/markup.ts';
import { filesOf } from '../../sheets/assets/places.ts';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { parseProject } from '../../providers/read-project.ts';
import { causeOf, codeOf } from '../failure.ts';
import { readWithinLimit, writeAtomically } from '../files.ts';
import { beginChangeStream, POLL_MS, versionOf } from './change-stream.ts';
import { bodyOf, hashOf, NO_TAG, respond, STATUS } from './respond.ts';
import { ServedAssets } from './served-assets.ts';

const tagOf = (content: Uint8Array | undefined) => `"${content ? hashOf(content) : NO_TAG}"`;

/** The one project that the editor may read and write. No request can name another. */
export class ServedFile {
  /** It differs from file to file, so that a tab left open on one never writes to the next that is served. */
  readonly url: string;
  readonly assets: ServedAssets;
  readonly #path: string;
  readonly #name: string;
  #named: { version: string; files: readonly string[] } | undefined;

  constructor(file: string) {
    this.#path = resolve(file);
    this.#name = basename(file);
    this.url = `/file/${hashOf(this.#path)}`;
    this.assets = new ServedAssets(this.#path, () => this.#namedFiles());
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
    const content = await bodyOf(request, DOCUMENT_LIMITS.fileBytes);
    if (!content)
      return respond(
        response,
        STATUS.tooLarge,
        `A project file holds at most ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB. Choose “Keep assets as files” in the project menu.`,
      );
    let files: string[];
    try {
      files = filesOf(parseProject(content));
    } catch (error) {
      return respond(
        response,
        STATUS.unreadable,
        `${this.#name} was not saved, since it could not be opened again: ${causeOf(error)}`,
      );
    }
    try {
      const before = this.#read();
      if (request.headers['if-match'] !== tagOf(before)) return respond(response, STATUS.changedSince);
      // An edit of an image changes only that image's file.
      if (!before?.equals(content)) writeAtomically(this.#path, content);
      this.#named = { version: versionOf(this.#path), files };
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
    const stopWatchingAssets = this.assets.watch(notify);
    response.on('close', () => {
      stopWatchingAssets();
      clearTimeout(first);
      unwatchFile(this.#path, notify);
    });
  }

  /** The files that the project names. While it cannot be read, they are those that it last named. */
  #namedFiles(): readonly string[] {
    const version = versionOf(this.#path);
    if (this.#named?.version === version) return this.#named.files;
    try {
      this.#named = { version, files: filesOf(parseProject(readWithinLimit(this.#path))) };
    } catch {
      this.#named = { version, files: this.#named?.files ?? [] };
    }
    return this.#named.files;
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
