/** `playsheet/vite`: imports project files, checks them, and hands their edits to the running game. */
import type { Plugin } from 'vite';
import type { Provider } from '../index.ts';
import { EDIT_EVENT, FOLLOWER_ID, followerOf, moduleOf, type Edit } from './module.ts';
import { readProject } from './reading.ts';

export interface PluginOptions {
  /** Those that the game is given beside Playsheet's own, so that their lines can be checked. */
  readonly providers?: readonly Provider[];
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
export function playsheet({ providers = [] }: PluginOptions = {}): Plugin[] {
  /** The files that a page has asked for, and whether it got them. */
  const served = new Map<string, boolean>();
  const projects: Plugin = {
    name: 'playsheet',
    enforce: 'post',
    transform: {
      filter,
      async handler(_, id) {
        const file = fileOf(id);
        const reading = await readProject(file, providers);
        const { mode, config } = this.environment;
        const isForPage = mode === 'dev' && config.consumer === 'client';
        if (isForPage) served.set(file, !reading.problem);
        if (reading.problem) throw Object.assign(new Error(), reading.problem, { stack: '' });
        if (reading.warnings) this.warn(reading.warnings);
        const code = moduleOf(reading.json, isForPage ? { file, base: config.base } : undefined);
        return { code, map: { mappings: '' }, moduleType: 'js' };
      },
    },
    async hotUpdate({ type, file, modules, read }) {
      const { config, hot, logger } = this.environment;
      if (config.consumer !== 'client' || !served.has(file)) return undefined;
      const send = (edit: Edit): void => hot.send(EDIT_EVENT, edit);
      // This waits for an editor that empties a file before it writes it. The text is of no use, as it is taken for UTF-8.
      if (type !== 'delete') await read();
      const reading = await readProject(file, providers);
      if (reading.problem) {
        logger.error(reading.problem.message, { timestamp: true });
        send({ file, problem: reading.problem });
      } else if (served.get(file)) {
        if (reading.warnings) logger.warn(reading.warnings, { timestamp: true });
        send({ file, json: reading.json });
      } else {
        // The first version had errors, so the page has no game to update.
        hot.send({ type: 'full-reload' });
      }
      return modules.filter(({ id }) => id !== null && !PROJECT_ID.test(id));
    },
  };
  return [standIn, follower, projects];
}

export default playsheet;
