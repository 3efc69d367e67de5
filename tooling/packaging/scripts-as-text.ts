import { build, type Plugin } from 'vite';

const QUERY = '?script';

/** `import text from './file.ts?script'` gives a minified classic script, the same in every build. */
export const scriptsAsText: Plugin = {
  name: 'scripts-as-text',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith(QUERY)) return undefined;
    const entry = id.slice(0, -QUERY.length);
    this.addWatchFile(entry);
    const results = await build({
      configFile: false,
      logLevel: 'warn',
      build: { write: false, target: 'es2020', lib: { entry, name: 'unused', formats: ['iife'] } },
    });
    const [code = ''] = [results].flat().flatMap((result) => ('output' in result ? [result.output[0].code] : []));
    return `export default ${JSON.stringify(code.trim())};`;
  },
};
