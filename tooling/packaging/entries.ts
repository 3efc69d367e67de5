import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { HEAVY_PROVIDERS } from '../../providers/heavy-list.ts';

/** Files by the name under which they are imported. */
export type Entries = Readonly<Record<string, string>>;

export const fromRoot = (path: string): string => normalizePath(join(import.meta.dirname, '../..', path));

const entriesOf = (folders: readonly string[]): Entries =>
  Object.fromEntries(folders.map((name) => [`playsheet/${name}`, fromRoot(`providers/${name}/index.ts`)]));

const heavyFolders = HEAVY_PROVIDERS.map(({ id }) => id);

/** Each folder of providers/ that has an index.ts is an entry of the package. */
export const HEAVY_ENTRIES = entriesOf(heavyFolders);
export const STANDARD_ENTRIES = entriesOf(
  readdirSync(fromRoot('providers'))
    .filter((name) => !heavyFolders.includes(name) && existsSync(fromRoot(`providers/${name}/index.ts`)))
    .toSorted(),
);

/** The packages that Playsheet depends on directly, and that have a .wasm file in their top folder. */
export function packagesWithWasm(): string[] {
  const files = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter((name) =>
    files(fromRoot(`node_modules/${name}`)).some((file) => file.endsWith('.wasm')),
  );
}

/** A module, `virtual:NAME`, whose source is made during the build. */
export function virtualModule(name: string, source: () => string | Promise<string>): Plugin {
  return {
    name,
    resolveId: (id) => (id === `virtual:${name}` ? `\0${id}` : undefined),
    load: (id) => (id === `\0virtual:${name}` ? source() : undefined),
  };
}

/** Imports the heavy entries dynamically, so that each becomes a file of its own which is fetched on demand. */
export function providerEntries(heavy: Entries): Plugin {
  const standard = Object.entries(STANDARD_ENTRIES);
  const loaders = Object.entries(heavy).map(([name, file]) => `'${name}': () => import(${JSON.stringify(file)})`);
  return virtualModule('provider-entries', () =>
    [
      ...standard.map(([, file], index) => `import * as entry${index} from ${JSON.stringify(file)};`),
      `export const standardEntries = { ${standard.map(([name], index) => `'${name}': entry${index}`).join()} };`,
      `export const heavyEntries = { ${loaders.join()} };`,
    ].join('\n'),
  );
}
