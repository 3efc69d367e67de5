/** The package's entries as the running program has them, for users' provider modules and for loading heavy providers. */
import { heavyEntries, standardEntries } from 'virtual:provider-entries';
import * as canvas from '../engine/canvas/index.ts';
import * as debug from '../engine/debug/index.ts';
import * as engine from '../engine.ts';
import * as link from '../engine/link/index.ts';
import type { Provider } from '../engine/index.ts';
import { isProvider } from '../engine/internal.ts';
import * as playsheet from '../index.ts';
import type { HeavyProvider } from '../providers/heavy-list.ts';
import { heavyProvidersBeside, heavyProvidersFor } from '../providers/heavy.ts';

const loaded = new Map<string, object>([
  ['playsheet', playsheet],
  ['playsheet/engine', engine],
  ['playsheet/canvas', canvas],
  ['playsheet/debug', debug],
  ['playsheet/link', link],
  ...Object.entries(standardEntries),
]);

export const ENTRY_NAMES: readonly string[] = [...loaded.keys(), ...Object.keys(heavyEntries)];

/** The exports of an entry such as `playsheet/steering`, or `undefined` if there is no such entry. */
export async function loadEntry(name: string): Promise<object | undefined> {
  return ENTRY_NAMES.includes(name) ? (loaded.get(name) ?? heavyEntries[name]?.()) : undefined;
}

export async function loadHeavyProvider({ id }: HeavyProvider): Promise<Provider> {
  const provider: unknown = Reflect.get((await loadEntry(`playsheet/${id}`)) ?? {}, id);
  if (!isProvider(provider)) throw new Error(`"playsheet/${id}" does not export the provider "${id}".`);
  return provider;
}

/**
 * The heavy providers that a project needs, followed by the user's own.
 *
 * @example
 * const game = createGame(project, { providers: await providersFor(project, []) });
 */
export async function providersFor(project: object, own: readonly Provider[]): Promise<Provider[]> {
  const heavy = await Promise.all(heavyProvidersFor(project, heavyProvidersBeside(own)).map(loadHeavyProvider));
  return [...heavy, ...own];
}

/** Where the package exports a provider. */
export interface ProviderExport {
  readonly entry: string;
  readonly name: string;
}

/** The standard providers, and those of `others` that are heavy ones. The rest of `others` are users' own. */
export async function exportsOfShipped(others: readonly Provider[]): Promise<Map<Provider, ProviderExport>> {
  const heavy = others.map(({ id }) => `playsheet/${id}`).filter((entry) => entry in heavyEntries);
  const found = new Map<Provider, ProviderExport>();
  for (const entry of [...Object.keys(standardEntries), ...heavy])
    for (const [name, value] of Object.entries((await loadEntry(entry)) ?? {}))
      if (isProvider(value) && !found.has(value)) found.set(value, { entry, name });
  return found;
}
