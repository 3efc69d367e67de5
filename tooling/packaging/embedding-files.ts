import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'vite';

/** The library in one file, as a module and as a plain script that defines `Playsheet`; and the types of project imports. */
export const embeddingFiles: Plugin = {
  name: 'embedding-files',
  async generateBundle() {
    const results = await build({
      configFile: false,
      logLevel: 'warn',
      build: {
        write: false,
        target: 'es2023',
        lib: {
          entry: join(import.meta.dirname, '../../browser.ts'),
          name: 'Playsheet',
          formats: ['es', 'iife'],
          fileName: (format) => (format === 'es' ? 'playsheet.min.js' : 'playsheet.global.js'),
        },
        rolldownOptions: { output: { minify: true, comments: false } },
      },
    });
    for (const { fileName, code } of [results]
      .flat()
      .flatMap((result) => ('output' in result ? [result.output[0]] : [])))
      this.emitFile({ type: 'asset', fileName, source: code });
    this.emitFile({
      type: 'asset',
      fileName: 'vite-client.d.ts',
      source: readFileSync(join(import.meta.dirname, '../../vite/client.d.ts')),
    });
  },
};
