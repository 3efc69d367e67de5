/** Which input actions a person presses for a brain's choices. */
import { entriesOf, entryOf } from '../../../engine/index.ts';
import { isRange, type Brain, type Choice } from './section.ts';

export type ChoiceKeys = readonly (string | null)[];

const AXES = [
  ['left', 'right'],
  ['down', 'up'],
] as const;
const BUTTONS = ['jump', 'fire', 'interact'];

function usualKeysOf(name: string, choice: Choice, free: Set<string>): ChoiceKeys {
  const take = (...wanted: string[]): string | null => wanted.find((action) => free.delete(action)) ?? null;
  if (isRange(choice) || (choice.every((value) => typeof value === 'number') && choice.length > 1)) {
    const isButton = !isRange(choice) && choice.length === 2 && choice[0] === 0;
    if (isButton) return [null, take(name, ...BUTTONS, ...free)];
    const isUpright = /^(d?y|.*[a-z]Y|up|down|vertical|gas|throttle|speed|thrust|forward)$/.test(name);
    const axis = (isUpright ? AXES.toReversed() : AXES).find((ends) => ends.every((end) => free.has(end)));
    // On the screen, y grows downwards.
    const ends = axis && /^(d?y|.*[a-z]Y|down)$/.test(name) && axis[0] === 'down' ? axis.toReversed() : axis;
    const [low, high] = [take(ends?.[0] ?? '', ...free), take(ends?.[1] ?? '', ...free)];
    if (isRange(choice)) return [low, high];
    const numbers = choice.map(Number);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    return numbers.map((value) => (value === least ? low : value === most ? high : null));
  }
  const named = choice.map((value) => (typeof value === 'string' ? take(value) : null));
  const isIdle = (value: unknown): boolean =>
    [false, null, '', 'none', 'stay', 'wait', 'nothing'].some((idle) => idle === value);
  return choice.map((value, place) => named[place] ?? (isIdle(value) ? null : take(name, ...BUTTONS, ...free)));
}

/**
 * For each choice: the action for each value of a list, or for each end of a range. A value with none is what is chosen
 * while nothing is pressed. Choices that the brain's `keys` leave out get the actions that suit them best.
 */
export function keysOf({ choose, keys }: Brain, actions: readonly string[]): ChoiceKeys[] {
  const taken = entriesOf(keys).flatMap(([, each]) => each);
  const free = new Set(actions.filter((action) => !taken.includes(action)));
  return entriesOf(choose).map(([name, choice]) => entryOf(keys, name) ?? usualKeysOf(name, choice, free));
}
