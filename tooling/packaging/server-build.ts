import { chmodSync } from 'node:fs';
import type { UserConfig } from 'vite';
import manifest from '../../server/package.json' with { type: 'json' };
import { wasmModules } from '../../cli/providers/wasm.ts';
import { fromRoot, HEAVY_ENTRIES, providerEntries } from './entries.ts';
import { thirdPartyLicences } from './licences.ts';

/** `playsheet-server` has its own copy of the runtime for replays, so it needs no `playsheet` beside it. */
export const serverBuild: UserConfig = {
  plugins: [
    wasmModules,
    providerEntries(HEAVY_ENTRIES),
    thirdPartyLicences(),
    { name: 'executable-server', writeBundle: () => chmodSync(fromRoot('server/dist/main.js'), 0o755) },
  ],
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'server/dist',
    target: 'es2023',
    minify: false,
    rolldownOptions: {
      input: { main: fromRoot('server/main.ts'), worker: fromRoot('server/replay/worker.ts') },
      checks: { bundlerTimings: false },
      // Only the client imports ws, and a replay never connects.
      external: [/^node:/, 'ws', ...Object.keys(manifest.dependencies)],
      output: { chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
    },
  },
};
