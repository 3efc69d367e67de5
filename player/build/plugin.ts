import { join } from 'node:path';
import { build, type Plugin } from 'vite';

const ID = 'virtual:player-library';

/** All the code that an exported page may need, as a module that an exporter loads on demand. */
export const playerLibrary: Plugin = {
  name: 'player-library',
  resolveId: (id) => (id === ID ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return undefined;
    const entry = join(import.meta.dirname, '../play.ts');
    const results = await build({
      configFile: false,
      logLevel: 'warn',
      build: { write: false, target: 'es2023', lib: { entry, name: 'playsheet', formats: ['iife'] } },
    });
    const [code] = [results].flat().flatMap((result) => ('output' in result ? [result.output[0].code] : []));
    return `export default ${JSON.stringify(code)};`;
  },
};
