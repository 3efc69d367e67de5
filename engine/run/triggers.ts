import type { CheckedTrigger } from '../check/program.ts';
import { GameNode } from '../values/node.ts';
import { equals, type Value } from '../values/value.ts';
import type { CallFrame } from './frame.ts';
import { Matcher } from './matcher.ts';
import { matchKey } from './memory.ts';
import { allOf, compileEventSearch } from './queries.ts';
import { compileInput, valueInput } from './terms.ts';
import { cannotResume } from './threads.ts';

function compilePoll(
  frame: CallFrame,
  { instruction, inputs, levels, memory = 0 }: CheckedTrigger,
): (() => boolean) | undefined {
  const { poll } = instruction;
  if (!poll) return undefined;
  const { game } = frame.machine;
  const tallies = frame.memories[memory] ?? cannotResume();
  const key = matchKey(levels.map(({ local }) => frame.cellOf(local)));
  const compiled = inputs.map((given) => compileInput(frame, given));
  const [only] = compiled;
  if (compiled.length <= 1) return () => poll(game, tallies.recall(key()), only?.());
  return () => poll(game, tallies.recall(key()), ...compiled.map((input) => input()));
}

/** Compares a firing with the trigger's computed inputs. Constant inputs were compared when the firing was queued. */
function compileComparisons(frame: CallFrame, { inputs, parts, bound }: CheckedTrigger): (() => boolean) | undefined {
  return allOf(
    inputs.map((given, place) => {
      const part = parts[place];
      if (!part || bound[place] || given.form !== 'term' || given.term.op === 'constant') return undefined;
      const cell = frame.cellOf(part);
      const wanted = valueInput(frame, given.input, given.term);
      return () => equals(cell.get(), wanted());
    }),
  );
}

/**
 * Returns a closure that runs `event` if a firing or a poll matches, once for each combination of the names in the
 * trigger's inputs.
 */
export function compileTrigger(
  frame: CallFrame,
  trigger: CheckedTrigger,
  event: () => unknown,
): (firing: readonly Value[]) => void {
  const { machine } = frame;
  const { path } = trigger;
  const isDue = compilePoll(frame, trigger) ?? compileComparisons(frame, trigger);
  const holds = (): boolean => {
    try {
      return !isDue || isDue();
    } catch (error) {
      machine.fail(error, frame, path);
      return false;
    }
  };

  const cells = trigger.parts.map((part, place) => frame.cellOf(trigger.bound[place]?.local ?? part));
  const search = compileEventSearch(frame, trigger, false);
  const combinations = new Matcher(machine, search.opening, search.loops, search);

  return (firing) => {
    for (let place = 0; place < cells.length; place++) cells[place]?.set(firing[place] ?? null);
    search.begin();
    for (let isThere = combinations.first(); isThere; isThere = combinations.next()) if (holds()) event();
  };
}

/** Returns a test of whether the nodes that a firing bound are all alive, or `undefined` if the trigger does not care. */
export function compileLiveness(frame: CallFrame, { instruction, bound }: CheckedTrigger): (() => boolean) | undefined {
  if (instruction.outlivesNodes) return undefined;
  return allOf(
    bound.map((level) => {
      const cell = level && frame.cellOf(level.local);
      return cell && (() => cell.node.alive);
    }),
  );
}

export function hasDestroyedNode({ bound }: CheckedTrigger, firing: readonly Value[]): boolean {
  return bound.some((level, place) => {
    const node = firing[place];
    if (!level || !(node instanceof GameNode)) return false;
    // A node that has switched its behavior off since the firing is no longer one of `self`.
    return (
      !node.alive || node.layout.switches?.some(({ set, column }) => set.name === level.set && !column.get(node.slot))
    );
  });
}
