import { defineConfig } from 'vitest/config';
import { playerLibrary } from './player/build/plugin.ts';

export default defineConfig({
  plugins: [playerLibrary],
  test: {
    include: ['*.test.ts', '{app,cli,docs,engine,player,providers,sheets}/**/*.test.{ts,tsx}'],
    // Generous, so that a busy machine fails no test. Speed is the benchmarks' business.
    testTimeout: 60_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
  },
});
