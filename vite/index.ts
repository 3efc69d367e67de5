/** `playsheet/vite`: imports project files, checks them, and hands their edits to the running game. */
import { join } from 'node:path';
import type { DevEnvironment, Plugin, ViteDevServer } from 'vite';
import { folderOfProject } from '../loader/asset-files.ts';
import type { Provider } from '../index.ts';
import { EDIT_EVENT, FOLLOWER_ID, followerOf, moduleOf, type Edit } from './module.ts';
import { readProject, type Reading } from './reading.ts';
import { projectFilesUnder, writeTypes } from './types.ts';

export interface PluginOptions {
  /** Those that the game is given beside Playsheet's own, so that their lines can be checked. */
  readonly providers?: readonly Provider[];
  /** Writes `NAME.playsheet.d.ts` beside each project and keeps it up to date, as `playsheet types` would. */
  readonly types?: boolean;
}

const PROJECT_ID = /\.playsheet\.json(\?(import|project|project=|[tv]=\w+)(&(import|project|project=|[tv]=\w+))*)?$/;
const filter = { id: PROJECT_ID };

function fileOf(id: string): string {
  return id.replace(/\?[^/]*$/, '');
}

/** Vite's own readers would stumble on comments and on UTF-16, so they get an empty stand-in. */
const standIn: Plugin = {
  name: 'playsheet:stand-in',
  enforce: 'pre',
  load: {
    filter,
    handler(id) {
      // A dev server reads the file itself, and so goes on deciding which files it may serve.
      if (this.environment.mode !== 'build') return undefined;
      this.addWatchFile(fileOf(id));
      return '{}';
    },
  },
  transform: { filter, handler: () => ({ code: '{}', map: { mappings: '' } }) },
};

const follower: Plugin = {
  name: 'playsheet:follower',
  apply: 'serve',
  enforce: 'pre',
  resolveId: (id) => (id === FOLLOWER_ID ? id : undefined),
  load(id) {
    const { hmr } = this.environment.config.server;
    return id === FOLLOWER_ID ? followerOf(typeof hmr !== 'object' || hmr.overlay !== false) : undefined;
  },
};

/**
 * The Vite plugin, which lets a game import `*.playsheet.json` files.
 *
 * @example
 * export default defineConfig({ plugins: [playsheet({ providers: [power] })] });
 */
export function playsheet({ providers = [], types = false }: PluginOptions = {}): Plugin[] {
  /** The files that a page has asked for, and whether it got them. */
  const served = new Map<string, boolean>();
  /** For each project that has been read, the files of its assets. */
  const assetFiles = new Map<string, string[]>();
  let server: ViteDevServer | undefined;

  async function read(file: string, warn: (message: string) => void): Promise<Reading> {
    const reading = await readProject(file, providers);
    const files = reading.files?.map((path) => join(folderOfProject(file), path).replaceAll('\\', '/'));
    assetFiles.set(file, files ?? assetFiles.get(file) ?? []);
    server?.watcher.add(files ?? []);
    const problem = types && !reading.problem ? writeTypes(file, reading.checked) : undefined;
    if (problem) warn(problem);
    return reading;
  }

  async function follow({ hot, logger }: DevEnvironment, file: string): Promise<void> {
    const send = (edit: Edit): void => hot.send(EDIT_EVENT, edit);
    const warn = (message: string): void => logger.warn(message, { timestamp: true });
    const reading = await read(file, warn);
    if (!served.has(file)) return;
    if (reading.problem) {
      logger.error(reading.problem.message, { timestamp: true });
      send({ file, problem: reading.problem });
    } else if (served.get(file)) {
      if (reading.warnings) warn(reading.warnings);
      send({ file, json: reading.json });
    } else {
      // The first version had errors, so the page has no game to update.
      hot.send({ type: 'full-reload' });
    }
  }

  const projects: Plugin = {
    name: 'playsheet',
    enforce: 'post',
    configureServer: (started) => void (server = started),
    // An editor wants the types before any page has asked for a project.
    async buildStart() {
      if (!types || !server) return;
      for (const file of projectFilesUnder(server.config.root)) await read(file, (message) => this.warn(message));
    },
    transform: {
      filter,
      async handler(_, id) {
        const file = fileOf(id);
        const reading = await read(file, (message) => this.warn(message));
        const { mode, config } = this.environment;
        if (mode === 'build') for (const asset of assetFiles.get(file) ?? []) this.addWatchFile(asset);
        const isForPage = mode === 'dev' && config.consumer === 'client';
        if (isForPage) served.set(file, !reading.problem);
        if (reading.problem) throw Object.assign(new Error(), reading.problem, { stack: '' });
        if (reading.warnings) this.warn(reading.warnings);
        const code = moduleOf(reading.json, isForPage ? { file, base: config.base } : undefined);
        return { code, map: { mappings: '' }, moduleType: 'js' };
      },
    },
    async hotUpdate({ type, file, modules, read: waitForContent }) {
      const { config, moduleGraph } = this.environment;
      const users = [...assetFiles].flatMap(([project, files]) => (files.includes(file) ? [project] : []));
      // The module of a project holds its assets, so a page that loads later must not get the old one.
      for (const project of users) moduleGraph.onFileChange(project);
      const isProject = served.has(file) || (types && PROJECT_ID.test(file));
      if (config.consumer !== 'client' || (!isProject && users.length === 0)) return undefined;
      // This waits for an editor that empties a file before it writes it. The text is of no use, as it is taken for UTF-8.
      if (type !== 'delete') await Promise.resolve(waitForContent()).catch(() => undefined);
      for (const project of isProject ? [file] : users) await follow(this.environment, project);
      return served.has(file) ? modules.filter(({ id }) => id !== null && !PROJECT_ID.test(id)) : undefined;
    },
  };
  return [standIn, follower, projects];
}

export default playsheet;
