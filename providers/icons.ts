import type { Provider } from '../engine/index.ts';

/** The names of the Lucide icons that these providers show. */
export function iconNamesOf(providers: readonly Provider[]): string[] {
  const declarations = providers.flatMap((provider) => [
    provider,
    ...(provider.instructions ?? []),
    ...(provider.haloButtons ?? []),
    ...(provider.ruleMatches ?? []),
    ...(provider.ruleActions ?? []),
    ...(provider.graphKinds ?? []).flatMap((kind) => [kind, ...kind.blockTypes]),
  ]);
  return [...new Set(declarations.flatMap(({ icon }) => icon ?? []))];
}
