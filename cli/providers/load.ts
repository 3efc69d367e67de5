/** `--provider`: the option, and the modules that it names. */
import { Option } from 'commander';
import type { ProviderBundle } from '../../engine/internal.ts';
import type { Provider } from '../../index.ts';
import { repeated } from '../options.ts';
import { onOneLine, printMessage } from '../report.ts';
import type { Target } from './translate.ts';

export interface LoadedProviders {
  readonly providers: readonly Provider[];
  readonly bundle: ProviderBundle | undefined;
  /** The absolute paths of all the files that they were made of. */
  readonly watched: readonly string[];
}

export function providerOption(): Option {
  return new Option('--provider <MODULE>', 'a module that exports providers of your own; may be repeated').argParser(
    repeated,
  );
}

/** Runs the modules here, and prints their warnings. Throws a `Failure` that says where and why one does not load. */
export async function loadProviders(
  modules: readonly string[] = [],
  target: Target = 'browser',
): Promise<LoadedProviders> {
  if (modules.length === 0) return { providers: [], bundle: undefined, watched: [] };
  // The parsers are large, and most commands have no use for them.
  const [{ linkProviders }, { evaluate }] = await Promise.all([import('./link.ts'), import('./evaluate.ts')]);
  const watched = new Set<string>();
  const bundle = linkProviders(modules, target, watched);
  const { providers, warnings } = evaluate(bundle);
  for (const warning of warnings) printMessage(onOneLine(warning));
  return { providers, bundle, watched: [...watched] };
}
