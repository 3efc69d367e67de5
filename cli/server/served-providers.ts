import type { ServerResponse } from 'node:http';
import { Failure } from '../failure.ts';
import { compile } from '../providers/evaluate.ts';
import { bundleProviders } from '../providers/bundle.ts';
import { beginChangeStream, POLL_MS, versionOf } from './change-stream.ts';
import { respond, STATUS } from './respond.ts';

/** The modules of `--provider` and what they import, as one script. No request can name a file. */
export class ServedProviders {
  readonly url = '/providers';
  /** HTML that tells the editor's page where to fetch the providers. */
  readonly head = `<meta name="playsheet-providers" content="${this.url}" />`;
  readonly #modules: readonly string[];
  #watched = new Set<string>();

  constructor(modules: readonly string[]) {
    this.#modules = modules;
  }

  async get(response: ServerResponse): Promise<void> {
    const watched = new Set<string>();
    try {
      const bundle = await bundleProviders(this.#modules, 'browser', watched);
      compile(bundle);
      respond(response, STATUS.ok, JSON.stringify(bundle), { 'Content-Type': 'application/json' });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      respond(response, STATUS.unreadable, error.message);
    } finally {
      this.#watched = watched;
    }
  }

  /** Sends an event at once and whenever a file has changed. Which files those are changes with their imports. */
  streamChanges(response: ServerResponse): void {
    const notify = beginChangeStream(response);
    let seen: string | undefined;
    const timer = setInterval(() => {
      const versions = Array.from(this.#watched, versionOf).join();
      if (versions !== seen) notify();
      seen = versions;
    }, POLL_MS);
    response.on('close', () => clearInterval(timer));
  }
}
