/** `playsheet/timers`: named timers and stopwatches. */
import { defineProvider } from '../../engine/index.ts';
import { advanceStopwatches, gameStopwatches, nodeStopwatches, stopwatchInstructions } from './stopwatches.ts';
import { advanceTimers, timerInstructions, timers as running } from './timers.ts';

export const timers = defineProvider({
  id: 'timers',
  title: 'Timers',
  help: 'Timers that count down and stopwatches that count up, for the game or for each node.',
  icon: 'timer',
  instructions: [...timerInstructions, ...stopwatchInstructions],
  state: [running, gameStopwatches, nodeStopwatches],
  sense(game) {
    const { pace } = game.clock;
    if (pace === 0) return;
    advanceTimers(game, pace);
    advanceStopwatches(game, pace);
  },
  nodeDestroyed(game, node) {
    running.of(game).all.delete(node);
    nodeStopwatches.of(game).all.delete(node);
  },
});
