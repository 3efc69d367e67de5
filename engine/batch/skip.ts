import { someTerm, type LoopLevel, type Term, type Test } from '../check/program.ts';
import type { CallFrame } from '../run/frame.ts';
import type { GameNode } from '../values/node.ts';
import { copyLanes } from './kernels.ts';
import { allFilters, compileTest, type BatchContext, type Filter } from './vectors.ts';
import { ScratchSpace } from './scratch-space.ts';

/**
 * Tells whether a term is safe to test on many nodes at once. A call that reads the world may compact the set's lists
 * meanwhile.
 */
function isSteady(term: Term): boolean {
  return !someTerm(term, (each) => each.op === 'call' && (each.instruction.reads ?? 'world') === 'world');
}

const FIRST_STRIDE = 48;
const LONGEST_STRIDE = 2048;

/**
 * Finds the next node that may pass a loop's tests, by testing a run of nodes at once. It starts again after each
 * match, so it is correct whatever the matches change, and the runs grow slowly, so little work is wasted.
 */
export function compileSkip(
  frame: CallFrame,
  level: LoopLevel,
  tests: readonly Test[],
): ((id: number) => GameNode | undefined) | undefined {
  if (tests.length === 0) return undefined;
  const { machine } = frame;
  const set = machine.world.named(level.set);
  const space = new ScratchSpace(machine.world);
  const [stretch, passing] = [space.buffer(), space.buffer()];
  let filter: Filter | null | undefined;

  function compile(): Filter | null {
    const context: BatchContext = { frame, subject: level.local, lets: new Map(), isSteady };
    const filters = tests.flatMap((test) => compileTest(context, test, space) ?? []);
    return filters.length > 0 ? (allFilters(filters) ?? null) : null;
  }

  return (id) => {
    filter = filter === undefined ? compile() : filter;
    let place = set.placeAfter(id);
    for (
      let stride = FIRST_STRIDE;
      filter && place < set.entries.length;
      stride = Math.min(stride + (stride >> 2), LONGEST_STRIDE)
    ) {
      const count = Math.min(stride, set.entries.length - place);
      const { lanes } = stretch;
      const { entrySlots } = set;
      copyLanes(entrySlots, place, count, lanes);
      let passed: number;
      try {
        passed = filter(lanes, count, passing.lanes);
      } catch {
        // The ordinary tests will meet the same fault for the node at hand, and report it.
        break;
      }
      const skipped = passed > 0 ? lanes.indexOf(passing.lanes[0] ?? 0) : count;
      place += skipped;
      machine.visit(skipped);
      if (passed > 0) break;
    }
    return set.liveFrom(place);
  };
}
