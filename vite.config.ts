import react from '@vitejs/plugin-react';
import { chmodSync } from 'node:fs';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { embeddingFiles } from './tooling/packaging/embedding-files.ts';
import { fromRoot, HEAVY_ENTRIES, packagesWithWasm, STANDARD_ENTRIES } from './tooling/packaging/entries.ts';
import { allIcons, providerIcons } from './tooling/packaging/icons.ts';
import { thirdPartyLicences } from './tooling/packaging/licences.ts';
import { serverBuild } from './tooling/packaging/server-build.ts';
import { sourcePlugins } from './tooling/packaging/source-plugins.ts';
import { standardSections } from './providers/sections.ts';
import { jsonSchemaOf } from './sheets/json-schema.ts';

/** Each provider's folder is an entry of its own: `playsheet/NAME`. */
function libraryEntries(): Record<string, string> {
  const providers = Object.entries({ ...STANDARD_ENTRIES, ...HEAVY_ENTRIES }).map(
    ([name, file]) => [name.replace('playsheet', 'providers'), file] as const,
  );
  return {
    index: 'index.ts',
    engine: 'engine.ts',
    canvas: 'engine/canvas/index.ts',
    debug: 'engine/debug/index.ts',
    link: 'engine/link/index.ts',
    vite: 'vite/index.ts',
    cli: 'cli/main.ts',
    'train-worker': 'cli/training/worker.ts',
    ...Object.fromEntries(providers),
  };
}

const jsonSchemas: Plugin = {
  name: 'json-schemas',
  generateBundle() {
    for (const kind of ['project', 'sheet', 'rules'] as const) {
      const source = `${JSON.stringify(jsonSchemaOf(kind, standardSections), null, 2)}\n`;
      this.emitFile({ type: 'asset', fileName: `${kind}.schema.json`, source });
    }
  },
};

const executableCli: Plugin = {
  name: 'executable-cli',
  writeBundle: () => chmodSync(fromRoot('dist/lib/cli.js'), 0o755),
};

const library: UserConfig = {
  // The dependencies are imported by the modules, but stand inside the one-file builds.
  plugins: [
    jsonSchemas,
    sourcePlugins(),
    embeddingFiles,
    executableCli,
    thirdPartyLicences(Object.keys(manifest.dependencies)),
  ],
  build: {
    outDir: 'dist/lib',
    target: 'es2023',
    minify: false,
    reportCompressedSize: false,
    lib: { entry: libraryEntries(), formats: ['es'] },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      external: [/^node:/, ...Object.keys(manifest.dependencies), 'rolldown/utils'],
      // V8 folds a module's `const` into hot loops, but must load a `var` at each use.
      output: { chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
    },
  },
};

const editor: UserConfig = {
  root: fromRoot('app'),
  base: './',
  plugins: [react(), sourcePlugins(), providerIcons, allIcons, thirdPartyLicences()],
  // The development server's own bundling of packages knows no WebAssembly.
  optimizeDeps: { exclude: packagesWithWasm() },
  worker: { format: 'es', plugins: () => sourcePlugins() },
  build: {
    outDir: fromRoot('dist/editor'),
    emptyOutDir: true,
    target: 'es2023',
    reportCompressedSize: false,
    // Monaco is one large chunk, which loads on demand.
    chunkSizeWarningLimit: 6000,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // A dependency's hint to React's compiler, which this build does not use.
      onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
    },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: mode === 'development' ? 'info' : 'warn',
  ...(mode === 'library' ? library : mode === 'server' ? serverBuild : editor),
}));
