import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { causeOf } from '../failure.ts';
import { bodyOf, respond, STATUS } from './respond.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LONGEST_LOG = 2000;
/** By this the editor tells the route from a host that merely serves its files. */
const MARK = { 'Playsheet-Online': '1' };

/** In the checkout it is built beside the editor. Elsewhere it is a package of its own, installed beside this one or the project. */
function findServer(editorFolder: string): string {
  const inCheckout = join(editorFolder, '../../server/dist/main.js');
  if (existsSync(inCheckout)) return inCheckout;
  for (const folder of [editorFolder, process.cwd()]) {
    try {
      const manifest = createRequire(join(folder, 'any.js')).resolve('playsheet-server/package.json');
      return join(dirname(manifest), 'dist/main.js');
    } catch {
      // It may be in the next place.
    }
  }
  throw new Error('It needs the package “playsheet-server” installed, or in a checkout “npm run build”');
}

interface Running {
  readonly child: ChildProcess;
  readonly folder: string;
  readonly address: Promise<string>;
}

/** The Online panel's server: `playsheet-server` on loopback, in a temporary folder, for the editor's own pages only. */
export class TestServer {
  static readonly url = '/online-server';
  readonly #editorFolder: string;
  #running: Running | undefined;

  constructor(editorFolder: string) {
    this.#editorFolder = editorFolder;
  }

  /** A PUT of a project starts it, or hands it a new version, and gives its address. A DELETE stops it. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === 'DELETE') {
      this.#stop();
      return respond(response, STATUS.noContent);
    }
    if (request.method !== 'PUT') return respond(response, STATUS.wrongMethod);
    const project = await bodyOf(request, DOCUMENT_LIMITS.fileBytes);
    if (!project) return respond(response, STATUS.tooLarge, 'The project is too large for it.', MARK);
    try {
      respond(response, STATUS.ok, await this.#serve(project, request.socket.localPort), MARK);
    } catch (error) {
      respond(response, STATUS.failed, `${causeOf(error).replace(/\.$/, '')}.`, MARK);
    }
  }

  #serve(project: Buffer, editorPort: number | undefined): Promise<string> {
    const script = findServer(this.#editorFolder);
    const folder = this.#running?.folder ?? mkdtempSync(join(tmpdir(), 'playsheet-online-'));
    const file = join(folder, 'game.playsheet.json');
    writeFileSync(`${file}.new`, project);
    renameSync(`${file}.new`, file);
    if (this.#running) return this.#running.address;

    const origins = ['127.0.0.1', 'localhost'].flatMap((name) => ['--origin', `http://${name}:${editorPort}`]);
    const child = fork(script, [file, '--watch', '--port', '0', '--data', folder, ...origins], {
      // It must never touch a real server's database.
      env: { ...process.env, PLAYSHEET_DATABASE: undefined, PLAYSHEET_REDIS: undefined },
      execArgv: [],
      silent: true,
    });
    let log = '';
    child.stderr?.on('data', (text: Buffer) => (log = (log + text.toString()).slice(-LONGEST_LOG)));
    const address = new Promise<string>((resolve, reject) => {
      child.stdout?.once('data', (line: Buffer) => resolve(line.toString().trim()));
      once(child, 'close').then(() => reject(new Error(log.replace(`${file}: `, '').trim() || 'It ended')), reject);
    });
    child.once('close', () => this.#running?.child === child && this.#stop());
    this.#running = { child, folder, address };
    for (const signal of SIGNALS) process.on(signal, this.#stopAndEnd);
    return address;
  }

  #stop(): void {
    for (const signal of SIGNALS) process.off(signal, this.#stopAndEnd);
    this.#running?.child.kill('SIGKILL');
    if (this.#running) rmSync(this.#running.folder, { recursive: true, force: true, maxRetries: 5 });
    this.#running = undefined;
  }

  /** With this listener gone, the signal does what it would have done. */
  readonly #stopAndEnd = (signal: NodeJS.Signals): void => {
    this.#stop();
    process.kill(process.pid, signal);
  };
}
