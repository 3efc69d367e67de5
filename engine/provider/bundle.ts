/** Users' provider modules as one plain script, which Node, the editor and an exported page all run in the same way. */
import { isProvider, type Provider } from './provider.ts';

interface Module {
  exports: unknown;
}

/** Gives what the host has under a name such as `playsheet/engine`. Its classes must be those that the game uses. */
export type Library = (entry: string) => unknown;

type FileCode = (module: Module, exports: unknown, require: (specifier: string) => unknown) => void;

export interface BundleScript {
  /** The modules that the user named, as places in `files`. */
  readonly roots: readonly number[];
  /** Each with where its imports lead: to a place in this list, or to the library. */
  readonly files: readonly (readonly [FileCode, readonly (readonly [string, number | string])[]])[];
}

export interface ProviderBundle {
  /** An expression whose value is a `BundleScript`. */
  readonly script: string;
  /** The names of the script's files, and the line of the script on which each begins. */
  readonly files: readonly string[];
  readonly firstLines: readonly number[];
  /** The names that it takes from each entry of the library. */
  readonly imports: Readonly<Record<string, readonly string[] | 'all'>>;
}

/** Runs the script, and gives the providers that each of its roots exports, alone or in a list. */
export function providersByRoot({ roots, files }: BundleScript, library: Library): Provider[][] {
  const modules: Module[] = [];
  function load(target: number | string): unknown {
    if (typeof target === 'string') {
      const entry = library(target);
      if (entry === undefined) throw new Error(`Cannot find "${target}".`);
      return entry;
    }
    const begun = modules[target];
    if (begun) return begun.exports;
    const module: Module = (modules[target] = { exports: {} });
    const [run, links] = files[target] ?? [];
    run?.(module, module.exports, (specifier) => load(new Map(links).get(specifier) ?? specifier));
    return module.exports;
  }
  return roots.map(load).map((exported) => {
    const values: unknown[] = typeof exported === 'object' && exported ? Object.values(exported) : [];
    return [...new Set([exported, ...values.flat()].filter(isProvider))];
  });
}

export function providersOf(script: BundleScript, library: Library): Provider[] {
  return [...new Set(providersByRoot(script, library).flat())];
}
