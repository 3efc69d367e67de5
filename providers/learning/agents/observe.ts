/** Turns what agents observe into rows of numbers. */
import { Fault, GameNode, LimitFault, toPointer, Vec, type GameContext, type Value } from '../../../engine/index.ts';
import { guessedSizeOf, fittingLearned, inputsOf } from './fit.ts';
import { mindOf, trainers, type Wiring } from './state.ts';

const MOST_INPUTS = 10_000;

/** Adds a value's numbers to a list. */
export function flatten(value: Value, numbers: number[]): void {
  if (typeof value === 'number') numbers.push(value);
  else if (typeof value === 'boolean' || value === null) numbers.push(Number(value));
  else if (value instanceof Vec || value instanceof GameNode) numbers.push(value.x, value.y);
  else if (typeof value !== 'string') for (const item of value.values()) flatten(item, numbers);
  else throw new Fault(`A brain cannot observe text. Compare it with something, as in self.state == 'hunting'.`);
}

const pathOf = ({ name }: Wiring, place: number): string => toPointer(['brains', name, 'observe', place]);

function reportFault(game: GameContext, wiring: Wiring, place: number, error: unknown): void {
  if (!(error instanceof Fault) || error instanceof LimitFault) throw error;
  game.report(error.message, pathOf(wiring, place));
}

/** Null if there is nothing to see, as when a name has no instance, or if the expression is at fault. */
function numbersOf(game: GameContext, wiring: Wiring, place: number, value: () => Value): number[] | null {
  try {
    const seen = value();
    if (seen === null) return null;
    const numbers: number[] = [];
    flatten(seen, numbers);
    if (numbers.length > MOST_INPUTS) throw new Fault(`An observation can give at most ${MOST_INPUTS} inputs.`);
    return numbers;
  } catch (error) {
    reportFault(game, wiring, place, error);
    return null;
  }
}

/** How many inputs each observation gives. The first agent to look fixes that. */
export function sizesOf(game: GameContext, wiring: Wiring, first: GameNode): readonly number[] {
  const mind = mindOf(game, wiring);
  if (mind.sizes) return mind.sizes;
  const { observe = [] } = wiring.brain;
  const sees = fittingLearned(wiring.brain)?.sees;
  // Measuring must not use up random numbers, since a training's games are told the sizes and do not measure.
  const dice = game.random.save();
  const sizes = wiring.observations.map((observation, place) => {
    const numbers = numbersOf(game, wiring, place, () => observation(first));
    return numbers?.length ?? sees?.[place] ?? guessedSizeOf(observe[place] ?? '');
  });
  game.random.load(dice);
  mind.observed = JSON.stringify(observe);
  return (mind.sizes = sizes);
}

function reportChange(game: GameContext, wiring: Wiring, place: number, size: number, now: number): void {
  const { name, brain } = wiring;
  const message = `The inputs of "${name}" have changed in number: "${brain.observe?.[place]}" gave ${size} at first, and then ${now > size ? 'more' : 'fewer'}. A brain needs the same number of inputs every time.`;
  game.report(message, pathOf(wiring, place));
  const trainer = trainers.get(game);
  if (trainer?.brain === name) trainer.driver.refuse?.(message);
}

/** A row of inputs for each node. What is missing is 0, and what is too much is left out. */
export function observe(game: GameContext, wiring: Wiring, nodes: readonly GameNode[]): Float32Array {
  const sizes = sizesOf(game, wiring, nodes[0] ?? game.world.nothing);
  const inputs = inputsOf(sizes);
  const rows = new Float32Array(nodes.length * inputs);
  let start = 0;
  for (const [place, observation] of wiring.observations.entries()) {
    const size = sizes[place] ?? 0;
    for (let row = 0; row < nodes.length; row++) {
      let value: Value = null;
      try {
        value = observation(nodes[row] ?? game.world.nothing);
      } catch (error) {
        reportFault(game, wiring, place, error);
      }
      // Most observations are plain numbers, which need no list.
      if (typeof value === 'number' && size === 1) {
        rows[row * inputs + start] = value;
        continue;
      }
      const numbers = numbersOf(game, wiring, place, () => value);
      if (numbers && numbers.length !== size) reportChange(game, wiring, place, size, numbers.length);
      for (let at = 0; numbers && at < size; at++) rows[row * inputs + start + at] = numbers[at] ?? 0;
    }
    start += size;
  }
  return rows;
}
