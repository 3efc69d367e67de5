import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, normalizePath, type Plugin } from 'vite';
import { standardProviders } from '../../../providers/standard.ts';
import { PAGE_MODULE, type Library } from '../library.ts';
import { cutIntoParts } from './cut.ts';
import { dropDescriptions } from './descriptions.ts';
import { shortenPrivateNames } from './private-names.ts';
import { edited, parse } from './syntax.ts';

const ID = 'virtual:player-library';
const ENTRY = '\0player-entry';

const fromRoot = (path: string): string => normalizePath(join(import.meta.dirname, '../../..', path));

/** What a page's own code uses, and all that a user's provider may import. */
function entryCode(): string {
  const folders = readdirSync(fromRoot('providers')).map((name) => [`playsheet/${name}`, `providers/${name}/index.ts`]);
  const modules = [
    [PAGE_MODULE, 'export/player/page.ts'],
    ['playsheet', 'index.ts'],
    ['playsheet/engine', 'engine.ts'],
    ['playsheet/canvas', 'engine/canvas/index.ts'],
    ['playsheet/link', 'engine/link/index.ts'],
    ...folders,
  ];
  return modules
    .filter(([, path = '']) => existsSync(fromRoot(path)))
    .map(([name, path = '']) => `export * as "${name}" from ${JSON.stringify(fromRoot(path))};`)
    .join('\n');
}

const sources: Plugin = {
  name: 'player-sources',
  enforce: 'pre',
  resolveId: (id) => (id === ENTRY ? id : undefined),
  load: (id) => (id === ENTRY ? entryCode() : undefined),
  transform: {
    filter: { id: /\.ts$/, code: /\b(help|private|input|setting)\b/ },
    handler(code, id) {
      const module = parse(id, code);
      const classes = module.body.map((each) => (each.type === 'ExportNamedDeclaration' && each.declaration) || each);
      const descriptions = id.startsWith(fromRoot('providers/')) ? dropDescriptions(code, module) : [];
      return edited(code, [...descriptions, ...classes.flatMap(shortenPrivateNames)]);
    },
  },
};

async function buildLibrary(): Promise<Library> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [sources],
    build: {
      write: false,
      target: 'es2023',
      reportCompressedSize: false,
      rolldownOptions: {
        checks: { pluginTimings: false },
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        output: { topLevelVar: false },
      },
    },
  });
  if (!('output' in result)) throw new Error('Expected one bundle.');
  return cutIntoParts(result.output[0].code, standardProviders);
}

/** The library of parts, as a module that an exporter loads on demand. */
export const playerLibrary: Plugin = {
  name: 'player-library',
  resolveId: (id) => (id === ID ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return undefined;
    return `export default JSON.parse(${JSON.stringify(JSON.stringify(await buildLibrary()))});`;
  },
};
