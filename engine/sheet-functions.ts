import { noSuchEntry } from './check/prefabs.ts';
import { Fault } from './fault.ts';
import { RETURNED } from './run/threads.ts';
import { runtimeOf } from './runtime.ts';
import { shared } from './values/size.ts';
import { CONVERSIONS, type Value } from './values/value.ts';
import type { GameContext } from './provider/context.ts';

export interface SheetCallable {
  readonly inputCount: number;
  /** Values beyond its inputs are ignored. Throws a `Fault` if one does not suit, or the function fails. */
  call(this: void, values: readonly Value[]): Value;
}

/**
 * A function of the running scene's sheet, for a provider to ask as an expression would. Throws a `Fault` if there is none,
 * or if it changes the game or waits. The result lasts until a scene change, restore or reload. A text input or setting with
 * `refers: 'functions'` holds such a name.
 * @example sheetFunction(game, 'priceOf').call(['apple', 3]);
 */
export function sheetFunction(game: GameContext, name: string): SheetCallable {
  const { machine, logic } = runtimeOf({ context: game });
  const { functions } = logic.source.environment;
  const [summary, callee] = [functions.get(name), machine.functions.get(name)];
  if (!summary || !callee) throw new Fault(noSuchEntry('functions', name, [...functions.keys()]));
  const { inputs, returns, changes, waits } = summary;
  if (changes || waits)
    throw new Fault(`"${name}" ${waits ? 'waits' : 'changes the game'}, but here it may only give a value.`);

  function convert(values: readonly Value[]): Value[] {
    return inputs.map(({ name: input, type }, place) => {
      try {
        // The caller keeps its values, so a function that assigns to an input must change a copy.
        return shared(CONVERSIONS[type](values[place] ?? null));
      } catch (error) {
        throw new Fault(
          `The input "${input}" of "${name}" does not suit. ${error instanceof Fault ? error.message : 'It got none.'}`,
        );
      }
    });
  }

  return {
    inputCount: inputs.length,
    call(values) {
      const given = convert(values);
      const { failures } = machine;
      let result: Value;
      machine.valueDepth++;
      try {
        result = callee.call(callee.frame, '', given) === RETURNED ? machine.returned : null;
      } finally {
        machine.valueDepth--;
      }
      if (machine.failures !== failures) throw new Fault(`A line of "${name}" failed.`);
      if (result !== null || returns?.type === 'any' || returns?.type === 'node') return shared(result);
      if (returns?.type === 'boolean') return false;
      throw new Fault(`"${name}" ended without giving a value.`);
    },
  };
}
