/** `--provider`: the option, and the modules that it names. */
import { Option } from 'commander';
import type { ProviderBundle } from '../../engine/internal.ts';
import type { Provider } from '../../index.ts';
import { repeated } from '../options.ts';
import { onOneLine, printMessage } from '../report.ts';
import type { Target } from './bundle.ts';

export interface LoadedProviders {
  readonly providers: readonly Provider[];
  readonly bundle: ProviderBundle | undefined;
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
  if (modules.length === 0) return { providers: [], bundle: undefined };
  // The bundler takes time to start, and most commands have no use for them.
  const [{ bundleProviders }, { evaluate }] = await Promise.all([import('./bundle.ts'), import('./evaluate.ts')]);
  const bundle = await bundleProviders(modules, target);
  const { providers, warnings } = await evaluate(bundle);
  for (const warning of warnings) printMessage(onOneLine(warning));
  return { providers, bundle };
}
