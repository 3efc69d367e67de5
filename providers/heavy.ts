/** Tells which heavy providers a project needs. loader/library.ts loads them. */
import type { Diagnostic, Provider } from '../engine/index.ts';
import { HEAVY_PROVIDERS, type HeavyProvider } from './heavy-list.ts';

/** Leaves out those whose id is taken: by the provider itself, or by a user's own that stands in for it. */
export function heavyProvidersBeside(given: readonly Provider[]): HeavyProvider[] {
  return HEAVY_PROVIDERS.filter(({ id }) => !given.some((provider) => provider.id === id));
}

/**
 * Those of `candidates` whose section a project has, or one of whose names it holds as a word. A word in a comment counts
 * too, which costs only a needless load: what an export carries is decided by the checker.
 */
export function heavyProvidersFor(project: object, candidates = HEAVY_PROVIDERS): HeavyProvider[] {
  if (candidates.length === 0) return [];
  // An escape such as \n would otherwise run into the word after it.
  const text = JSON.stringify({ ...project, assets: undefined, fonts: undefined }).replace(/\\./g, ' ');
  const words = new Set(text.match(/\w+/g));
  return candidates.filter(
    ({ sections, names }) =>
      sections.some((section) => Reflect.get(project, section) !== undefined) || names.some((name) => words.has(name)),
  );
}

/** To each error about a name that belongs to a heavy provider which was not given, adds how to import that provider. */
export function withImportHints(diagnostics: readonly Diagnostic[], given: readonly Provider[] = []): Diagnostic[] {
  const absent = heavyProvidersBeside(given);
  return diagnostics.map((diagnostic) => {
    const { severity, message } = diagnostic;
    const id = absent.find(({ names }) => names.some((name) => message.includes(`"${name}"`)))?.id;
    if (severity !== 'error' || id === undefined) return diagnostic;
    const hint = `It needs the provider "${id}": add "import { ${id} } from 'playsheet/${id}'", and pass { providers: [${id}] }.`;
    return { ...diagnostic, message: `${message} ${hint}` };
  });
}
