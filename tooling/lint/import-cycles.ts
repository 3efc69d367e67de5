import { posix } from 'node:path';

/** An import between two files, each as a path from the root. */
export interface Import {
  readonly from: string;
  readonly to: string;
}

/** Statements that load a module when theirs is loaded. `import type` and `import()` do not. */
const STATIC_IMPORT = /^(?:import|export) (?!type )(?:[^;']* from )?'(\.[^'?]+)'/gm;

export function importsOf(from: string, source: string): Import[] {
  return Array.from(source.matchAll(STATIC_IMPORT), ([, to = '']) => ({
    from,
    to: posix.join(posix.dirname(from), to),
  }));
}

/** The two entries of one folder that an import leads between, each a file or a subfolder. */
function siblingsOf({ from, to }: Import): [string, string] {
  const [source, target] = [from.split('/'), to.split('/')];
  const depth = source.findIndex((part, index) => part !== target[index]) + 1;
  return [source.slice(0, depth).join('/'), target.slice(0, depth).join('/')];
}

/** The imports that lie on a cycle among the files and subfolders of any one folder. */
export function importsOnCycles(imports: readonly Import[]): Import[] {
  const targets = new Map<string, Set<string>>();
  for (const [from, to] of imports.map(siblingsOf)) targets.set(from, (targets.get(from) ?? new Set<string>()).add(to));
  return imports.filter((each) => {
    const [from, to] = siblingsOf(each);
    const reached = new Set([to]);
    for (const entry of reached) for (const next of targets.get(entry) ?? []) reached.add(next);
    return reached.has(from);
  });
}
