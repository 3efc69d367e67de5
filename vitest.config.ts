import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { fromRoot, HEAVY_ENTRIES, packagesWithWasm } from './tooling/packaging/entries.ts';
import { sourcePlugins } from './tooling/packaging/source-plugins.ts';

const ALL = '{app,cli,docs,engine,export,importers,loader,providers,server,sheets,tooling,vite}/**/*.test.{ts,tsx}';

/** Signs that a test of the editor changes what modules hold, such as its stores. */
const CHANGES_STATE = /\b(openDocument|installFeatures|use[A-Z]\w*|vi|indexedDB|localStorage)\b|fake-indexeddb/;

/** These get modules of their own: they change the editor's stores, Node's file system, or the lists of search algorithms. */
const WITH_STATE = [
  ...readdirSync(fromRoot('app'), { recursive: true, encoding: 'utf8' })
    .map((name) => `app/${name.replaceAll('\\', '/')}`)
    .filter((path) => /\.test\.tsx?$/.test(path) && CHANGES_STATE.test(readFileSync(fromRoot(path), 'utf8'))),
  'cli/**/*.test.ts',
  'providers/pathfinding/{grid/grid,navigator/navigator,navigator/planner}.test.ts',
];

export default defineConfig({
  plugins: sourcePlugins({ ...HEAVY_ENTRIES, 'playsheet/adder': fromRoot('providers/testing/adder/index.ts') }),
  // A package that is made for bundlers may name its entry under "module" alone.
  ssr: { resolve: { mainFields: ['main', 'module'] } },
  test: {
    // Node cannot import these by itself.
    server: { deps: { inline: packagesWithWasm() } },
    projects: [
      // Loading the engine anew for each file would take as long as the tests do.
      { extends: true, test: { name: 'shared', include: ['*.test.ts', ALL], exclude: WITH_STATE, isolate: false } },
      { extends: true, test: { name: 'isolated', include: WITH_STATE } },
    ],
    tags: [
      {
        name: 'long',
        description: 'A sweep that `npm run test:long` runs, and `npm test` does not.',
        timeout: 300_000,
      },
    ],
    // Generous, so that a busy machine fails no test. Speed is the benchmarks' business.
    testTimeout: 60_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
  },
});
