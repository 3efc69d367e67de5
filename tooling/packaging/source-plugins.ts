import type { Plugin } from 'vite';
import { wasmModules } from '../../cli/providers/wasm.ts';
import { HEAVY_ENTRIES, providerEntries } from './entries.ts';
import { pageChunks } from './page-chunks.ts';
import { scriptsAsText } from './scripts-as-text.ts';

/** What the library's build, the editor's and the tests all need to load Playsheet's sources. */
export function sourcePlugins(heavy = HEAVY_ENTRIES): Plugin[] {
  return [wasmModules, scriptsAsText, providerEntries(heavy), pageChunks(heavy)];
}
