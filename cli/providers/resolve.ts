/** Finds the file that an import means, as Node does, and also as bundlers do where the ending is left out. */
import { moduleResolve } from 'import-meta-resolve';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ENDINGS = ['', '.js', '.mjs', '.ts', '.mts', '.json', '/index.js', '/index.ts'];

function inPackage(specifier: string, importer: string): string[] {
  const finders = [
    () => fileURLToPath(moduleResolve(specifier, pathToFileURL(importer), new Set(['import']))),
    () => createRequire(importer).resolve(specifier),
  ];
  return finders.flatMap((find) => {
    try {
      return [find()];
    } catch {
      return [];
    }
  });
}

/** The paths that an import may mean, the likeliest first. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const written = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  if (!/^\.\.?(\/|$)/.test(written) && !isAbsolute(written)) return inPackage(specifier, importer);
  const path = resolve(dirname(importer), written);
  // TypeScript has its files imported by the names that they will have once compiled.
  return [...ENDINGS.map((ending) => path + ending), path.replace(/\.(m?)js$/, '.$1ts')];
}

export function firstFileOf(candidates: readonly string[]): string | undefined {
  const found = candidates.find((path) => existsSync(path) && statSync(path).isFile());
  return found && realpathSync(found);
}

/** The entry that a path into a built copy of Playsheet stands for. A second copy of the engine would not be the game's. */
export function entryAt(path: string): string | undefined {
  const [, folder, name] = /^(.*[\\/]dist[\\/]lib)[\\/](?:providers[\\/])?([\w-]+)\.js$/.exec(path) ?? [];
  if (folder === undefined || !existsSync(join(folder, 'project.schema.json'))) return undefined;
  return name === 'index' ? 'playsheet' : `playsheet/${name}`;
}
