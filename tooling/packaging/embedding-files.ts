import { readFileSync } from 'node:fs';
import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import { wasmModules } from '../../cli/providers/wasm.ts';
import { fromRoot, HEAVY_ENTRIES, virtualModule } from './entries.ts';

/** The sources of each one-file build, by its name. A heavy provider must share the game's engine, so it cannot be a file of its own. */
function buildsOf(heavyFiles: readonly string[]): Record<string, readonly string[]> {
  const browser = fromRoot('browser.ts');
  return { playsheet: [browser], ...(heavyFiles.length > 0 && { 'playsheet.full': [browser, ...heavyFiles] }) };
}

/** The library in one file, as a module and as a plain script that defines `Playsheet`; and the types of project imports. */
export const embeddingFiles: Plugin = {
  name: 'embedding-files',
  async generateBundle() {
    const emit = (fileName: string, source: string | Uint8Array) => this.emitFile({ type: 'asset', fileName, source });
    for (const [stem, files] of Object.entries(buildsOf(Object.values(HEAVY_ENTRIES)))) {
      const entry = virtualModule('all', () =>
        files.map((file) => `export * from ${JSON.stringify(file)};`).join('\n'),
      );
      const bundle = await rolldown({
        input: 'virtual:all',
        plugins: [entry, wasmModules],
        transform: { target: 'es2023' },
        checks: { pluginTimings: false },
      });
      for (const [format, ending] of [
        ['es', 'min.js'],
        ['iife', 'global.js'],
      ] as const) {
        const { output } = await bundle.generate({
          format,
          name: 'Playsheet',
          codeSplitting: false,
          minify: true,
          comments: false,
        });
        emit(`${stem}.${ending}`, output[0].code);
      }
      await bundle.close();
    }
    emit('vite-client.d.ts', readFileSync(fromRoot('vite/client.d.ts')));
  },
};
