import { defineConfig } from 'vitest/config';
import { fromRoot, HEAVY_ENTRIES, packagesWithWasm } from './tooling/packaging/entries.ts';
import { sourcePlugins } from './tooling/packaging/source-plugins.ts';

/** These change what modules hold: the editor's stores, Node's file system, and the lists of search algorithms. */
const WITH_STATE = ['{app,cli}/**/*.test.{ts,tsx}', 'providers/pathfinding/**/*.test.ts'];
const WITHOUT_STATE = ['*.test.ts', '{docs,engine,export,importers,providers,sheets,tooling,vite}/**/*.test.ts'];

export default defineConfig({
  plugins: sourcePlugins({ ...HEAVY_ENTRIES, 'playsheet/adder': fromRoot('providers/testing/adder/index.ts') }),
  // A package that is made for bundlers may name its entry under "module" alone.
  ssr: { resolve: { mainFields: ['main', 'module'] } },
  test: {
    // Node cannot import these by itself.
    server: { deps: { inline: packagesWithWasm() } },
    projects: [
      // Loading the engine anew for each file would take as long as the tests do.
      { extends: true, test: { name: 'shared', include: WITHOUT_STATE, exclude: WITH_STATE, isolate: false } },
      { extends: true, test: { name: 'isolated', include: WITH_STATE } },
    ],
    // Generous, so that a busy machine fails no test. Speed is the benchmarks' business.
    testTimeout: 60_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
  },
});
