import type { Checkpoints } from '../provider/provider.ts';
import type { Runtime } from '../runtime.ts';
import { prepareRestore } from './restore.ts';
import { takeSnapshot } from './take.ts';

const NO_INPUT = { held: [], waiting: [], pointer: [0, 0], waitingPointer: [0, 0] };

/** Snapshots of the game alone, without what belongs to whoever is playing it now: input, faults and session state. */
export function checkpointsOf(runtime: Runtime): Checkpoints {
  return {
    take() {
      const snapshot = takeSnapshot(runtime, ['game', 'scene']);
      return JSON.stringify({ ...snapshot, input: NO_INPUT, faults: [] });
    },
    goBackTo(text, then) {
      const restore = prepareRestore(runtime, JSON.parse(text), { keepsSession: true });
      runtime.pendingRestore = () => {
        restore();
        then();
      };
    },
  };
}
