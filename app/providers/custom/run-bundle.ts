import * as v from 'valibot';
import type { ProviderBundle } from '../../../engine/internal.ts';
import { isBundleScript, openBundle, type OpenedBundle } from '../../../loader/custom.ts';

/** Runs the bundle of a user's provider modules, in the page or in a worker. */
export async function runBundle(bundle: ProviderBundle): Promise<OpenedBundle> {
  const address = URL.createObjectURL(new Blob([`export default ${bundle.script}`], { type: 'text/javascript' }));
  try {
    const module: unknown = await import(/* @vite-ignore */ address);
    const { default: script } = v.parse(v.object({ default: v.unknown() }), module);
    if (!isBundleScript(script)) throw new Error('The server did not send a script.');
    return await openBundle(bundle, script, address);
  } finally {
    URL.revokeObjectURL(address);
  }
}
