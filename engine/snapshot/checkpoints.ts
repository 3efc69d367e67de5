import type { Checkpoints } from '../provider/provider.ts';
import type { Runtime } from '../runtime.ts';
import { prepareRestore } from './restore.ts';
import { takeSnapshot } from './take.ts';

const NO_INPUT = { held: [], waiting: [], pointer: [0, 0], waitingPointer: [0, 0] };

/** Browsers word a mistake in JSON each in their own way, and a game's faults must be the same in all. */
function parseCheckpoint(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new TypeError('It is empty, cut off or otherwise damaged.');
  }
}

/** Snapshots of the game alone, without what belongs to whoever is playing it now: input, faults and session state. */
export function checkpointsOf(runtime: Runtime): Checkpoints {
  return {
    take() {
      const snapshot = takeSnapshot(runtime, ['game', 'scene']);
      return JSON.stringify({ ...snapshot, input: NO_INPUT, faults: [] });
    },
    goBackTo(text, then) {
      const restore = prepareRestore(runtime, parseCheckpoint(text), { keepsSession: true });
      runtime.pendingRestore = () => {
        restore();
        runtime.input.pointers.areInterrupted = true;
        then();
      };
    },
  };
}
