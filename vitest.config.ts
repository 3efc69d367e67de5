import { defineConfig } from 'vitest/config';
import { scriptsAsText } from './export/build/plugin.ts';
import { playerLibrary } from './player/build/plugin.ts';

export default defineConfig({
  plugins: [playerLibrary, scriptsAsText],
  test: {
    include: [
      '*.test.ts',
      '{app,cli,docs,engine,export,frozen,fuzz,packaging,player,providers,sheets,vite}/**/*.test.{ts,tsx}',
    ],
    // Generous, so that a busy machine fails no test. Speed is the benchmarks' business.
    testTimeout: 60_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
  },
});
