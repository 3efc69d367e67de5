import { defineConfig } from 'vitest/config';
import { scriptsAsText } from './export/build/plugin.ts';
import { playerLibrary } from './player/build/plugin.ts';

/** The editor's tests share its stores, and the command's mock Node's modules. */
const WITH_STATE = ['{app,cli}/**/*.test.{ts,tsx}'];
const WITHOUT_STATE = [
  '*.test.ts',
  '{docs,engine,export,frozen,fuzz,packaging,player,providers,sheets,vite}/**/*.test.ts',
];

export default defineConfig({
  plugins: [playerLibrary, scriptsAsText],
  test: {
    projects: [
      // Loading the engine anew for each file would take as long as the tests do.
      { extends: true, test: { name: 'library', include: WITHOUT_STATE, isolate: false } },
      { extends: true, test: { name: 'tools', include: WITH_STATE } },
    ],
    // Generous, so that a busy machine fails no test. Speed is the benchmarks' business.
    testTimeout: 60_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
  },
});
